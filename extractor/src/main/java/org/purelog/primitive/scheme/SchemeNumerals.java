package org.purelog.primitive.scheme;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.primitive.NumberText;

/** Scheme's numbers as text. */
public final class SchemeNumerals {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d{1,4})?");
  private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9a-z]+(/[0-9a-z]+)?");

  private SchemeNumerals() {}

  /** The real number that a text spells, with any prefixes such as {@code #x}; or else null. */
  public static @Nullable Constant parse(String text, int radix) {
    String digits = text.toLowerCase(Locale.ROOT);
    int base = radix;
    char exactness = ' ';
    for (; digits.length() > 2 && digits.charAt(0) == '#'; digits = digits.substring(2)) {
      switch (digits.charAt(1)) {
        case 'b' -> base = 2;
        case 'o' -> base = 8;
        case 'd' -> base = 10;
        case 'x' -> base = 16;
        case 'e', 'i' -> exactness = digits.charAt(1);
        default -> {
          return null;
        }
      }
    }
    Constant number = unprefixed(digits, base, exactness == 'e');
    return number != null && exactness == 'i'
        ? new Constant.Num(SchemeValues.inexact(number))
        : number;
  }

  private static @Nullable Constant unprefixed(String digits, int radix, boolean exact) {
    if (WHOLE.matcher(digits).matches() && digits.chars().allMatch(it -> fits(it, radix))) {
      String[] parts = digits.split("/");
      BigInteger below = parts.length > 1 ? new BigInteger(parts[1], radix) : BigInteger.ONE;
      return below.signum() == 0
          ? null
          : SchemeValues.of(Ratio.of(new BigInteger(parts[0], radix), below));
    } else if (radix == 10 && DECIMAL.matcher(digits).matches()) {
      return exact
          ? SchemeValues.of(Ratio.of(new BigDecimal(digits)))
          : new Constant.Num(Double.parseDouble(digits));
    }
    return switch (digits) {
      case "+inf.0" -> new Constant.Num(Double.POSITIVE_INFINITY);
      case "-inf.0" -> new Constant.Num(Double.NEGATIVE_INFINITY);
      case "+nan.0", "-nan.0" -> new Constant.Num(Double.NaN);
      default -> null;
    };
  }

  private static boolean fits(int character, int radix) {
    return !Character.isLetterOrDigit(character) || Character.digit(character, radix) >= 0;
  }

  /** The text of a number. An inexact one is always decimal. */
  static String format(Constant number, int radix) {
    if (!(number instanceof Constant.Num(double real))) {
      Ratio exact = SchemeValues.exact(number);
      return exact.numerator().toString(radix)
          + (exact.isInteger() ? "" : "/" + exact.denominator().toString(radix));
    } else if (!Double.isFinite(real)) {
      return Double.isNaN(real) ? "+nan.0" : real > 0 ? "+inf.0" : "-inf.0";
    }
    String text = real == 0 ? Double.toString(real) : NumberText.format(real).replace("e+", "e");
    return text.contains(".") || text.contains("e") ? text : text + ".0";
  }
}
