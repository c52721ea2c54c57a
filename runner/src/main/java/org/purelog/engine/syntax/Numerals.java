package org.purelog.engine.syntax;

import org.purelog.facts.Column;

/** Reads whole numbers as Soufflé does, in rules and in {@code to_number}. */
public final class Numerals {
  private static final long UNSIGNED_MAXIMUM = 0xFFFF_FFFFL;

  private Numerals() {}

  /**
   * The number at the start of a text, in decimal or after {@code 0x} or {@code 0b}.
   *
   * @throws NumberFormatException if there is none, or the type cannot hold it
   */
  public static int leading(String text, Column.Type type) {
    int at = 0;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean negative = text.startsWith("-", at);
    if (negative || text.startsWith("+", at)) {
      at++;
    }
    int radix = at == (negative ? 1 : 0) ? radix(text, at) : 10;
    int start = radix == 10 ? at : at + 2;
    int end = start;
    while (end < text.length() && digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    long magnitude = Long.parseLong(text, start, end, radix);
    long value = negative ? -magnitude : magnitude;
    if (type == Column.Type.UNSIGNED
        ? negative || value > UNSIGNED_MAXIMUM
        : value != (int) value) {
      throw new NumberFormatException(text);
    }
    return (int) value;
  }

  static int radix(String text, int at) {
    int radix = text.startsWith("0x", at) ? 16 : text.startsWith("0b", at) ? 2 : 10;
    return at + 2 < text.length() && digit(text.charAt(at + 2), radix) >= 0 ? radix : 10;
  }

  static int digit(char character, int radix) {
    return character < 0x80 ? Character.digit(character, radix) : -1;
  }
}
