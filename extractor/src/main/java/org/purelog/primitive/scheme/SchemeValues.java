package org.purelog.primitive.scheme;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.purelog.js0.Constant;

/**
 * How Scheme's atoms are JS0 constants. A symbol is a string, the empty list is {@code null}, an
 * exact integer is a BigInt and an inexact number a number. What JavaScript has no type for is a
 * symbol with a telling name. No value is {@code undefined}, which so marks a missing argument.
 */
public final class SchemeValues {
  /** The value of {@code set!}, and of an {@code if} that takes its missing arm. */
  public static final Constant UNSPECIFIED = new Constant.WellKnown("unspecified");

  private static final String CHARACTER = "character ";
  private static final String FRACTION = "fraction ";

  private SchemeValues() {}

  /** The character of a code point. */
  public static Constant character(int codePoint) {
    return new Constant.WellKnown(CHARACTER + Character.toString(codePoint));
  }

  /**
   * Whether it is an exact number but no integer. Only the concrete machine may hold one: to the
   * others a symbol is no number, so they get "any number" in its place.
   */
  public static boolean isFraction(Constant value) {
    return value instanceof Constant.WellKnown(String name) && name.startsWith(FRACTION);
  }

  static boolean isCharacter(Constant value) {
    return value instanceof Constant.WellKnown(String name) && name.startsWith(CHARACTER);
  }

  static int codePoint(Constant value) {
    if (value instanceof Constant.WellKnown(String name) && name.startsWith(CHARACTER)) {
      return name.codePointAt(CHARACTER.length());
    }
    throw new IllegalArgumentException("expected a character");
  }

  /** An exact integer. */
  public static Constant of(long integer) {
    return new Constant.Big(BigInteger.valueOf(integer));
  }

  static Constant of(Ratio exact) {
    return exact.isInteger()
        ? new Constant.Big(exact.numerator())
        : new Constant.WellKnown(FRACTION + exact.numerator() + "/" + exact.denominator());
  }

  static Ratio exact(Constant value) {
    return switch (value) {
      case Constant.Big(BigInteger integer) -> Ratio.of(integer);
      case Constant.Num(double real) when Double.isFinite(real) -> Ratio.of(new BigDecimal(real));
      case Constant.WellKnown(String name) when name.startsWith(FRACTION) -> {
        int slash = name.indexOf('/');
        yield new Ratio(
            new BigInteger(name.substring(FRACTION.length(), slash)),
            new BigInteger(name.substring(slash + 1)));
      }
      default -> throw new IllegalArgumentException("expected a finite number");
    };
  }

  static double inexact(Constant value) {
    return value instanceof Constant.Num(double real) ? real : exact(value).approximate();
  }

  static BigInteger integer(Constant value) {
    Ratio exact = exact(value);
    if (!exact.isInteger()) {
      throw new IllegalArgumentException("expected an integer");
    }
    return exact.numerator();
  }

  /** An index, a length or a code point. */
  static int natural(Constant value) {
    if (value instanceof Constant.Big(BigInteger integer)
        && integer.signum() >= 0
        && integer.bitLength() < Integer.SIZE) {
      return integer.intValue();
    }
    throw new IllegalArgumentException("expected an exact integer that is not negative");
  }

  /** The name of a symbol, or the characters of a string. */
  static String text(Constant value) {
    if (value instanceof Constant.Str(String text)) {
      return text;
    }
    throw new IllegalArgumentException("expected a symbol");
  }
}
