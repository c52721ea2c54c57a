package org.purelog.primitive;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.primitive.scheme.SchemeLeaves;
import org.purelog.source.LimitException;

/**
 * The built-in functions from primitives to a primitive, by their standard path. The receiver comes
 * first. A {@code Date} method's is the time value, and a setter gives the new one.
 */
public final class Leaves {
  private static final int LONGEST_FOLDED_STRING = 256;

  private Leaves() {}

  /**
   * The result of a cheap leaf that is the same on every host, or null.
   *
   * @throws PrimitiveError if the call throws
   */
  public static @Nullable Constant fold(String name, List<Constant> receiverAndArguments) {
    Constant result =
        name.startsWith(SchemeLeaves.PREFIX)
            ? SchemeLeaves.fold(name, receiverAndArguments)
            : portable(name, new Inputs(receiverAndArguments));
    boolean large =
        result instanceof Constant.Str string && string.value().length() > LONGEST_FOLDED_STRING;
    return large ? null : result;
  }

  /**
   * The result of any leaf of the standard library but the clock and randomness.
   *
   * @throws PrimitiveError if the call throws
   * @throws LimitException if nothing here computes it
   */
  public static Constant compute(String name, List<Constant> receiverAndArguments) {
    Inputs inputs = new Inputs(receiverAndArguments);
    Constant result =
        name.startsWith(SchemeLeaves.PREFIX)
            ? SchemeLeaves.compute(name, receiverAndArguments)
            : portable(name, inputs);
    if (result == null) {
      result = NumberLeaves.other(name, inputs);
    }
    if (result == null) {
      result = EncodingLeaves.compute(name, inputs);
    }
    if (result == null && name.startsWith(RegExpLeaves.PREFIX)) {
      result = RegExpLeaves.compute(name, inputs);
    }
    if (result == null) {
      result = RhinoLeaves.compute(name, inputs);
    }
    if (result == null) {
      throw unsupported(name);
    }
    return result;
  }

  /** The exception that stops a concrete run at something that has no real value here. */
  public static LimitException unsupported(String what) {
    return new LimitException(
        "the concrete machine cannot compute " + what + "; analyse without --concrete");
  }

  private static @Nullable Constant portable(String name, Inputs inputs) {
    if (name.equals(SimplePatterns.TEST)) {
      return SimplePatterns.test(
          Conversions.toText(inputs.receiver()), inputs.text(0), inputs.text(1));
    }
    return name.startsWith("String.")
        ? StringLeaves.compute(name, inputs)
        : NumberLeaves.exact(name, inputs);
  }
}
