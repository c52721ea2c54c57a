package org.purelog.frontend.parse;

import org.jspecify.annotations.Nullable;

/** Reads the characters, escapes and names of a pattern. After a fault it has no more to give. */
final class RegExpReader {
  /** What {@link #character} gives for an escape that stands for many. */
  static final int CLASS = -1;

  private static final int ABSENT = -2;
  private static final String CONTROL_ESCAPES = "tnvfr";
  private static final int JOINER = 0x200D;
  private static final int NON_JOINER = 0x200C;

  private final String text;
  private final boolean unicode;
  private int groups;
  private boolean hasNames;
  private int offset;
  private @Nullable String fault;

  RegExpReader(String text, boolean unicode) {
    this.text = text;
    this.unicode = unicode;
    // What an escape means depends on groups that may come after it.
    boolean inClass = false;
    for (; hasMore(); offset++) {
      if (sees("\\")) {
        offset++;
      } else if (sees("[") || sees("]")) {
        inClass = sees("[");
      } else if (!inClass && sees("(")) {
        boolean named = sees("(?<") && !sees("(?<=") && !sees("(?<!");
        hasNames |= named;
        groups += named || !sees("(?") ? 1 : 0;
      }
    }
    offset = 0;
  }

  boolean unicode() {
    return unicode;
  }

  /** Whether {@code \k} starts a named reference. */
  boolean hasNames() {
    return hasNames || unicode;
  }

  @Nullable String fault() {
    return fault;
  }

  /** Records the first condition that does not hold, and gives the condition back. */
  boolean require(boolean condition, String complaint) {
    if (!condition && fault == null) {
      fault = complaint;
    }
    return condition;
  }

  boolean hasMore() {
    return fault == null && offset < text.length();
  }

  int offset() {
    return offset;
  }

  void rewind(int earlier) {
    offset = earlier;
  }

  boolean sees(String expected) {
    return text.startsWith(expected, offset);
  }

  boolean eat(String expected) {
    boolean seen = sees(expected);
    offset += seen ? expected.length() : 0;
    return seen;
  }

  boolean eatAny(String candidates) {
    boolean seen = hasMore() && candidates.indexOf(text.charAt(offset)) >= 0;
    offset += seen ? 1 : 0;
    return seen;
  }

  /** Reads up to a delimiter and past it. */
  String upTo(char delimiter) {
    int start = offset;
    int end = text.indexOf(delimiter, start);
    offset = end < 0 ? text.length() : end + 1;
    return require(end >= 0, "a missing " + delimiter) ? text.substring(start, end) : "";
  }

  /** Reads a number, or gives a negative one if no digit is next. */
  double decimal() {
    return number(10, 1, Integer.MAX_VALUE);
  }

  /** Reads the rest of a class that may hold classes. */
  void skipNestedClass() {
    for (int depth = 1; depth > 0 && require(hasMore(), "a class is not closed"); offset++) {
      depth += sees("[") ? 1 : sees("]") ? -1 : 0;
      offset += sees("\\") ? 1 : 0;
    }
  }

  /** Reads a group's name and its closing bracket. */
  String groupName() {
    StringBuilder name = new StringBuilder();
    while (!eat(">") && require(hasMore(), "a bad group name")) {
      int point = eat("\\u") ? unicodeEscape(true) : next(true);
      boolean part =
          point == JOINER
              || point == NON_JOINER
              || (Character.isUnicodeIdentifierPart(point)
                  && !Character.isIdentifierIgnorable(point));
      boolean valid = name.isEmpty() ? Character.isUnicodeIdentifierStart(point) : part;
      if (require(valid || point == '$' || point == '_', "a bad group name")) {
        name.appendCodePoint(point);
      }
    }
    require(!name.isEmpty(), "a bad group name");
    return name.toString();
  }

  /** Reads a character or an escape, and gives its value or {@link #CLASS}. */
  int character(boolean inClass) {
    if (!eat("\\")) {
      return next(unicode);
    }
    int start = offset;
    int value = escape(inClass);
    if (value != ABSENT) {
      return value;
    }
    offset = start;
    if (sees("c") && !unicode) {
      return '\\';
    }
    value = next(unicode);
    boolean quotable = "^$\\.*+?()[]{}|/".indexOf(value) >= 0 || (inClass && value == '-');
    require(unicode ? quotable : value != 'k' || !hasNames, "a bad escape");
    return value;
  }

  private int escape(boolean inClass) {
    if (eatAny("dDsSwW")) {
      return CLASS;
    } else if (unicode && (eat("p{") || eat("P{"))) {
      return upTo('}').isEmpty() ? ABSENT : CLASS;
    } else if (eatAny(CONTROL_ESCAPES)) {
      return '\t' + CONTROL_ESCAPES.indexOf(text.charAt(offset - 1));
    } else if (eat("b")) {
      return '\b';
    } else if (eat("c")) {
      int letter = hasMore() ? next(false) : ABSENT;
      boolean legacy = inClass && !unicode && (letter == '_' || digit(letter, 10) >= 0);
      return legacy || digit(letter, 36) >= 10 ? letter % 32 : ABSENT;
    } else if (eat("x")) {
      return (int) number(16, 2, 2);
    } else if (eat("u")) {
      return unicodeEscape(unicode);
    } else if (!unicode) {
      return (int) number(8, 1, hasMore() && text.charAt(offset) < '4' ? 3 : 2);
    } else if (eat("0")) {
      return decimal() < 0 ? 0 : ABSENT;
    }
    double group = decimal();
    return !inClass && group > 0 && group <= groups ? CLASS : ABSENT;
  }

  private int unicodeEscape(boolean codePoints) {
    if (codePoints && eat("{")) {
      double point = number(16, 1, Integer.MAX_VALUE);
      return eat("}") && point <= Character.MAX_CODE_POINT ? (int) point : ABSENT;
    }
    int unit = (int) number(16, 4, 4);
    int end = offset;
    if (codePoints && unit >= 0 && Character.isHighSurrogate((char) unit) && eat("\\u")) {
      int low = (int) number(16, 4, 4);
      if (low >= 0 && Character.isLowSurrogate((char) low)) {
        return Character.toCodePoint((char) unit, (char) low);
      }
    }
    offset = end;
    return unit;
  }

  private double number(int radix, int fewestDigits, int mostDigits) {
    double value = 0;
    int digits = 0;
    for (; digits < mostDigits && hasMore() && digit(text.charAt(offset), radix) >= 0; digits++) {
      value = value * radix + digit(text.charAt(offset++), radix);
    }
    return digits < fewestDigits ? ABSENT : value;
  }

  private static int digit(int unit, int radix) {
    return unit >= 0 && unit < 0x80 ? Character.digit(unit, radix) : -1;
  }

  private int next(boolean codePoint) {
    if (!require(hasMore(), "the pattern ends too soon")) {
      return 0;
    }
    int value = codePoint ? text.codePointAt(offset) : text.charAt(offset);
    offset += Character.charCount(value);
    return value;
  }
}
