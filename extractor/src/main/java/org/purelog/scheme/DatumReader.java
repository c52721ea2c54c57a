package org.purelog.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.primitive.scheme.SchemeNumerals;
import org.purelog.primitive.scheme.SchemeValues;
import org.purelog.source.InputException;
import org.purelog.source.LimitException;
import org.purelog.source.LineMap;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;

/** Reads the external syntax of R7RS. Square brackets count as parentheses. */
final class DatumReader {
  /** A program in administrative normal form nests once for each step of its longest body. */
  private static final int DEEPEST = 20_000;

  private static final String DELIMITERS = "()[]\";|";
  private static final Pattern COMPLEX =
      Pattern.compile("([+-]?[\\d.][\\d./e]*)?([+-][\\d./e]*i|@[+-]?[\\d.][\\d./e]*)");
  private static final Pattern SCALAR = Pattern.compile("(10|0?\\p{XDigit})?\\p{XDigit}{1,4}");
  private static final Map<String, Character> NAMED_CHARACTERS =
      Map.of(
          "alarm",
          '\7',
          "backspace",
          '\b',
          "delete",
          '\177',
          "escape",
          '\33',
          "newline",
          '\n',
          "null",
          '\0',
          "nul",
          '\0',
          "return",
          '\r',
          "space",
          ' ',
          "tab",
          '\t');

  private final String text;

  /** Null for the library, whose code has no positions. */
  private final @Nullable LineMap lines;

  private int offset;
  private int depth;
  private boolean foldsCase;

  private DatumReader(@Nullable String file, String text) {
    this.text = SourceReader.withUnixLineEnds(text);
    this.lines = file == null ? null : new LineMap(file, this.text);
  }

  /**
   * All the data of a text.
   *
   * @param file what positions call the text, or null if it is to have none
   */
  static List<Datum> read(@Nullable String file, String text) {
    DatumReader reader = new DatumReader(file, text);
    if (text.startsWith("#!/") || text.startsWith("#! ")) {
      reader.skipLine();
    }
    List<Datum> data = new ArrayList<>();
    while (reader.hasMore()) {
      data.add(reader.datum());
    }
    return data;
  }

  private Position here() {
    return lines == null ? Position.NONE : lines.position(offset);
  }

  private boolean take(String expected) {
    boolean found = text.startsWith(expected, offset);
    offset += found ? expected.length() : 0;
    return found;
  }

  /** Passes blanks, comments and directives, and tells whether anything follows. */
  private boolean hasMore() {
    while (offset < text.length()) {
      Position start = here();
      if (Character.isWhitespace(text.charAt(offset))) {
        offset++;
      } else if (take(";")) {
        skipLine();
      } else if (take("#|")) {
        skipBlockComment(start);
      } else if (take("#;")) {
        following(start, "#;");
      } else if (take("#!fold-case")) {
        foldsCase = true;
      } else if (take("#!no-fold-case")) {
        foldsCase = false;
      } else {
        return true;
      }
    }
    return false;
  }

  private void skipLine() {
    int end = text.indexOf('\n', offset);
    offset = end < 0 ? text.length() : end;
  }

  private void skipBlockComment(Position start) {
    for (int open = 1; open > 0; ) {
      if (take("|#")) {
        open--;
      } else if (take("#|")) {
        open++;
      } else if (++offset > text.length()) {
        throw new InputException(start, "this comment is not closed");
      }
    }
  }

  private Datum following(Position start, String mark) {
    if (++depth > DEEPEST) {
      throw tooDeep(start);
    } else if (!hasMore() || isCloser(text.charAt(offset))) {
      throw new InputException(start, "expected a datum after " + mark);
    }
    Datum datum = datum();
    depth--;
    return datum;
  }

  private static boolean isCloser(char character) {
    return character == ')' || character == ']';
  }

  private static LimitException tooDeep(Position start) {
    return new LimitException(start + ": lists are nested more than " + DEEPEST + " deep here");
  }

  private Datum datum() {
    Position start = here();
    if (take("(")) {
      return list(start, ")");
    } else if (take("[")) {
      return list(start, "]");
    } else if (take("#(")) {
      return new Datum.Vector(list(start, ")").asList(0, "a vector without a dot").items(), start);
    } else if (take("'")) {
      return abbreviation("quote", "'", start);
    } else if (take("`")) {
      return abbreviation("quasiquote", "`", start);
    } else if (take(",@")) {
      return abbreviation("unquote-splicing", ",@", start);
    } else if (take(",")) {
      return abbreviation("unquote", ",", start);
    } else if (take("\"")) {
      return new Datum.Text(delimited("\"", start), start);
    } else if (take("|")) {
      return new Datum.Symbol(delimited("|", start), start);
    } else if (take("#\\")) {
      return new Datum.Atom(SchemeValues.character(character(start)), start);
    } else if (isCloser(text.charAt(offset))) {
      throw new InputException(start, "unexpected " + text.charAt(offset));
    }
    return word(token(), start);
  }

