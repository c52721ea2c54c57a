package org.purelog.pointsto;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Code that an access runs: a getter, a setter or a trap. It lies in a field like a value, and the
 * access that finds it calls it, with the base as receiver and any stored value as argument.
 */
final class Accessor implements Atom {
  /** What reflection gives as the getter or setter. */
  final Pointer functions;

  /** For a trap, the keys under which it was found. */
  @Nullable Pointer keys;

  boolean usesReceiver = true;

  /** The accessor that it runs, if it is that one as an escape target finds it. */
  @Nullable Accessor origin;

  /** Whether a full set may give it up, and hand its functions to unknown code. */
  boolean saturates;

  boolean givenUp;

  /** The accessors that it stands for, if it is one for many. */
  @Nullable Pointer parts;

  private final Supplier<Entry> builder;
  private @Nullable Entry entry;

  Accessor(Pointer functions, Supplier<Entry> builder) {
    this.functions = functions;
    this.builder = builder;
  }

  /** Whether it only has an event, and takes and gives no value. */
  boolean isMark() {
    return !usesReceiver
        && parts == null
        && functions.mode == Pointer.Mode.CONSTANT
        && functions.size == 0;
  }

  /** Adds the subroutines that it runs, unless they have been added. */
  void addCallees(Set<Accessor> seen, List<Subroutine> callees) {
    Pointer all = origin == null ? parts : origin.parts;
    if (all == null) {
      callees.add(entry().subroutine());
    } else if (seen.add(this)) {
      for (int at = 0; at < all.size; at++) {
        ((Accessor) all.atoms[at]).addCallees(seen, callees);
      }
    }
  }

  Entry entry() {
    if (entry == null) {
      entry = builder.get();
    }
    return entry;
  }
}
