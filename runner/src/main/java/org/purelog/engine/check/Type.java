package org.purelog.engine.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.facts.Column;

/** A primitive type, a subtype or a union. An alias is the type that it names. */
final class Type {
  final String name;
  final Column.Type primitive;
  private final @Nullable Type parent;
  private final List<Type> members;

  Type(String name, Column.Type primitive, @Nullable Type parent, List<Type> members) {
    this.name = name;
    this.primitive = primitive;
    this.parent = parent;
    this.members = members;
  }

  boolean isUnion() {
    return !members.isEmpty();
  }

  boolean isSubtypeOf(Type other) {
    for (Type ancestor = this; ancestor != null; ancestor = ancestor.parent) {
      if (ancestor == other) {
        return true;
      }
    }
    for (Type member : members) {
      if (!member.isSubtypeOf(other)) {
        return false;
      }
    }
    for (Type member : other.members) {
      if (isSubtypeOf(member)) {
        return true;
      }
    }
    return isUnion();
  }

  /** Adds the greatest types that are subtypes of both this one and the other. */
  void meet(Type other, List<Type> common) {
    Type lower = isSubtypeOf(other) ? this : other.isSubtypeOf(this) ? other : null;
    if (lower == null && other.isUnion()) {
      for (Type member : members) {
        if (member.isUnion() || member.isSubtypeOf(other)) {
          member.meet(other, common);
        }
      }
    } else if (lower != null && !common.contains(lower)) {
      common.add(lower);
    }
  }
}
