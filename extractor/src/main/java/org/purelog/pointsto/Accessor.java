package org.purelog.pointsto;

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

  /** The accessor that it runs, if it is that one as an outsider finds it. */
  @Nullable Accessor origin;

  /** Whether a full set may give it up, and hand its functions to unknown code. */
  boolean saturates;

  boolean givenUp;

  private final Supplier<Entry> builder;
  private @Nullable Entry entry;

  Accessor(Pointer functions, Supplier<Entry> builder) {
    this.functions = functions;
    this.builder = builder;
  }

  Entry entry() {
    if (entry == null) {
      entry = builder.get();
    }
    return entry;
  }
}
