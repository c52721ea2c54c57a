package org.purelog.machine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;

/**
 * Correlation tracking. Finds the loads whose result is used together with one of their operands:
 * {@code o.m()}, {@code a[k] = b[k]} and {@code f(k, b[k])}. The use then knows which result went
 * with which operand. So does a branch on {@code test(value)}.
 */
public final class Correlations {
  /** A call that passes a key, and what a load found under it, at two indices of its arguments. */
  public record KeyedCall(int load, int key, int value) {}

  private static final byte METHOD = 1;
  private static final byte COPY = 2;
  private static final int[] NO_LOADS = {};

  private final Code code;
  private final int[] definitions;
  private final int[] loads;
  private final byte[] roles;
  private final Map<Integer, Affix> affixes = new HashMap<>(0);

  /** By call, the loads from its receiver that give its callee, if it is no method call. */
  private final Map<Integer, int[]> calleeLoads = new HashMap<>(0);

  private final BitSet loadsOfCallees = new BitSet(0);
  private final BitSet guards = new BitSet(0);
  private final Map<Integer, KeyedCall> keyedCalls = new HashMap<>(0);

  /**
   * Pairs the instructions of refined code.
   *
   * @param definitions by register, the label of its only definition, or else any label past the
   *     end
   */
  Correlations(Code code, int[] definitions) {
    this.code = code;
    this.definitions = definitions;
    loads = new int[code.size()];
    roles = new byte[code.size()];
    Arrays.fill(loads, Body.NONE);
    Map<Integer, List<Integer>> moves = new HashMap<>();
    for (int label = 0; label < code.size(); label++) {
      switch (code.instruction(label)) {
        case Instruction.Call call -> {
          pair(label, call.callee(), call.receiver(), METHOD);
          findKeyed(label, call.arguments());
        }
        case Instruction.Move move ->
            moves.computeIfAbsent(move.target(), phi -> new ArrayList<>(2)).add(move.source());
        case Instruction.Put put -> {
          pair(label, put.value(), put.key(), COPY);
          Affix affix = loads[label] == Body.NONE ? affixOf(put.key()) : null;
          if (affix != null && pair(label, put.value(), affix.key(), COPY)) {
            affixes.put(label, affix);
          }
        }
        case Instruction.Primitive define when define.intrinsic() == Intrinsic.DEFINE_DATA ->
            pair(label, define.arguments().get(2), define.arguments().get(1), COPY);
        case Instruction.Primitive apply when apply.intrinsic() == Intrinsic.APPLY ->
            pair(label, apply.arguments().get(0), apply.arguments().get(1), METHOD);
        case Instruction.Narrow narrow when narrow.test() == Instruction.Test.ACCEPTED ->
            findGuard(label, narrow);
        default -> {}
      }
    }
    for (int label = 0; label < code.size(); label++) {
      switch (code.instruction(label)) {
        case Instruction.Call call -> findCalleeLoads(label, call.callee(), call.receiver(), moves);
        case Instruction.Primitive call when call.intrinsic() == Intrinsic.CALL ->
            findCalleeLoads(label, call.arguments().get(0), call.arguments().get(1), moves);
        default -> {}
      }
    }
  }

  /**
   * Finds the calls that the language makes by itself, as of {@code toString} or an iterator
   * method. Without this, the method of one object of a value would run on all the others.
   *
   * @param moves the sources of each phi
   */
  private void findCalleeLoads(
      int label, int callee, int receiver, Map<Integer, List<Integer>> moves) {
    if (isMethod(label) || !Operand.isRegister(callee) || !Operand.isRegister(receiver)) {
      return;
    }
    int whole = beforeTests(callee);
    List<Integer> sources = moves.getOrDefault(whole, List.of(whole));
    int[] found = sources.stream().mapToInt(Integer::intValue).toArray();
    for (int index = 0; index < found.length; index++) {
      int loaded = beforeTests(found[index]);
      if (!(definer(loaded) instanceof Instruction.Get get)
          || beforeTests(get.object()) != beforeTests(receiver)
          || (found.length > 1 && definer(beforeTests(receiver)) == null)
          || roles[definitions[loaded]] == COPY) {
        return;
      }
      found[index] = definitions[loaded];
    }
    calleeLoads.put(label, found);
    Arrays.stream(found).forEach(loadsOfCallees::set);
  }

