package org.purelog.pointsto;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Variable;

/**
 * One copy of some code's constraints. The program's functions have one each; a built-in has one
 * for each call that it is expanded at, so that its callers' values stay apart.
 */
final class Expansion {
  final Code source;
  final CodeShape shape;
  final AbstractObject function;
  final Entry entry;

  /** The call that it is expanded at, unless it is its subroutine's own code. */
  final @Nullable Point call;

  final @Nullable Pointer[] registers;
  final @Nullable Pointer[] constants;
  final BitSet reached = new BitSet();

  /** The variables of the scopes that it makes. */
  Map<Variable, VariableCell> variables = Map.of();

  /** How many of the calls that it was expanded through choose their callee. */
  int choices;

  /** The coroutine that it spawns. */
  @Nullable AbstractObject coroutine;

  Expansion(
      Code source, CodeShape shape, AbstractObject function, Entry entry, @Nullable Point call) {
    this.source = source;
    this.shape = shape;
    this.function = function;
    this.entry = entry;
    this.call = call;
    registers = new Pointer[shape.form.registers()];
    constants = new Pointer[shape.form.constants().size()];
  }

  Point point(int label) {
    return new Point(entry.subroutine(), call == null ? label : call.label(), this);
  }

  void declare(VariableCell cell) {
    if (variables.isEmpty()) {
      variables = new LinkedHashMap<>();
    }
    variables.put(cell.variable, cell);
  }

  /** The variable of this code or of the code around it. */
  @Nullable VariableCell find(Variable variable) {
    for (Expansion scope = this; scope != null; scope = scope.function.maker) {
      VariableCell cell = scope.variables.get(variable);
      if (cell != null) {
        return cell;
      }
    }
    return null;
  }

  /** Whether it is, or was expanded or made within, a copy of some code. */
  boolean isWithin(Code code) {
    Expansion caller = call == null ? function.maker : call.within();
    return source == code || (caller != null && caller.isWithin(code));
  }
}