  private Datum abbreviation(String name, String mark, Position start) {
    List<Datum> items = List.of(new Datum.Symbol(name, start), following(start, mark));
    return new Datum.Form(items, null, start, here());
  }

  private Datum.Form list(Position start, String closer) {
    if (++depth > DEEPEST) {
      throw tooDeep(start);
    }
    List<Datum> items = new ArrayList<>();
    Datum tail = null;
    boolean dotted = false;
    while (hasMore()) {
      Position next = here();
      if (take(closer)) {
        depth--;
        return new Datum.Form(items, tail, start, here());
      } else if (dotted) {
        throw new InputException(next, "expected " + closer + " after the tail of a dotted list");
      } else if (!items.isEmpty() && isDelimited(offset + 1) && take(".")) {
        dotted = true;
        tail = following(next, "the dot");
        if (tail instanceof Datum.Form rest) {
          items.addAll(rest.items());
          tail = rest.tail();
        }
      } else {
        items.add(datum());
      }
    }
    throw new InputException(start, "this list is not closed");
  }

  private boolean isDelimited(int at) {
    return at >= text.length()
        || Character.isWhitespace(text.charAt(at))
        || DELIMITERS.indexOf(text.charAt(at)) >= 0;
  }

  private String token() {
    int start = offset;
    while (!isDelimited(offset)) {
      offset++;
    }
    String token = text.substring(start, offset);
    return foldsCase ? token.toLowerCase(Locale.ROOT) : token;
  }

  private static Datum word(String token, Position start) {
    Constant value =
        switch (token.toLowerCase(Locale.ROOT)) {
          case "#t", "#true" -> Constant.Keyword.TRUE;
          case "#f", "#false" -> Constant.Keyword.FALSE;
          default -> Character.isLetter(token.charAt(0)) ? null : SchemeNumerals.parse(token, 10);
        };
    if (value != null) {
      return new Datum.Atom(value, start);
    } else if (token.equals(".")) {
      throw new InputException(start, "unexpected dot");
    } else if (token.startsWith("#")) {
      throw new InputException(start, "the syntax `" + token + "` is not supported");
    } else if (COMPLEX.matcher(token).matches()) {
      throw new InputException(start, "the complex number `" + token + "` is not supported");
    }
    return new Datum.Symbol(token, start);
  }

  private int character(Position start) {
    if (offset == text.length()) {
      throw new InputException(start, "expected a character after #\\");
    }
    int first = text.codePointAt(offset);
    if (!Character.isLetter(first) || isDelimited(offset + Character.charCount(first))) {
      offset += Character.charCount(first);
      return first;
    }
    String name = token();
    Character named = NAMED_CHARACTERS.get(name.toLowerCase(Locale.ROOT));
    if (named != null) {
      return named;
    } else if (first == 'x' && SCALAR.matcher(name.substring(1)).matches()) {
      return Integer.parseInt(name.substring(1), 16);
    }
    throw new InputException(start, "there is no character named `" + name + "`");
  }

  /** The rest of a string, or of a symbol between bars. */
  private String delimited(String closer, Position start) {
    StringBuilder value = new StringBuilder();
    while (offset < text.length()) {
      if (take(closer)) {
        return value.toString();
      } else if (text.charAt(offset) == '\\' && offset + 1 < text.length()) {
        escape(value);
      } else {
        value.append(text.charAt(offset++));
      }
    }
    throw new InputException(start, "this " + closer + " is not closed");
  }

  private void escape(StringBuilder value) {
    Position start = here();
    int simple = "abtnr\"\\|".indexOf(text.charAt(++offset));
    if (simple >= 0) {
      value.append("\7\b\t\n\r\"\\|".charAt(simple));
      offset++;
    } else if (take("x")) {
      String digits = token();
      if (!SCALAR.matcher(digits).matches() || !take(";")) {
        throw new InputException(start, "expected a code point and a semicolon, as in \\x41;");
      }
      value.appendCodePoint(Integer.parseInt(digits, 16));
    } else {
      skipIndent();
      if (!take("\n")) {
        throw new InputException(start, "unknown escape");
      }
      skipIndent();
    }
  }

  private void skipIndent() {
    while (text.startsWith(" ", offset) || text.startsWith("\t", offset)) {
      offset++;
    }
  }
}
