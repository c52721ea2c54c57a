package org.purelog.models;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.models.BuiltinObject.Member;

/** Finds the rows that {@link Models#hosted} gives: those of merged objects, and the defaults. */
final class HostedMembers {
  private static final Constant ANY_NAME = new Constant.Str("[name]");

  /** Nearly every class of a host has a tag of its own. */
  private static final Constant TAG = new Constant.WellKnown("toStringTag");

  private final Models models;
  private final Map<String, Map<Constant, Member>> merged = new HashMap<>();

  HostedMembers(Models models) {
    this.models = models;
  }

  /** Takes over the members of an object with the trait {@link Trait#MERGED}. */
  void add(String id, Map<Constant, Member> members) {
    merged.put(id, members);
  }

  /** All rows of an object, whether it is merged or not. */
  Map<Constant, Member> rows(String id) {
    BuiltinObject object = models.object(id);
    return object == null ? Map.of() : merged.getOrDefault(id, object.members());
  }

  @Nullable Member ofGlobal(Constant key, boolean own) {
    if (!(key instanceof Constant.Str)) {
      return rows("%HostDefaults%").get(key);
    }
    Member hook = rows("%WindowHooks%").get(key);
    return hook != null || own ? hook : rows("%Window%").get(key);
  }

  @Nullable Member of(BuiltinObject object, Constant key) {
    Map<Constant, Member> rows = rows(object.id());
    Member member = rows.get(key);
    if (member != null) {
      return member;
    }
    Member others = rows.get(ANY_NAME);
    if (others instanceof BuiltinObject.Absent || (others != null && key instanceof Constant.Str)) {
      return others;
    } else if (!key.equals(TAG) && isInherited(object, key)) {
      return new BuiltinObject.Absent();
    }
    return rows(object.has(Trait.MERGED) ? "%MergedDefaults%" : "%HostDefaults%").get(key);
  }

  /**
   * Whether a prototype has a row for a key. Those of all objects do not count, since a host often
   * overrides them.
   */
  private boolean isInherited(BuiltinObject object, Constant key) {
    BuiltinObject above =
        object.prototype() instanceof Constant.Builtin(String id) ? models.object(id) : null;
    if (above == null || !(above.prototype() instanceof Constant.Builtin)) {
      return false;
    }
    Member row = rows(above.id()).get(key);
    return (row != null && !(row instanceof BuiltinObject.Absent)) || isInherited(above, key);
  }
}
