package org.purelog.machine.graph;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;

/**
 * Finds the registers whose value may be called: here, or by whoever it is passed to, returned to
 * or stored for. What is only tested, computed with or looked into is not among them.
 */
final class HandedOn {
  private HandedOn() {}

  static BitSet registers(Code code) {
    BitSet found = new BitSet();
    for (int size = -1; size != found.cardinality(); ) {
      size = found.cardinality();
      for (int label = code.size() - 1; label >= 0; label--) {
        for (int operand : handedOn(code, code.instruction(label), found)) {
          if (Operand.isRegister(operand)) {
            found.set(operand);
          }
        }
      }
    }
    if (code.header().author() == Code.Author.MODELS) {
      keepReflectiveLoads(code, found);
    }
    return found;
  }

  /** Whether a label loads a method for a call such as {@code items.forEach(set.add, set)}. */
  static boolean withItsObject(Body body, int label) {
    if (!(body.code().instruction(label) instanceof Instruction.Get get)
        || get.target() == Operand.NONE
        || !Operand.isConstant(get.key())) {
      return false;
    }
    for (int user : body.users(get.target())) {
      if (body.code().instruction(user) instanceof Instruction.Call call
          && Collections.indexOfSubList(call.arguments(), List.of(get.target(), get.object()))
              >= 0) {
        return true;
      }
    }
    return false;
  }

  private static List<Integer> handedOn(Code code, Instruction instruction, BitSet found) {
    int target = Instructions.target(instruction);
    boolean onwards = target != Operand.NONE && found.get(target);
    return switch (instruction) {
      case Instruction.Move move when onwards -> List.of(move.source());
      case Instruction.Narrow narrow when onwards -> List.of(narrow.source());
      case Instruction.Get get when ParameterUses.isInvoker(code, get.key()) ->
          List.of(get.object());
      case Instruction.Call call -> withCallee(call.callee(), call.arguments());
      case Instruction.Construct construct -> withCallee(construct.callee(), construct.arguments());
      case Instruction.Primitive primitive -> ofIntrinsic(primitive);
      case Instruction.NewObject object -> object.values();
      case Instruction.NewArray array -> array.elements();
      case Instruction.Put put -> List.of(put.value());
      case Instruction.Store store -> List.of(store.value());
      case Instruction.StoreGlobal store -> List.of(store.value());
      case Instruction.Return result -> List.of(result.value());
      case Instruction.Throw thrown -> List.of(thrown.value());
      default -> List.of();
    };
  }

  private static List<Integer> withCallee(int callee, List<Integer> arguments) {
    return Stream.concat(Stream.of(callee), arguments.stream()).toList();
  }

  private static List<Integer> ofIntrinsic(Instruction.Primitive primitive) {
    List<Integer> operands = primitive.arguments();
    return switch (primitive.intrinsic()) {
      case CALL -> operands;
      case APPLY, CONSTRUCT -> operands.subList(0, 1);
      case DEFINE_DATA, SET -> operands.subList(2, 3);
      default -> List.of();
    };
  }

  /**
   * A model knows what it does with the methods that it loads, unless it loads them for its caller.
   */
  private static void keepReflectiveLoads(Code code, BitSet found) {
    for (int label = 0; label < code.size(); label++) {
      Instruction instruction = code.instruction(label);
      int target = Instructions.target(instruction);
      boolean reflective =
          instruction instanceof Instruction.Primitive load && load.intrinsic() == Intrinsic.GET;
      if (target != Operand.NONE && !reflective) {
        found.clear(target);
      }
    }
  }
}
