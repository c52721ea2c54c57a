package org.purelog.primitive.scheme;

import static org.purelog.primitive.scheme.SchemeValues.character;
import static org.purelog.primitive.scheme.SchemeValues.codePoint;
import static org.purelog.primitive.scheme.SchemeValues.natural;
import static org.purelog.primitive.scheme.SchemeValues.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;

/** The leaves on characters, and on the text that a string holds. Indices count code points. */
final class TextLeaves {
  private TextLeaves() {}

  /** The result, or null if the leaf is none of these. */
  static @Nullable Constant compute(String name, List<Constant> in) {
    Constant first = in.isEmpty() ? Constant.Keyword.UNDEFINED : in.getFirst();
    return switch (name) {
      case "%char?" -> Constant.of(SchemeValues.isCharacter(first));
      case "char->integer" -> SchemeValues.of(codePoint(first));
      case "integer->char" -> character(natural(first));
      case "char-upcase" -> character(Character.toUpperCase(codePoint(first)));
      case "char-downcase" -> character(Character.toLowerCase(codePoint(first)));
      case "char-alphabetic?" -> Constant.of(Character.isAlphabetic(codePoint(first)));
      case "char-numeric?" -> Constant.of(Character.isDigit(codePoint(first)));
      case "char-whitespace?" -> Constant.of(Character.isWhitespace(codePoint(first)));
      case "char-upper-case?" -> Constant.of(Character.isUpperCase(codePoint(first)));
      case "char-lower-case?" -> Constant.of(Character.isLowerCase(codePoint(first)));
      case "digit-value" ->
          Character.isDigit(codePoint(first))
              ? SchemeValues.of(Character.digit(codePoint(first), 10))
              : Constant.Keyword.FALSE;
      case "char=?", "char<?", "char>?", "char<=?", "char>=?" ->
          Constant.of(areOrdered(name.substring("char".length(), name.length() - 1), in));
      case "%text-ordered?" ->
          Constant.of(
              SchemeLeaves.holds(
                  text(first), Arrays.compare(codePoints(in.get(1)), codePoints(in.get(2)))));
      case "%text-length" -> SchemeValues.of(length(text(first)));
      case "%text-ref" -> character(text(first).codePointAt(offset(text(first), in.get(1))));
      case "%subtext" ->
          new Constant.Str(
              text(first)
                  .substring(offset(text(first), in.get(1)), offset(text(first), in.get(2))));
      case "%text-append" -> new Constant.Str(text(first) + text(in.get(1)));
      case "%text-repeat" ->
          new Constant.Str(Character.toString(codePoint(first)).repeat(natural(in.get(1))));
      case "%text-upcase" -> new Constant.Str(text(first).toUpperCase(Locale.ROOT));
      case "%text-downcase" -> new Constant.Str(text(first).toLowerCase(Locale.ROOT));
      case "%number->text" -> new Constant.Str(SchemeNumerals.format(first, natural(in.get(1))));
      case "%text->number" ->
          Objects.requireNonNullElse(
              SchemeNumerals.parse(text(first), natural(in.get(1))), Constant.Keyword.FALSE);
      default -> null;
    };
  }

  private static boolean areOrdered(String relation, List<Constant> in) {
    boolean ordered = true;
    for (int index = 1; index < in.size(); index++) {
      ordered &=
          SchemeLeaves.holds(relation, codePoint(in.get(index - 1)) - codePoint(in.get(index)));
    }
    return ordered;
  }

  private static int[] codePoints(Constant value) {
    return text(value).codePoints().toArray();
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  private static int offset(String text, Constant index) {
    boolean narrow = length(text) == text.length();
    return narrow ? natural(index) : text.offsetByCodePoints(0, natural(index));
  }
}
