package org.purelog.engine.embedded;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.purelog.engine.syntax.Functor;
import org.purelog.facts.Column;

/** Soufflé's 32-bit arithmetic, on values as cells hold them. */
final class Numbers {
  private static final int PRINTED_DECIMALS = 6;

  private Numbers() {}

  /** A double holds each of the three numeric types exactly. */
  static double value(Column.Type type, int bits) {
    if (type == Column.Type.FLOAT) {
      return Float.intBitsToFloat(bits);
    }
    return type == Column.Type.UNSIGNED ? Integer.toUnsignedLong(bits) : bits;
  }

  /** Converts as C++ does on x86-64, also what is out of range. */
  static int bits(Column.Type type, double value) {
    if (type == Column.Type.FLOAT) {
      return Float.floatToRawIntBits((float) value);
    } else if (type == Column.Type.UNSIGNED) {
      return Math.abs(value) < 0x1p63 ? (int) (long) value : 0;
    }
    return Math.abs(value) < 0x1p31 ? (int) value : Integer.MIN_VALUE;
  }

  static boolean equal(Column.Type type, int left, int right) {
    return type == Column.Type.FLOAT ? value(type, left) == value(type, right) : left == right;
  }

  /**
   * Applies an operator, {@code min} or {@code max}.
   *
   * @throws ArithmeticException for a division of whole numbers by zero
   */
  static int binary(Functor functor, Column.Type type, int left, int right) {
    boolean unsigned = type == Column.Type.UNSIGNED;
    boolean real = type == Column.Type.FLOAT;
    return switch (functor) {
      case ADD -> real ? bits(type, value(type, left) + value(type, right)) : left + right;
      case SUBTRACT -> real ? bits(type, value(type, left) - value(type, right)) : left - right;
      case MULTIPLY -> real ? bits(type, value(type, left) * value(type, right)) : left * right;
      case DIVIDE ->
          real
              ? bits(type, value(type, left) / value(type, right))
              : unsigned ? Integer.divideUnsigned(left, right) : left / right;
      case REMAINDER -> unsigned ? Integer.remainderUnsigned(left, right) : left % right;
      case POWER -> bits(type, Math.pow(value(type, left), value(type, right)));
      case MIN -> value(type, right) < value(type, left) ? right : left;
      case MAX -> value(type, right) > value(type, left) ? right : left;
      case BIT_AND -> left & right;
      case BIT_OR -> left | right;
      case BIT_XOR -> left ^ right;
      case SHIFT_LEFT -> left << right;
      case SHIFT_RIGHT -> unsigned ? left >>> right : left >> right;
      case SHIFT_RIGHT_UNSIGNED -> left >>> right;
      case LOGICAL_AND -> left != 0 && right != 0 ? 1 : 0;
      case LOGICAL_OR -> left != 0 || right != 0 ? 1 : 0;
      case LOGICAL_XOR -> (left != 0) != (right != 0) ? 1 : 0;
      default -> throw new IllegalArgumentException(functor + " is not binary");
    };
  }

  /** The text that {@code to_string} gives. */
  static String text(Column.Type type, int bits) {
    double value = value(type, bits);
    if (type != Column.Type.FLOAT) {
      return Long.toString((long) value);
    }
    String sign = bits < 0 ? "-" : "";
    if (!Double.isFinite(value)) {
      return sign + (Double.isNaN(value) ? "nan" : "inf");
    }
    BigDecimal exact = new BigDecimal(Math.abs(value));
    return sign + exact.setScale(PRINTED_DECIMALS, RoundingMode.HALF_EVEN).toPlainString();
  }
}
