package org.purelog.primitive;

import java.math.BigInteger;
import org.purelog.js0.Constant;

/** The standard's conversions of primitives. A well-known symbol stands for any symbol. */
public final class Conversions {
  private static final double TWO_TO_32 = 4294967296.0;

  private Conversions() {}

  /** ToBoolean; a built-in object is true. */
  public static boolean toBoolean(Constant value) {
    if (value instanceof Constant.Keyword) {
      return value == Constant.Keyword.TRUE;
    }
    if (value instanceof Constant.Num number) {
      return number.value() != 0 && !Double.isNaN(number.value());
    }
    if (value instanceof Constant.Str string) {
      return !string.value().isEmpty();
    }
    return !(value instanceof Constant.Big big) || big.value().signum() != 0;
  }

  /** ToNumber. */
  public static double toNumber(Constant value) {
    if (value instanceof Constant.Num number) {
      return number.value();
    }
    if (value instanceof Constant.Keyword keyword) {
      return switch (keyword) {
        case UNDEFINED -> Double.NaN;
        case NULL, FALSE -> 0;
        case TRUE -> 1;
      };
    }
    if (value instanceof Constant.Str string) {
      return NumberText.parse(string.value());
    }
    String type = value instanceof Constant.Big ? "BigInt" : "Symbol";
    throw PrimitiveError.typeError("Cannot convert a " + type + " value to a number");
  }

  /** ToString. */
  public static String toText(Constant value) {
    if (value instanceof Constant.Str string) {
      return string.value();
    }
    if (value instanceof Constant.Num number) {
      return NumberText.format(number.value());
    }
    if (value instanceof Constant.Keyword keyword) {
      return switch (keyword) {
        case UNDEFINED -> "undefined";
        case NULL -> "null";
        case FALSE -> "false";
        case TRUE -> "true";
      };
    }
    if (value instanceof Constant.Big big) {
      return big.value().toString();
    }
    throw PrimitiveError.typeError("Cannot convert a Symbol value to a string");
  }

  /** ToInt32, whose bits are also those of ToUint32. */
  public static int toInt32(double value) {
    int exact = (int) value;
    return exact == value ? exact : (int) (long) (value % TWO_TO_32);
  }

  /** The value of {@code typeof}. */
  public static String typeOf(Constant value) {
    if (value instanceof Constant.Keyword keyword) {
      return switch (keyword) {
        case UNDEFINED -> "undefined";
        case NULL -> "object";
        case FALSE, TRUE -> "boolean";
      };
    }
    if (value instanceof Constant.Num) {
      return "number";
    }
    if (value instanceof Constant.Str) {
      return "string";
    }
    return value instanceof Constant.Big ? "bigint" : "symbol";
  }

  /** ToIntegerOrInfinity. */
  static double toInteger(Constant value) {
    double number = toNumber(value);
    return Double.isNaN(number) ? 0 : truncate(number) + 0.0;
  }

  static double truncate(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  static Constant toNumeric(Constant value) {
    return value instanceof Constant.Num || value instanceof Constant.Big
        ? value
        : new Constant.Num(toNumber(value));
  }

  static BigInteger toBigInt(Constant value) {
    if (value instanceof Constant.Big big) {
      return big.value();
    }
    if (value instanceof Constant.Str string) {
      BigInteger parsed = NumberText.parseBigInt(string.value());
      if (parsed == null) {
        throw new PrimitiveError(
            "SyntaxError", "Cannot convert " + string.value() + " to a BigInt");
      }
      return parsed;
    }
    if (value == Constant.Keyword.TRUE || value == Constant.Keyword.FALSE) {
      return toBoolean(value) ? BigInteger.ONE : BigInteger.ZERO;
    }
    throw PrimitiveError.typeError(
        "Cannot convert a value of type " + typeOf(value) + " to a BigInt");
  }

  static boolean isNullish(Constant value) {
    return value == Constant.Keyword.UNDEFINED || value == Constant.Keyword.NULL;
  }
}
