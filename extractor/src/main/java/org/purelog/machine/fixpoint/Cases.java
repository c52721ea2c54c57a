package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.graph.Pairings;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;

/**
 * Splits a call by the sorts of value on which its callee decides. In each case a test such as
 * {@code isArray(value)} has one outcome, so the code for arrays never meets a string.
 */
final class Cases {
  /**
   * A part of a call; calls of one shape pass the same sorts.
   *
   * @param named whether it defines the method of one name
   */
  record Case(Invocation call, int shape, boolean named) {
    Case(Invocation call, int shape) {
      this(call, shape, false);
    }
  }

  private static final int MOST_CASES = 12;
  private static final int MOST_KEYS = 24;

  /** Enough for the methods of a utility library. */
  private static final int MOST_NAMES = 400;

  private static final int PRIMITIVE = -1;
  private static final int MIXED = -2;

  private Cases() {}

  static List<Case> of(Frame caller, int label, Body body, Invocation call) {
    List<Case> cases = new ArrayList<>();

    for (Case keyed : byKey(caller, label, call, MOST_KEYS)) {
      cases.addAll(bySort(body, keyed));
    }
    return cases;
  }

  /** Splits the call of a predicate by the sorts of its argument, however many they are. */
  static List<Case> ofGuard(Invocation call) {
    if (call.arguments().size() == 0) {
      return List.of(new Case(call, 0));
    }
    List<Case> cases = new ArrayList<>();
    sorts(call.arguments().get(0).value(), true)
        .forEach((sort, part) -> cases.add(new Case(call.with(0, part), sort)));
    return cases;
  }

  /**
   * Splits the call of a function that defines a method under the name that it is given; empty if
   * it is no such call.
   */
  static List<Case> ofDefinition(Frame caller, int label, Body body, Invocation call) {
    int index = body.storedKey();
    if (index == Body.NONE || index >= call.arguments().size()) {
      return List.of();
    }
    Value keys = call.arguments().get(index).value();
    List<Constant> names =
        keys.hasObjects() || keys.constants().length < 2 ? null : keys.enumerate();
    if (names == null || names.size() > MOST_NAMES) {
      return List.of();
    }
    List<Case> cases = new ArrayList<>();
    Pairings.KeyedCall keyed = caller.keyedCall(label);
    if (keyed != null
        && keyed.key() == index
        && (names.size() > MOST_KEYS || body.makesClosures())) {
      for (Case part : byKey(caller, label, call, MOST_NAMES)) {
        cases.add(new Case(part.call(), part.shape(), part.shape() != 0));
      }
    } else if (body.makesClosures()) {
      for (Constant name : names) {
        cases.add(new Case(call.with(index, Value.of(name)), Key.of(name).hashCode() + 1, true));
      }
    }
    return cases;
  }

  /** Splits {@code f(key, object[key])} by key, so that each key meets only its own value. */
  private static List<Case> byKey(Frame caller, int label, Invocation call, int most) {
    Pairings.KeyedCall keyed = caller.keyedCall(label);
    List<Case> whole = List.of(new Case(call, 0));
    if (keyed == null
        || !(caller.body.code().instruction(label) instanceof Instruction.Call written)
        || call.arguments().get(keyed.key()).source() != written.arguments().get(keyed.key())
        || call.arguments().get(keyed.value()).source() != written.arguments().get(keyed.value())) {
      return whole;
    }
    Value keys = call.arguments().get(keyed.key()).value();
    List<Constant> names = keys.hasObjects() ? null : keys.enumerate();
    if (names == null || names.size() > most) {
      return whole;
    }
    List<Case> cases = new ArrayList<>();
    for (Constant name : names) {
      Value loaded = caller.paired(keyed.load(), Key.of(name));
      if (loaded == null) {
        return whole;
      }
      Value found = loaded.within(call.arguments().get(keyed.value()).value());
      if (!found.isEmpty()) {
        cases.add(
            new Case(
                call.with(keyed.key(), Value.of(name)).with(keyed.value(), found),
                Key.of(name).hashCode() + 1));
      }
    }
    return cases;
  }

  private static List<Case> bySort(Body body, Case whole) {
    Invocation call = whole.call();
    List<Case> cases = List.of(whole);
    for (int parameter : body.dispatchesOn()) {
      if (parameter >= call.arguments().size()) {
        break;
      }
      Value value =
          parameter == Body.RECEIVER
              ? call.receiver().value()
              : call.arguments().get(parameter).value();
      Map<Integer, Value> sorts = sorts(value, true);
      sorts = sorts.size() * cases.size() > MOST_CASES ? sorts(value, false) : sorts;
      sorts = sorts.size() * cases.size() > MOST_CASES ? Map.of(MIXED, value) : sorts;
      List<Case> finer = new ArrayList<>();
      for (Case coarse : cases) {
        sorts.forEach(
            (sort, part) ->
                finer.add(
                    new Case(
                        coarse.call().with(parameter, part), coarse.shape() * 1_000_003 + sort)));
      }
      cases = finer;
    }
    return cases;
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
