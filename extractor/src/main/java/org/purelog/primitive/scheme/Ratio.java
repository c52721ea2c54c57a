package org.purelog.primitive.scheme;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** An exact number, in lowest terms and with a positive denominator. */
record Ratio(BigInteger numerator, BigInteger denominator) implements Comparable<Ratio> {

  static Ratio of(BigInteger integer) {
    return new Ratio(integer, BigInteger.ONE);
  }

  /**
   * The quotient.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  static Ratio of(BigInteger numerator, BigInteger denominator) {
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    } else if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger common = numerator.gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    return new Ratio(numerator.divide(common), denominator.divide(common));
  }

  static Ratio of(BigDecimal decimal) {
    return decimal.scale() <= 0
        ? of(decimal.toBigInteger())
        : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  int bits() {
    return Math.max(numerator.bitLength(), denominator.bitLength());
  }

  Ratio plus(Ratio other) {
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Ratio negated() {
    return new Ratio(numerator.negate(), denominator);
  }

  Ratio times(Ratio other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Ratio inverse() {
    return of(denominator, numerator);
  }

  BigInteger rounded(RoundingMode mode) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), 0, mode).toBigInteger();
  }

  double approximate() {
    return isInteger()
        ? numerator.doubleValue()
        : new BigDecimal(numerator)
            .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
            .doubleValue();
  }

  @Override
  public int compareTo(Ratio other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }
}
