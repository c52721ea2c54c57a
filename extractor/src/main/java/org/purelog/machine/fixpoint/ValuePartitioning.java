package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.machine.Limits;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Correlations;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Sourced;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;

/**
 * Splits a call by the sorts of value on which its callee decides. In each part a test such as
 * {@code isArray(value)} has one outcome, so the code for arrays never meets a string.
 */
final class ValuePartitioning {

  private static final int PRIMITIVE = -1;
  private static final int MIXED = -2;

  /** A large prime, so that different sequences of sorts rarely have one shape. */
  private static final int SHAPE_FACTOR = 1_000_003;

  private ValuePartitioning() {}

  /** Splits a call by key, and then by the sorts of the arguments on which its callee decides. */
  static List<Call> of(Call call) {
    List<Call> keyed = byKey(call, Limits.LIST);
    if (call.body().dispatchesOn().length == 0) {
      return keyed;
    }
    List<Call> parts = new ArrayList<>();
    keyed.forEach(part -> parts.addAll(bySort(part)));
    return parts;
  }

  /** Splits the call of a predicate by the sorts of its argument, however many they are. */
  static List<Call> ofGuard(Call call) {
    if (call.invocation().arguments().size() == 0) {
      return List.of(call);
    }
    List<Call> parts = new ArrayList<>();
    sorts(call.argument(0), true)
        .forEach((sort, part) -> parts.add(call.part(call.invocation().with(0, part), sort)));
    return parts;
  }

  /**
   * Splits the call of a function that defines a method under the name that it is given; empty if
   * it is no such call.
   */
  static List<Call> ofDefinition(Call call) {
    int index = call.body().storedKey();
    if (index == Body.NONE || index >= call.invocation().arguments().size()) {
      return List.of();
    }
    Value keys = call.argument(index);
    List<Constant> names =
        keys.hasObjects() || keys.constants().length < 2 ? null : keys.enumerate();
    if (names == null || names.size() > Limits.NAMES) {
      return List.of();
    }
    List<Call> parts = new ArrayList<>();
    Correlations.KeyedCall keyed = call.caller().keyedCall(call.label());
    boolean wraps = call.body().makesClosures();
    if (keyed != null && keyed.key() == index && (names.size() > Limits.LIST || wraps)) {
      for (Call part : byKey(call, Limits.NAMES)) {
        parts.add(part == call ? part : part.asDefinition());
      }
    } else if (wraps) {
      for (Constant name : names) {
        parts.add(
            call.part(call.invocation().with(index, Value.of(name)), shape(name)).asDefinition());
      }
    }
    return parts;
  }

  /** Gives a call that passes single property names a shape of its own. */
  static Call withNames(Call call) {
    int names = names(call);
    return names == 0 ? call : call.part(call.invocation(), call.shape() * SHAPE_FACTOR + names);
  }

  /** A hash of the single property names that a call passes; 0 if there are none. */
  static int names(Call call) {
    SolverContext caller = call.caller();
    int names = 0;
    for (int index : call.body().keyParameters()) {
      Sourced passed = call.invocation().arguments().get(index);
      // A loop's variable soon has more values, and the callee's work for the first would be lost.
      boolean grows =
          Operand.isRegister(passed.source())
              && caller.loop == null
              && !caller.isOutside()
              && caller.body.order().repeats(call.label());
      Constant name = grows ? null : passed.value().constant();
      if (name instanceof Constant.Str || name instanceof Constant.WellKnown) {
        names = names * SHAPE_FACTOR + shape(name) + index;
      }
    }
    return names;
  }

  private static int shape(Constant name) {
    return Key.of(name).hashCode() + 1;
  }

  /** Splits {@code f(key, object[key])} by key, so that each key meets only its own value. */
  private static List<Call> byKey(Call call, int most) {
    SolverContext caller = call.caller();
    Correlations.KeyedCall keyed = caller.keyedCall(call.label());
    Arguments arguments = call.invocation().arguments();
    List<Call> whole = List.of(call);
    if (keyed == null
        || !(caller.body.code().instruction(call.label()) instanceof Instruction.Call written)
        || arguments.get(keyed.key()).source() != written.arguments().get(keyed.key())
        || arguments.get(keyed.value()).source() != written.arguments().get(keyed.value())) {
      return whole;
    }
    Value keys = call.argument(keyed.key());
    List<Constant> names = keys.hasObjects() ? null : keys.enumerate();
    if (names == null || names.size() > most) {
      return whole;
    }
    List<Call> parts = new ArrayList<>();
    for (Constant name : names) {
      Value loaded = caller.paired(keyed.load(), Key.of(name));
      if (loaded == null) {
        return whole;
      }
      Value found = loaded.within(call.argument(keyed.value()));
      if (!found.isEmpty()) {
        Invocation named = call.invocation().with(keyed.key(), Value.of(name));
        parts.add(call.part(named.with(keyed.value(), found), shape(name)));
      }
    }
    return parts;
  }

  private static List<Call> bySort(Call whole) {
    Invocation invocation = whole.invocation();
    List<Call> parts = List.of(whole);
    for (int parameter : whole.body().dispatchesOn()) {
      if (parameter >= invocation.arguments().size()) {
        break;
      }
      Value value =
          parameter == Body.RECEIVER ? invocation.receiver().value() : whole.argument(parameter);
      Map<Integer, Value> sorts = sorts(value, true);
      sorts = sorts.size() * parts.size() > Limits.CROWD ? sorts(value, false) : sorts;
      sorts = sorts.size() * parts.size() > Limits.CROWD ? Map.of(MIXED, value) : sorts;
      List<Call> finer = new ArrayList<>();
      for (Call coarse : parts) {
        sorts.forEach(
            (sort, part) ->
                finer.add(
                    coarse.part(
                        coarse.invocation().with(parameter, part),
                        coarse.shape() * SHAPE_FACTOR + sort)));
      }
      parts = finer;
    }
    return parts;
  }

  /** A value's primitives, and its objects by kind and perhaps by prototype. */
  private static Map<Integer, Value> sorts(Value value, boolean byPrototype) {
    Address[] objects = value.addresses();
    if (objects.length == 0) {
      return Map.of(PRIMITIVE, value);
    }
    Map<Integer, List<Address>> groups = new LinkedHashMap<>();
    for (Address object : objects) {
      int lineage = byPrototype && !object.isCallable() ? ((HeapObject) object).lineage : 0;
      groups
          .computeIfAbsent(object.kind().hashCode() + lineage, sort -> new ArrayList<>())
          .add(object);
    }
    Map<Integer, Value> sorts = new LinkedHashMap<>();
    groups.forEach(
        (sort, group) ->
            sorts.put(sort, group.size() == objects.length ? value.objects() : Value.of(group)));
    if (value.hasPrimitives()) {
      // No test has one outcome on an outside object, so nothing is gained by parting it from them.
      sorts.merge(
          objects[0].isOutside() ? objects[0].kind().hashCode() : PRIMITIVE,
          value.primitives(),
          Value::join);
    }
    return sorts;
  }
}
