package org.purelog.js0;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A value that is known without running the program. */
public sealed interface Constant {
  /** The constants that are alone in their type, and the booleans. */
  enum Keyword implements Constant {
    UNDEFINED,
    NULL,
    FALSE,
    TRUE
  }

  /** A number. As in {@code Object.is}, NaN equals itself and the two zeros differ. */
  record Num(double value) implements Constant {}

  /** A string. */
  record Str(String value) implements Constant {
    // The methods that a record is given are slow without the optimising compiler.
    @Override
    public int hashCode() {
      return value.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Str text && value.equals(text.value);
    }
  }

  /** A BigInt. */
  record Big(BigInteger value) implements Constant {}

  /** A well-known symbol: {@code iterator} stands for {@code Symbol.iterator}. */
  record WellKnown(String name) implements Constant {}

  /**
   * A built-in object, by its id in the model table ({@code Array.prototype}, {@code globalThis}),
   * or a top-level function of the models' JavaScript, by its name.
   */
  record Builtin(String id) implements Constant {}

  static Constant of(boolean value) {
    return value ? Keyword.TRUE : Keyword.FALSE;
  }
}
