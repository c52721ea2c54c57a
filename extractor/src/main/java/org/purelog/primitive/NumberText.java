package org.purelog.primitive;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.dtoa.DoubleFormatter;

/** Numbers to and from decimal text, as the language's own conversions do it. */
public final class NumberText {
  private static final double LARGEST_EXACT_INTEGER = 9007199254740992.0;

  private NumberText() {}

  /** Number::toString in base ten. */
  public static String format(double value) {
    if (value == Math.rint(value) && Math.abs(value) <= LARGEST_EXACT_INTEGER) {
      return Long.toString((long) value);
    }
    return Double.isFinite(value) ? DoubleFormatter.toString(value) : Double.toString(value);
  }

  /** StringToNumber. */
  static double parse(String source) {
    String text = trim(source, true, true);
    if (text.isEmpty()) {
      return 0;
    }
    if (radix(text) != 10) {
      BigInteger integer = parseBigInt(text);
      return integer == null ? Double.NaN : integer.doubleValue();
    }
    return decimalEnd(text) == text.length() ? Double.parseDouble(text) : Double.NaN;
  }

  /** The value of {@code parseFloat}. */
  static double parsePrefix(String source) {
    String text = trim(source, true, false);
    int end = decimalEnd(text);
    return end == 0 ? Double.NaN : Double.parseDouble(text.substring(0, end));
  }

  /** StringToBigInt, or null if the text is no integer. */
  static @Nullable BigInteger parseBigInt(String source) {
    String text = trim(source, true, true);
    if (text.isEmpty()) {
      return BigInteger.ZERO;
    }
    int radix = radix(text);
    int start = radix == 10 ? afterSign(text, 0) : 2;
    if (start == text.length() || digitsEnd(text, start, radix) != text.length()) {
      return null;
    }
    return new BigInteger(radix == 10 ? text : text.substring(start), radix);
  }

  /** Removes the language's white space and line terminators. */
  static String trim(String text, boolean leading, boolean trailing) {
    int start = 0;
    int end = text.length();
    while (leading && start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (trailing && start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char unit) {
    return (unit >= '\t' && unit <= '\r') || unit == 0xFEFF || Character.isSpaceChar(unit);
  }

  /** The base that a prefix such as {@code 0x} gives a number, or else 10. */
  public static int radix(String text) {
    if (text.length() < 2 || text.charAt(0) != '0') {
      return 10;
    }
    return switch (text.charAt(1)) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  /** The length of the longest prefix that is a decimal literal. */
  private static int decimalEnd(String text) {
    int start = afterSign(text, 0);
    if (text.startsWith("Infinity", start)) {
      return start + "Infinity".length();
    }
    int end = digitsEnd(text, start, 10);
    int digits = end - start;
    if (text.startsWith(".", end)) {
      int fractionEnd = digitsEnd(text, end + 1, 10);
      digits += fractionEnd - end - 1;
      end = fractionEnd;
    }
    if (digits == 0) {
      return 0;
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      int exponent = afterSign(text, end + 1);
      int exponentEnd = digitsEnd(text, exponent, 10);
      return exponentEnd > exponent ? exponentEnd : end;
    }
    return end;
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("+", at) || text.startsWith("-", at) ? at + 1 : at;
  }

  private static int digitsEnd(String text, int start, int radix) {
    int end = start;
    while (end < text.length()
        && text.charAt(end) < 0x80
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }
}
