package org.purelog.frontend.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.purelog.js0.Intrinsic;

/** Defines the members of one object that is being built: a literal, a class or its prototype. */
final class Definitions extends Part {
  private final int object;
  private final boolean enumerable;

  /** The getter and setter that each written key has so far. */
  private final Map<String, Pair> accessors = new HashMap<>();

  /** Whether a key that is not written out may have replaced or added an accessor. */
  private boolean uncertain;

  private record Pair(int getter, int setter) {}

  Definitions(Emitter emit, int object, boolean enumerable) {
    super(emit);
    this.object = object;
    this.enumerable = enumerable;
  }

  /** The key of a member: a constant, or the computed key as a primitive. */
  static int key(Emitter emit, Member member) {
    return member.key() == null
        ? emit.code.string(member.writtenName())
        : emit.expressions.toKey(emit.expressions.lower(member.key(), Naming.NONE));
  }

  /** The function or the value of a member. */
  static int valueOf(Emitter emit, Member member, int key) {
    Naming naming = Naming.of(emit.file, member, key);
    if (member.function() != null) {
      return emit.functions.closure(member.function(), naming);
    }
    return member.value() == null
        ? emit.code.undefined()
        : emit.expressions.lower(member.value(), naming);
  }

  void define(Member member, int key) {
    int value = valueOf(emit, member, key);
    uncertain |= member.name() == null;
    boolean getter = member.kind() == Member.Kind.GETTER;
    if (!getter && member.kind() != Member.Kind.SETTER) {
      accessors.remove(member.name());
      code.define(object, key, value, enumerable);
    } else if (uncertain) {
      code.callModel("defineAccessorHalf", object, key, code.bool(getter), value, flag());
    } else {
      int none = code.undefined();
      Pair old = accessors.getOrDefault(member.writtenName(), new Pair(none, none));
      Pair pair = getter ? new Pair(value, old.setter()) : new Pair(old.getter(), value);
      accessors.put(member.writtenName(), pair);
      code.perform(
          Intrinsic.DEFINE_ACCESSOR,
          object,
          key,
          pair.getter(),
          pair.setter(),
          flag(),
          code.bool(true));
    }
  }

  void spread(int source, List<Member> later) {
    uncertain = true;
    new PropertyCopies(emit).spread(object, source, later);
  }

  private int flag() {
    return code.bool(enumerable);
  }
}
