package org.purelog.primitive;

import java.math.BigInteger;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Constant;
import org.purelog.js0.UnaryOperator;

/** JavaScript's operators on primitives. Each may throw a {@link PrimitiveError}. */
public final class Operators {
  /** The longest string that Node makes. */
  static final int LONGEST_STRING = (1 << 29) - 24;

  /** The most bits that Node gives a BigInt. */
  private static final long LONGEST_BIGINT = 1 << 30;

  private Operators() {}

  /** Applies a unary operator. */
  public static Constant unary(UnaryOperator operator, Constant operand) {
    return switch (operator) {
      case NOT -> Constant.of(!Conversions.toBoolean(operand));
      case TYPEOF -> new Constant.Str(Conversions.typeOf(operand));
      case TO_NUMBER -> new Constant.Num(Conversions.toNumber(operand));
      case TO_NUMERIC -> Conversions.toNumeric(operand);
      case TO_STRING ->
          operand instanceof Constant.Str ? operand : new Constant.Str(Conversions.toText(operand));
      case TO_KEY -> operand;
      case NEGATE ->
          operand instanceof Constant.Big big
              ? new Constant.Big(big.value().negate())
              : new Constant.Num(-Conversions.toNumber(operand));
      case BITWISE_NOT ->
          operand instanceof Constant.Big big
              ? new Constant.Big(big.value().not())
              : new Constant.Num(~Conversions.toInt32(Conversions.toNumber(operand)));
      case INCREMENT -> step(operand, 1);
      case DECREMENT -> step(operand, -1);
    };
  }

  /** Applies a binary operator other than {@code in} and {@code instanceof}. */
  public static Constant binary(BinaryOperator operator, Constant left, Constant right) {
    return switch (operator) {
      case STRICT_EQUAL -> Constant.of(Comparisons.strictlyEqual(left, right));
      case STRICT_NOT_EQUAL -> Constant.of(!Comparisons.strictlyEqual(left, right));
      case EQUAL -> Constant.of(Comparisons.looselyEqual(left, right));
      case NOT_EQUAL -> Constant.of(!Comparisons.looselyEqual(left, right));
      case LESS -> Constant.of(Comparisons.compare(left, right) < 0);
      case LESS_OR_EQUAL -> Constant.of(Comparisons.compare(left, right) <= 0);
      case GREATER -> Constant.of(Comparisons.compare(left, right) > 0);
      case GREATER_OR_EQUAL -> Constant.of(Comparisons.compare(left, right) >= 0);
      default -> arithmetic(operator, left, right);
    };
  }

  private static Constant step(Constant operand, int by) {
    return operand instanceof Constant.Big big
        ? new Constant.Big(big.value().add(BigInteger.valueOf(by)))
        : new Constant.Num(Conversions.toNumber(operand) + by);
  }

  private static Constant arithmetic(BinaryOperator operator, Constant left, Constant right) {
    if (left instanceof Constant.Num first && right instanceof Constant.Num second) {
      return new Constant.Num(onNumbers(operator, first.value(), second.value()));
    }
    if (operator == BinaryOperator.ADD
        && (left instanceof Constant.Str || right instanceof Constant.Str)) {
      String first = Conversions.toText(left);
      String second = Conversions.toText(right);
      if ((long) first.length() + second.length() > LONGEST_STRING) {
        throw PrimitiveError.rangeError("Invalid string length");
      }
      return new Constant.Str(first.concat(second));
    }
    if (left instanceof Constant.Big first && right instanceof Constant.Big second) {
      return new Constant.Big(onBigInts(operator, first.value(), second.value()));
    }
    return new Constant.Num(
        onNumbers(operator, Conversions.toNumber(left), Conversions.toNumber(right)));
  }

  private static double onNumbers(BinaryOperator operator, double left, double right) {
    return switch (operator) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case REMAINDER -> left % right;
      case POWER -> StrictMath.pow(left, right);
      default -> onBits(operator, Conversions.toInt32(left), Conversions.toInt32(right));
    };
  }

  private static double onBits(BinaryOperator operator, int left, int right) {
    return switch (operator) {
      case SHIFT_LEFT -> left << right;
      case SHIFT_RIGHT -> left >> right;
      case SHIFT_RIGHT_UNSIGNED -> Integer.toUnsignedLong(left >>> right);
      case BITWISE_AND -> left & right;
      case BITWISE_OR -> left | right;
      case BITWISE_XOR -> left ^ right;
      default -> throw new IllegalArgumentException(operator + " needs an object");
    };
  }

  private static BigInteger onBigInts(BinaryOperator operator, BigInteger left, BigInteger right) {
    return switch (operator) {
      case ADD -> left.add(right);
      case SUBTRACT -> left.subtract(right);
      case MULTIPLY -> {
        checkBits((double) left.bitLength() + right.bitLength());
        yield left.multiply(right);
      }
      case DIVIDE -> left.divide(divisor(right));
      case REMAINDER -> left.remainder(divisor(right));
      case POWER -> power(left, right);
      case SHIFT_LEFT -> shiftLeft(left, right);
      case SHIFT_RIGHT -> shiftLeft(left, right.negate());
      case BITWISE_AND -> left.and(right);
      case BITWISE_OR -> left.or(right);
      case BITWISE_XOR -> left.xor(right);
      default -> throw PrimitiveError.typeError("BigInts have no unsigned right shift");
    };
  }

  private static BigInteger divisor(BigInteger value) {
    if (value.signum() == 0) {
      throw PrimitiveError.rangeError("Division by zero");
    }
    return value;
  }

  private static BigInteger power(BigInteger base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw PrimitiveError.rangeError("Exponent must be non-negative");
    }
    if (base.abs().bitLength() <= 1) {
      return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
    }
    checkBits((base.abs().bitLength() - 1) * exponent.doubleValue());
    return base.pow(exponent.intValue());
  }

  private static BigInteger shiftLeft(BigInteger value, BigInteger distance) {
    if (value.signum() == 0) {
      return value;
    }
    checkBits(value.bitLength() + distance.doubleValue());
    return value.shiftLeft((int) Math.max(distance.doubleValue(), -value.bitLength()));
  }

  static void checkBits(double bits) {
    if (bits > LONGEST_BIGINT) {
      throw PrimitiveError.rangeError("Maximum BigInt size exceeded");
    }
  }
}
