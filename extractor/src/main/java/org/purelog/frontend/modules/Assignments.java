package org.purelog.frontend.modules;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.purelog.frontend.lower.Lowered;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;

/** What the code of a file assigns, found from its instructions. */
final class Assignments {
  private final Set<Variable> later = new HashSet<>();
  private final Set<String> keys = new TreeSet<>();

  Assignments(Lowered file) {
    scan(file.body(), false);
    Code hoisting = file.hoisting();
    if (hoisting != null) {
      scan(hoisting, false);
    }
  }

  /** Whether a function assigns a variable, so that it may change after its module has run. */
  boolean mayChangeLater(Variable variable) {
    return later.contains(variable);
  }

  /** The names of the properties that are assigned, on any object. */
  Set<String> keys() {
    return keys;
  }

  private void scan(Code code, boolean nested) {
    for (Code.Line line : code.lines()) {
      Instruction instruction = line.instruction();
      if (instruction instanceof Instruction.NewClosure closure) {
        scan(closure.code(), true);
      } else if (instruction instanceof Instruction.Store store && nested) {
        later.add(store.variable());
      } else if (instruction instanceof Instruction.Put put
          && Operand.isConstant(put.key())
          && code.constants().get(Operand.poolIndex(put.key())) instanceof Constant.Str key) {
        keys.add(key.value());
      }
    }
  }
}
