package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;

/** Code in single assignment, with who defines and who uses each register. */
final class CodeShape {
  private static final int UNDEFINED = -1;
  private static final int JOINED = -2;

  /** The operands of an instruction that loads a property. */
  record PropertyLoad(int label, int base, int key) {}

  final Code form;
  final List<Integer> rests = new ArrayList<>();
  int parameters;

  private final int[] definitions;
  private final int[] uses;
  private final int[] lastUses;

  CodeShape(Code form) {
    this.form = form;
    definitions = new int[form.registers()];
    uses = new int[form.registers()];
    lastUses = new int[form.registers()];
    Arrays.fill(definitions, UNDEFINED);
    for (int label = 0; label < form.size(); label++) {
      Instruction instruction = form.instruction(label);
      int target = Instructions.target(instruction);
      if (target != Operand.NONE) {
        definitions[target] = definitions[target] == UNDEFINED ? label : JOINED;
      }
      for (int operand : Instructions.operands(instruction)) {
        if (Operand.isRegister(operand)) {
          uses[operand]++;
          lastUses[operand] = label;
        }
      }
      if (instruction instanceof Instruction.Parameter parameter) {
        parameters = Math.max(parameters, parameter.index() + 1);
      } else if (instruction instanceof Instruction.Rest rest) {
        rests.add(rest.from());
      } else if (instruction instanceof Instruction.Arguments) {
        rests.add(0);
      }
    }
  }

  boolean isJoined(int register) {
    return definitions[register] == JOINED;
  }

  int uses(int register) {
    return register == Operand.NONE ? 0 : uses[register];
  }

  /** Whether two operands are one value, apart from what tests have shown of it. */
  boolean same(int left, int right) {
    return widened(left) == widened(right);
  }

  /** The load that defines an operand, if one does. */
  @Nullable PropertyLoad loadOf(int operand) {
    int register = widened(operand);
    if (definition(register) instanceof Instruction.Get get) {
      return new PropertyLoad(definitions[register], get.object(), get.key());
    } else if (definition(register) instanceof Instruction.Primitive primitive
        && primitive.intrinsic() == Intrinsic.ELEMENT) {
      List<Integer> operands = primitive.arguments();
      return new PropertyLoad(definitions[register], operands.get(0), operands.get(1));
    }
    return null;
  }

  /** The load of a call {@code receiver.key(...)}. */
  @Nullable PropertyLoad methodLoad(int callee, int receiver) {
    PropertyLoad load = loadOf(callee);
    return load != null && same(load.base(), receiver) ? load : null;
  }

  /** The load of a copy {@code target[key] = source[key]}. */
  @Nullable PropertyLoad correlatedLoad(int key, int value) {
    PropertyLoad load = loadOf(value);
    return load != null && Operand.isRegister(key) && same(load.key(), key) ? load : null;
  }

  /** Whether a method call or a copy, which do their own loading, is a load's only use. */
  boolean isAbsorbed(int label) {
    int register = Instructions.target(form.instruction(label));
    Instruction use = soleUse(label);
    return use == null ? register == Operand.NONE : absorbs(use, register);
  }

  private @Nullable Instruction soleUse(int label) {
    int register = Instructions.target(form.instruction(label));
    return uses(register) == 1 ? form.instruction(lastUses[register]) : null;
  }

  private boolean absorbs(Instruction use, int register) {
    return switch (use) {
      case Instruction.Call call ->
          call.callee() == register && methodLoad(register, call.receiver()) != null;
      case Instruction.Put put ->
          put.value() == register && correlatedLoad(put.key(), register) != null;
      case Instruction.Primitive it when it.intrinsic() == Intrinsic.DEFINE_DATA ->
          it.arguments().get(2) == register
              && correlatedLoad(it.arguments().get(1), register) != null;
      default -> false;
    };
  }

  /** Whether a load's only use is to be called as a method. */
  boolean isCalled(int label) {
    return soleUse(label) instanceof Instruction.Call && isAbsorbed(label);
  }

  /** Whether an operand is an object that {@link Intrinsic#CREATE} has made in this code. */
  boolean isCreated(int operand) {
    return definition(widened(operand)) instanceof Instruction.Primitive it
        && it.intrinsic() == Intrinsic.CREATE;
  }

  /** Whether an operand is {@code this}. */
  boolean isReceiver(int operand) {
    return definition(widened(operand)) instanceof Instruction.This;
  }

  private int widened(int operand) {
    int register = operand;
    while (definition(register) instanceof Instruction.Narrow narrow) {
      register = narrow.source();
    }
    return register;
  }

  private @Nullable Instruction definition(int operand) {
    return Operand.isRegister(operand) && definitions[operand] >= 0
        ? form.instruction(definitions[operand])
        : null;
  }
}
