package org.purelog.scheme;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;

/**
 * The variables as one procedure's code sees them. A captured one is in a scope, or is static. Any
 * is also in a register once this code has bound it, unless it is both captured and assigned.
 */
final class VariableAccess {
  private final CodeBuilder code;
  private final Map<Contour, Integer> scopes = new IdentityHashMap<>();
  private final Map<Identifier, Integer> operands = new IdentityHashMap<>();

  /** Loads the scopes around a procedure, as far out as it needs them, and makes its own. */
  VariableAccess(CodeBuilder code, Contour procedure) {
    this.code = code;
    int inner = Operand.NONE;
    for (Contour outer = procedure.parent;
        outer != null && outer.depth >= procedure.reach;
        outer = outer.parent) {
      if (outer.hasScope()) {
        int target = code.register();
        code.emit(
            inner == Operand.NONE
                ? new Instruction.ClosureScope(target)
                : new Instruction.ParentScope(target, inner));
        scopes.put(outer, target);
        inner = target;
      }
    }
    enter(procedure);
  }

  /** Starts a pass through a contour. */
  void enter(Contour contour) {
    if (contour.hasScope()) {
      List<Variable> variables = contour.captured.stream().map(Identifier::variable).toList();
      int target = code.register();
      code.emit(new Instruction.NewScope(target, innermost(contour.parent), variables));
      scopes.put(contour, target);
    }
  }

  /** The scope that a procedure in this code closes over, if it needs one. */
  int scopeFor(Contour procedure) {
    return procedure.reach < procedure.depth ? innermost(procedure.parent) : Operand.NONE;
  }

  private int innermost(@Nullable Contour from) {
    Contour contour = from;
    while (contour != null && !contour.hasScope()) {
      contour = contour.parent;
    }
    return scopes.getOrDefault(contour, Operand.NONE);
  }

  void bind(Identifier variable, int value) {
    if (variable.isCaptured()) {
      code.store(scopeOf(variable), variable.variable(), value, true);
    }
    if (!variable.assigned) {
      operands.put(variable, value);
    } else if (!variable.isCaptured()) {
      operands.put(variable, code.copy(value));
    }
  }

  /** An operand with the variable's present value, which no later assignment changes. */
  int read(Identifier variable) {
    Integer operand = operands.get(variable);
    if (operand != null) {
      return variable.assigned ? code.copy(operand) : operand;
    } else if (variable.isCaptured()) {
      return code.load(scopeOf(variable), variable.variable());
    }
    failUnbound(variable);
    return code.undefined();
  }

  void assign(Identifier variable, int value) {
    Integer register = operands.get(variable);
    if (register != null) {
      code.move(register, value);
    } else if (variable.isCaptured()) {
      code.store(scopeOf(variable), variable.variable(), value, false);
    } else {
      failUnbound(variable);
    }
  }

  private int scopeOf(Identifier variable) {
    return scopes.getOrDefault(variable.contour, Operand.NONE);
  }

  private void failUnbound(Identifier variable) {
    int message = code.string(variable.name + " is used before its definition");
    code.emit(
        new Instruction.Throw(code.primitive(Intrinsic.ERROR, code.string("Error"), message)));
  }
}
