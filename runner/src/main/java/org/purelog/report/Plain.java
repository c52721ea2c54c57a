package org.purelog.report;

/** Keeps text from the analysed program inert, wherever it is shown. */
public final class Plain {
  private Plain() {}

  /** One line, in which whatever a terminal would obey is spelt out as in JavaScript. */
  public static String text(String text) {
    return escape(text, false);
  }

  /** As {@link #text}, but line feeds and tabs stay. */
  public static String lines(String text) {
    return escape(text, true);
  }

  /** A cell that no spreadsheet takes for a formula. */
  public static String cell(String text) {
    String shown = lines(text);
    String start = shown.stripLeading();
    boolean formula =
        shown.startsWith("\t") || (!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0);
    return formula && !isNumber(shown) ? "'" + shown : shown;
  }

  /** One line in which nothing is markup, a link or the edge of a cell. */
  public static String markdown(String text) {
    return text(text).replaceAll("[\\\\|<&\\[`*]", "\\\\$0");
  }

  /** A count with its noun: "1 function", "2 functions". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Nanoseconds as seconds, to the millisecond. */
  public static String seconds(long nanoseconds) {
    long milliseconds = (nanoseconds + 500_000) / 1_000_000;
    return milliseconds / 1000 + "." + Long.toString(1000 + milliseconds % 1000).substring(1);
  }

  /** Whether a terminal acts on the character, or it changes the order or shape of a line. */
  static boolean isActive(int point) {
    int type = Character.getType(point);
    return type == Character.CONTROL
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR
        || (point >= 0x202A && point <= 0x202E)
        || (point >= 0x2066 && point <= 0x2069);
  }

  /** Whether the text is digits, with perhaps a minus sign and a point. */
  static boolean isNumber(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    for (int at = start; at < text.length(); at++) {
      char character = text.charAt(at);
      if ((character < '0' || character > '9') && character != '.') {
        return false;
      }
    }
    return text.length() > start;
  }

  /** The escape of a character in JavaScript and JSON. */
  static String code(int character) {
    return "\\u" + Integer.toHexString(0x10000 | character).substring(1);
  }

  private static String escape(String text, boolean keepLayout) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      if (!isActive(point) || (keepLayout && (point == '\n' || point == '\t'))) {
        shown.appendCodePoint(point);
      } else {
        shown.append(
            switch (point) {
              case '\n' -> "\\n";
              case '\t' -> "\\t";
              case '\r' -> "\\r";
              default -> code(point);
            });
      }
    }
    return shown.toString();
  }
}
