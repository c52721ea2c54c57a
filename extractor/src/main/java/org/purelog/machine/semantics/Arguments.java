package org.purelog.machine.semantics;

import java.util.Arrays;
import org.purelog.js0.Constant;
import org.purelog.machine.value.Value;
import org.purelog.machine.value.Widening;

/** The arguments of a call. Their number need not be known. */
public final class Arguments {
  private static final Value[] COUNTS = new Value[16];

  static {
    for (int count = 0; count < COUNTS.length; count++) {
      COUNTS[count] = Value.number(count);
    }
  }

  private final Sourced[] listed;
  private final Sourced further;
  private final Value count;

  /**
   * Describes arguments.
   *
   * @param listed the first ones; one that may be missing holds {@code undefined}
   * @param further all that may follow those
   */
  public Arguments(Sourced[] listed, Sourced further, Value count) {
    this.listed = listed;
    this.further = further;
    this.count = count;
  }

  public static Arguments of(Sourced... listed) {
    return new Arguments(listed, Sourced.NONE, countOf(listed.length));
  }

  static Value countOf(int count) {
    return count < COUNTS.length ? COUNTS[count] : Value.number(count);
  }

  /** How many are listed by position. */
  public int size() {
    return listed.length;
  }

  public Sourced get(int index) {
    return index < listed.length
        ? listed[index]
        : further.part(further.value().join(Value.UNDEFINED));
  }

  public Sourced further() {
    return further;
  }

  public Value count() {
    return count;
  }

  /** How many there are at least. */
  public int certain() {
    int least = count.types() == 0 ? listed.length : 0;
    for (Constant constant : count.constants()) {
      least = Math.min(least, (int) ((Constant.Num) constant).value());
    }
    return least;
  }

  Arguments with(int index, Value part) {
    Sourced[] all = listed.clone();
    all[index] = all[index].part(part);
    return new Arguments(all, further, count);
  }

  /** All but the first few. */
  Arguments drop(int dropped) {
    Sourced[] rest = Arrays.copyOfRange(listed, Math.min(dropped, listed.length), listed.length);
    return new Arguments(rest, further, shiftedCount(-dropped));
  }

  /** These arguments, with {@code undefined} for a regular expression in first place. */
  Arguments withoutRegExps() {
    if (listed.length == 0) {
      return this;
    }
    Sourced[] all = listed.clone();
    Value others = all[0].value().filter(object -> !object.kind().equals("RegExp"));
    all[0] = all[0].part(others.join(Value.UNDEFINED));
    return new Arguments(all, further, count);
  }

  /** These arguments, with others in front. */
  public Arguments prepend(Sourced... first) {
    Sourced[] all = Arrays.copyOf(first, first.length + listed.length);
    System.arraycopy(listed, 0, all, first.length, listed.length);
    return new Arguments(all, further, shiftedCount(first.length));
  }

  private Value shiftedCount(int change) {
    Value shifted = Value.of(count.types());
    for (Constant constant : count.constants()) {
      shifted =
          shifted.join(countOf(Math.max(0, (int) ((Constant.Num) constant).value() + change)));
    }
    return shifted;
  }

  /** The union, whose sources mean nothing; these very arguments if the others add nothing. */
  public Arguments join(Arguments other, Widening widening) {
    if (other == this) {
      return this;
    }
    Sourced[] all = listed;
    if (other.listed.length > listed.length) {
      all = new Sourced[other.listed.length];
      Arrays.setAll(all, this::get);
    }
    for (int index = 0; index < all.length; index++) {
      Sourced joined = all[index].part(widening.join(all[index].value(), other.get(index).value()));
      if (joined != all[index]) {
        all = all == listed ? listed.clone() : all;
        all[index] = joined;
      }
    }
    Sourced allFurther = further.part(widening.join(further.value(), other.further.value()));
    Value counts = count.join(other.count);
    boolean same = all == listed && allFurther == further && counts == count;
    return same ? this : new Arguments(all, allFurther, counts);
  }
}
