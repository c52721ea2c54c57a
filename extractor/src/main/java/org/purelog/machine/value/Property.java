package org.purelog.machine.value;

/**
 * What a key of an object may hold.
 *
 * @param data its values as a data property
 * @param getter its getters as an accessor, with {@code undefined} for a missing one; empty if it
 *     is no accessor
 * @param flags each attribute that it may have, and each that it may lack
 */
public record Property(Value data, Value getter, Value setter, int flags) {
  public static final int ABSENT = 1;
  public static final int WRITABLE = 1 << 1;
  public static final int READ_ONLY = 1 << 2;
  public static final int ENUMERABLE = 1 << 3;
  public static final int HIDDEN = 1 << 4;
  public static final int CONFIGURABLE = 1 << 5;
  public static final int PERMANENT = 1 << 6;

  /** The attributes that an assignment gives a new property. */
  public static final int ORDINARY = WRITABLE | ENUMERABLE | CONFIGURABLE;

  /** The attributes of an array's length. */
  public static final int LENGTH = WRITABLE | HIDDEN | PERMANENT;

  /** The bottom of the lattice. */
  public static final Property NOTHING = of(Value.NONE, 0);

  public static final Property MISSING = of(Value.NONE, ABSENT);

  public static Property of(Value data) {
    return of(data, ORDINARY);
  }

  public static Property of(Value data, int flags) {
    return new Property(data, Value.NONE, Value.NONE, flags);
  }

  /** The flags for attributes of which each may be true, false or either. */
  public static int flags(Value writable, Value enumerable, Value configurable) {
    return flag(writable, WRITABLE)
        | flag(enumerable, ENUMERABLE)
        | flag(configurable, CONFIGURABLE);
  }

  private static int flag(Value truth, int set) {
    return (Truth.mayHold(truth) ? set : 0) | (Truth.mayFail(truth) ? set << 1 : 0);
  }

  /** The booleans that {@code WRITABLE}, {@code ENUMERABLE} or {@code CONFIGURABLE} may be. */
  public Value attribute(int set) {
    return Value.truth(may(set), may(set << 1));
  }

  public boolean may(int flag) {
    return (flags & flag) != 0;
  }

  public boolean mayBePresent() {
    return (flags & ~ABSENT) != 0;
  }

  public boolean mayBeAccessor() {
    return !getter.isEmpty();
  }

  public Property withFlags(int replacement) {
    return replacement == flags ? this : new Property(data, getter, setter, replacement);
  }

  /** The union; this very property if the other adds nothing. */
  public Property join(Property other) {
    return join(other, Widening.NONE);
  }

  /** As {@link #join(Property)}, with a bound on the size of its values. */
  public Property join(Property other, Widening widening) {
    if (other == this || other == NOTHING) {
      return this;
    } else if (this == NOTHING) {
      return other;
    }
    Value allData = widening.join(data, other.data);
    Value getters = widening.join(getter, other.getter);
    Value setters = widening.join(setter, other.setter);
    int allFlags = flags | other.flags;
    boolean same = allData == data && getters == getter && setters == setter && allFlags == flags;
    return same ? this : new Property(allData, getters, setters, allFlags);
  }
}
