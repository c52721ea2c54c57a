package org.purelog.primitive;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.purelog.js0.Constant;

/** Equality and order of primitives. */
final class Comparisons {
  private Comparisons() {}

  static boolean strictlyEqual(Constant left, Constant right) {
    return left instanceof Constant.Num first && right instanceof Constant.Num second
        ? first.value() == second.value()
        : left.equals(right);
  }

  static boolean looselyEqual(Constant left, Constant right) {
    if (Conversions.isNullish(left) || Conversions.isNullish(right)) {
      return Conversions.isNullish(left) && Conversions.isNullish(right);
    }
    if (left instanceof Constant.WellKnown || right instanceof Constant.WellKnown) {
      return left.equals(right);
    }
    return compare(left, right) == 0;
  }

  /** Negative, zero or positive as the left is less, equal or greater; NaN if it is none. */
  static double compare(Constant left, Constant right) {
    if (left instanceof Constant.Str first && right instanceof Constant.Str second) {
      return first.value().compareTo(second.value());
    }
    if (left instanceof Constant.Big big) {
      return compareBigInt(big.value(), right);
    }
    if (right instanceof Constant.Big big) {
      return -compareBigInt(big.value(), left);
    }
    double first = Conversions.toNumber(left);
    double second = Conversions.toNumber(right);
    return first == second ? 0 : first - second;
  }

  private static double compareBigInt(BigInteger left, Constant right) {
    if (right instanceof Constant.Big big) {
      return left.compareTo(big.value());
    }
    if (right instanceof Constant.Str string) {
      BigInteger parsed = NumberText.parseBigInt(string.value());
      return parsed == null ? Double.NaN : left.compareTo(parsed);
    }
    double number = Conversions.toNumber(right);
    return Double.isFinite(number)
        ? new BigDecimal(left).compareTo(new BigDecimal(number))
        : -number;
  }
}