  private boolean pair(int label, int used, int shared, byte role) {
    int loaded = beforeTests(used);
    Instruction.Get get = definition(loaded);
    if (get != null
        && Operand.isRegister(shared)
        && shared == (role == METHOD ? get.object() : get.key())
        && claim(definitions[loaded], role)) {
      loads[label] = definitions[loaded];
      roles[label] = role;
    }
    return loads[label] != Body.NONE;
  }

  private @Nullable Affix affixOf(int key) {
    if (!(definer(key) instanceof Instruction.Binary sum && sum.operator() == BinaryOperator.ADD)) {
      return null;
    }
    String prefix = text(sum.left());
    String suffix = text(sum.right());
    return prefix != null
        ? new Affix(sum.right(), prefix, "")
        : suffix != null ? new Affix(sum.left(), "", suffix) : null;
  }

  private @Nullable String text(int operand) {
    return Operand.isConstant(operand)
            && code.constants().get(Operand.poolIndex(operand)) instanceof Constant.Str text
        ? text.value()
        : null;
  }

  /** The register of which an operand is a narrowed copy, or the operand itself. */
  private int beforeTests(int operand) {
    int whole = operand;
    while (definer(whole) instanceof Instruction.Narrow narrow) {
      whole = narrow.source();
    }
    return whole;
  }

  private @Nullable Instruction definer(int operand) {
    int label = Operand.isRegister(operand) ? definitions[operand] : Body.NONE;
    return label == Body.NONE || label >= code.size() ? null : code.instruction(label);
  }

  private void findKeyed(int label, List<Integer> arguments) {
    for (int value = 0; value < arguments.size(); value++) {
      int loaded = beforeTests(arguments.get(value));
      Instruction.Get get = definition(loaded);
      int key = get != null && Operand.isRegister(get.key()) ? arguments.indexOf(get.key()) : -1;
      if (key >= 0 && claim(definitions[loaded], COPY)) {
        keyedCalls.put(label, new KeyedCall(definitions[loaded], key, value));
        return;
      }
    }
  }

  private void findGuard(int label, Instruction.Narrow narrow) {
    if (definer(narrow.other()) instanceof Instruction.Call call
        && call.arguments().getFirst() == narrow.source()) {
      loads[label] = definitions[narrow.other()];
      guards.set(loads[label]);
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
    return switch (definer(operand)) {
      case Instruction.Get get -> get;
      case Instruction.Primitive load when load.intrinsic() == Intrinsic.ELEMENT ->
          new Instruction.Get(load.target(), load.arguments().get(0), load.arguments().get(1));
      case null, default -> null;
    };
  }

  /** The load that gives a method call its callee, or a copy its value; else {@link Body#NONE}. */
  public int load(int use) {
    return loads[use];
  }

  /** Whether a label is a load whose results are kept apart. */
  public boolean isPairedLoad(int label) {
    return (roles[label] != 0 && loads[label] == Body.NONE) || loadsOfCallees.get(label);
  }

  /** Whether a label is a load that notes on which receivers it finds each function. */
  boolean notesReceivers(int label) {
    return isMethod(label) || loadsOfCallees.get(label);
  }

  /** The loads from its receiver that give the callee of a call that is no method call. */
  int[] calleeLoads(int label) {
    return calleeLoads.isEmpty() ? NO_LOADS : calleeLoads.getOrDefault(label, NO_LOADS);
  }

  /** Whether a label is either half of a method call. */
  boolean isMethod(int label) {
    return roles[label] == METHOD;
  }

  /** Whether a label is either half of a copy. */
  boolean isCopy(int label) {
    return roles[label] == COPY;
  }

  /** How the copy at a label changes its keys; null if it keeps them. */
  @Nullable Affix affix(int label) {
    return affixes.isEmpty() ? null : affixes.get(label);
  }

  /** The load whose findings a copy or a keyed call takes; else {@link Body#NONE}. */
  int copiedLoad(int label) {
    KeyedCall call = keyedCall(label);
    return call != null ? call.load() : isCopy(label) ? loads[label] : Body.NONE;
  }

  public @Nullable KeyedCall keyedCall(int label) {
    return keyedCalls.isEmpty() ? null : keyedCalls.get(label);
  }
}
