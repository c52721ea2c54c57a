package org.purelog.machine.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;
import org.purelog.machine.Limits;

/**
 * Finds what code does with its parameters: decides by their type, calls them, or uses them as
 * keys.
 */
final class ParameterUses {
  private static final int NO_PARAMETER = -2;

  private ParameterUses() {}

  /**
   * The indices of the parameters that go to a call or {@code instanceof} whose result decides a
   * branch or has its methods called; {@link Body#RECEIVER} for {@code this}.
   */
  static int[] parameters(Code code) {
    int[] parameterOf = parametersByRegister(code);
    BitSet deciding = deciding(code);
    BitSet found = new BitSet();
    for (int label = 0; label < code.size(); label++) {
      Instruction instruction = code.instruction(label);
      int target = Instructions.target(instruction);
      boolean test =
          instruction instanceof Instruction.Call
              || (instruction instanceof Instruction.Binary binary
                  && binary.operator() == BinaryOperator.INSTANCEOF);
      if (test && target != Operand.NONE && deciding.get(target)) {
        for (int operand : Instructions.operands(instruction)) {
          boolean callee = instruction instanceof Instruction.Call call && operand == call.callee();
          mark(found, parameterOf, callee ? Operand.NONE : operand);
        }
      }
    }
    return found.stream().limit(Limits.FEW).map(bit -> bit + Body.RECEIVER).toArray();
  }

  static boolean isPredicate(Code code) {
    boolean plain = code.size() <= Limits.SHORT_BODY;
    for (int label = 0; plain && label < code.size(); label++) {
      plain =
          switch (code.instruction(label)) {
            case Instruction.Parameter parameter -> parameter.index() == 0;

            case Instruction.Put it -> false;
            case Instruction.Store it -> false;
            case Instruction.NewClosure it -> false;
            case Instruction.NewObject it -> false;
            case Instruction.NewArray it -> false;
            case Instruction.Arguments it -> false;
            case Instruction.Rest it -> false;
            default -> true;
          };
    }
    return plain;
  }

  /** The first parameter under which short code stores a property; else {@link Body#NONE}. */
  static int storedKey(Code code) {
    int[] parameterOf = code.size() <= Limits.SHORT_BODY ? parametersByRegister(code) : null;
    for (int label = 0; parameterOf != null && label < code.size(); label++) {
      if (code.instruction(label) instanceof Instruction.Put put
          && Operand.isRegister(put.key())
          && parameterOf[put.key()] >= 0) {
        return parameterOf[put.key()];
      }
    }
    return Body.NONE;
  }

  /**
   * The indices of the parameters that name a property, or from which such a name is built. So may
   * one that short code gives back, as a conversion does.
   */
  static int[] keyParameters(Code code) {
    int[] parameterOf = parametersByRegister(code);
    BitSet names = new BitSet();
    Set<Variable> variables = new HashSet<>();
    BitSet found = new BitSet();
    for (int label = code.size() - 1; label >= 0; label--) {
      Instruction instruction = code.instruction(label);
      int target = Instructions.target(instruction);
      boolean named = target != Operand.NONE && names.get(target);
      if (named && instruction instanceof Instruction.Load load) {
        variables.add(load.variable());
      } else if (named && instruction instanceof Instruction.Parameter parameter) {
        found.set(parameter.index());
      } else if (instruction instanceof Instruction.Return(int value)
          && code.size() <= Limits.SHORT_BODY
          && Operand.isRegister(value)
          && parameterOf[value] >= 0) {
        found.set(parameterOf[value]);
      }
      for (int operand : partsOfNames(instruction, named, variables)) {
        if (Operand.isRegister(operand)) {
          names.set(operand);
        }
      }
    }
    return found.stream().toArray();
  }

  private static List<Integer> partsOfNames(
      Instruction instruction, boolean named, Set<Variable> variables) {
    return switch (instruction) {
      case Instruction.Get get -> List.of(get.key());
      case Instruction.Put put -> List.of(put.key());
      case Instruction.Store store when variables.contains(store.variable()) ->
          List.of(store.value());
      case Instruction.Move move when named -> List.of(move.source());
      case Instruction.Narrow narrow when named -> List.of(narrow.source());
      case Instruction.Unary unary when named -> List.of(unary.operand());
      case Instruction.Binary sum when named -> List.of(sum.left(), sum.right());
      case Instruction.Call call when named -> call.arguments();
      default -> List.of();
    };
  }

  /** The registers whose value is called, or whose call, apply or bind is. */
  static BitSet callees(Code code) {
    BitSet called = new BitSet();
    for (int label = code.size() - 1; label >= 0; label--) {
      int source =
          switch (code.instruction(label)) {
            case Instruction.Call call -> call.callee();
            case Instruction.Primitive call
                when call.intrinsic() == Intrinsic.CALL || call.intrinsic() == Intrinsic.APPLY ->
                call.arguments().getFirst();
            case Instruction.Get get when isInvoker(code, get.key()) -> get.object();
            case Instruction.Move move when called.get(Math.max(0, move.target())) -> move.source();
            case Instruction.Narrow narrow when called.get(Math.max(0, narrow.target())) ->
                narrow.source();
            default -> Operand.NONE;
          };
      if (Operand.isRegister(source)) {
        called.set(source);
      }
    }
    return called;
  }

  static boolean isInvoker(Code code, int key) {
    return Operand.isConstant(key)
        && code.constants().get(Operand.poolIndex(key)) instanceof Constant.Str name
        && Set.of("call", "apply", "bind").contains(name.value());
  }

  private static void mark(BitSet found, int[] parameterOf, int operand) {
    if (Operand.isRegister(operand) && parameterOf[operand] != NO_PARAMETER) {
      found.set(parameterOf[operand] - Body.RECEIVER);
    }
  }

  private static int[] parametersByRegister(Code code) {
    int[] parameterOf = new int[code.registers()];
    Arrays.fill(parameterOf, NO_PARAMETER);
    for (int label = 0; label < code.size(); label++) {
      int target = Instructions.target(code.instruction(label));
      if (target != Operand.NONE && parameterOf[target] == NO_PARAMETER) {
        parameterOf[target] =
            switch (code.instruction(label)) {
              case Instruction.Parameter parameter -> parameter.index();
              case Instruction.This self -> Body.RECEIVER;
              case Instruction.Narrow narrow when Operand.isRegister(narrow.source()) ->
                  parameterOf[narrow.source()];
              case Instruction.Move move when Operand.isRegister(move.source()) ->
                  parameterOf[move.source()];
              default -> NO_PARAMETER;
            };
      }
    }
    return parameterOf;
  }

  /** The registers that a branch tests or compares with something, or whose methods are called. */
  private static BitSet deciding(Code code) {
    BitSet deciding = new BitSet();
    for (int label = code.size() - 1; label >= 0; label--) {
      Instruction instruction = code.instruction(label);
      int target = Instructions.target(instruction);
      boolean passes =
          instruction instanceof Instruction.Move
              || instruction instanceof Instruction.Narrow
              || instruction instanceof Instruction.Unary
              || (instruction instanceof Instruction.Binary binary
                  && binary.operator().compareTo(BinaryOperator.EQUAL) >= 0);
      if (instruction instanceof Instruction.Call call && Operand.isRegister(call.receiver())) {
        deciding.set(call.receiver());
      } else if (instruction instanceof Instruction.Branch
          || (passes && target != Operand.NONE && deciding.get(target))) {
        for (int operand : Instructions.operands(instruction)) {
          if (Operand.isRegister(operand)) {
            deciding.set(operand);
          }
        }
      }
    }
    return deciding;
  }
}
