package org.purelog.machine.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;

/**
 * Finds the loads whose result is used together with one of their operands: {@code o.m()}, {@code
 * a[k] = b[k]} and {@code f(k, b[k])}. The use then knows which result went with which operand. So
 * does a branch on {@code test(value)}.
 */
public final class Pairings {
  /** A call that passes a key, and what a load found under it, at two indices of its arguments. */
  public record KeyedCall(int load, int key, int value) {}

  private static final byte METHOD = 1;
  private static final byte COPY = 2;

  private final Code code;
  private final int[] definitions;
  private final int[] loads;
  private final byte[] roles;
  private final BitSet guards = new BitSet(0);
  private final Map<Integer, KeyedCall> keyedCalls = new HashMap<>(0);

  /**
   * Pairs the instructions of refined code.
   *
   * @param definitions by register, the label of its only definition, or else any label past the
   *     end
   */
  Pairings(Code code, int[] definitions) {
    this.code = code;
    this.definitions = definitions;
    loads = new int[code.size()];
    roles = new byte[code.size()];
    Arrays.fill(loads, Body.NONE);
    for (int label = 0; label < code.size(); label++) {
      switch (code.instruction(label)) {
        case Instruction.Call call -> {
          pair(label, call.callee(), call.receiver(), METHOD);
          findKeyed(label, call.arguments());
        }
        case Instruction.Put put -> pair(label, put.value(), put.key(), COPY);
        case Instruction.Primitive define when define.intrinsic() == Intrinsic.DEFINE_DATA ->
            pair(label, define.arguments().get(2), define.arguments().get(1), COPY);
        case Instruction.Narrow narrow when narrow.test() == Instruction.Test.ACCEPTED ->
            findGuard(label, narrow);
        default -> {}
      }
    }
  }

  private void pair(int label, int loaded, int shared, byte role) {
    Instruction.Get get = definition(loaded);
    if (get != null
        && Operand.isRegister(shared)
        && shared == (role == METHOD ? get.object() : get.key())
        && claim(definitions[loaded], role)) {
      loads[label] = definitions[loaded];
      roles[label] = role;
    }
  }

  private void findKeyed(int label, List<Integer> arguments) {
    for (int value = 0; value < arguments.size(); value++) {
      Instruction.Get get = definition(arguments.get(value));
      int key = get != null && Operand.isRegister(get.key()) ? arguments.indexOf(get.key()) : -1;
      if (key >= 0 && claim(definitions[arguments.get(value)], COPY)) {
        keyedCalls.put(label, new KeyedCall(definitions[arguments.get(value)], key, value));
        return;
      }
    }
  }

  private void findGuard(int label, Instruction.Narrow narrow) {
    int made = Operand.isRegister(narrow.other()) ? definitions[narrow.other()] : Body.NONE;
    if (made != Body.NONE
        && made < code.size()
        && code.instruction(made) instanceof Instruction.Call call
        && call.arguments().getFirst() == narrow.source()) {
      guards.set(made);
      loads[label] = made;
    }
  }

  /** If a branch on the call at a label narrows its argument, that register; else none. */
  public int tested(int label) {
    return guards.get(label)
        ? ((Instruction.Call) code.instruction(label)).arguments().getFirst()
        : Operand.NONE;
  }

  /** The call whose outcome the narrowing at a label follows; else {@link Body#NONE}. */
  public int guard(int narrow) {
    return loads[narrow];
  }

  private boolean claim(int load, byte role) {
    roles[load] = roles[load] == 0 ? role : roles[load];
    return roles[load] == role;
  }

  private Instruction.@Nullable Get definition(int operand) {
    int label = Operand.isRegister(operand) ? definitions[operand] : Body.NONE;
    if (label == Body.NONE || label >= code.size()) {
      return null;
    }
    return switch (code.instruction(label)) {
      case Instruction.Get get -> get;
      case Instruction.Primitive load when load.intrinsic() == Intrinsic.ELEMENT ->
          new Instruction.Get(load.target(), load.arguments().get(0), load.arguments().get(1));
      default -> null;
    };
  }

  /** The load that gives a method call its callee, or a copy its value; else {@link Body#NONE}. */
  public int load(int use) {
    return loads[use];
  }

  /** Whether a label is a load whose results are kept apart. */
  public boolean isPairedLoad(int label) {
    return roles[label] != 0 && loads[label] == Body.NONE;
  }

  /** Whether a label is either half of a method call. */
  boolean isMethod(int label) {
    return roles[label] == METHOD;
  }

  /** Whether a label is either half of a copy. */
  boolean isCopy(int label) {
    return roles[label] == COPY;
  }

  public @Nullable KeyedCall keyedCall(int label) {
    return keyedCalls.isEmpty() ? null : keyedCalls.get(label);
  }
}
