package org.purelog.primitive.scheme;

import java.math.BigInteger;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.primitive.PrimitiveError;

/** Scheme's procedures from atoms to an atom. The library declares them with their types. */
public final class SchemeLeaves {
  /** What the id of each of Scheme's built-ins starts with. */
  public static final String PREFIX = "scheme:";

  /** Repeated squaring would make a folded number of any size. */
  private static final int MOST_FOLDED_BITS = 256;

  private SchemeLeaves() {}

  /** The result, if the abstract machines can hold it and every Scheme gives it; or else null. */
  public static @Nullable Constant fold(String id, List<Constant> receiverAndArguments) {
    try {
      Constant result = evaluate(id, receiverAndArguments, false);
      boolean large =
          result instanceof Constant.Big(BigInteger integer)
              && integer.bitLength() > MOST_FOLDED_BITS;
      return result == null || large || SchemeValues.isFraction(result) ? null : result;
    } catch (PrimitiveError error) {
      // An implementation may give a value where the standard says "it is an error".
      return null;
    }
  }

  /**
   * The result in a concrete run.
   *
   * @throws PrimitiveError if the arguments do not suit the procedure
   */
  public static @Nullable Constant compute(String id, List<Constant> receiverAndArguments) {
    return evaluate(id, receiverAndArguments, true);
  }

  private static @Nullable Constant evaluate(String id, List<Constant> inputs, boolean any) {
    String name = id.substring(PREFIX.length());
    List<Constant> arguments = inputs.subList(1, inputs.size());
    try {
      Constant result = NumericLeaves.portable(name, arguments);
      result = result == null ? TextLeaves.compute(name, arguments) : result;
      return result == null && any ? NumericLeaves.other(name, arguments) : result;
    } catch (IllegalArgumentException wrong) {
      throw error(name, String.valueOf(wrong.getMessage()));
    } catch (ArithmeticException zero) {
      throw error(name, "division by zero");
    } catch (StringIndexOutOfBoundsException range) {
      throw error(name, "the index is out of range");
    } catch (IndexOutOfBoundsException | NoSuchElementException missing) {
      throw error(name, "an argument is missing or out of range");
    }
  }

  /** The library's private leaves work for several procedures, so their names would mislead. */
  private static PrimitiveError error(String name, String message) {
    return new PrimitiveError("TypeError", name.startsWith("%") ? message : name + ": " + message);
  }

  /** Whether a relation such as {@code <=} holds of two things that have this difference. */
  static boolean holds(String relation, double difference) {
    return difference < 0
        ? relation.startsWith("<")
        : difference > 0 ? relation.startsWith(">") : difference == 0 && relation.endsWith("=");
  }
}
