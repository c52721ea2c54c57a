package org.purelog.frontend.parse;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.LiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralPortionTree;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.purelog.primitive.NumberText;
import org.purelog.source.LineMap;
import org.purelog.source.SourceReader;

/** The values of tokens, which Closure's parser leaves as source text. */
public final class Literals {
  private Literals() {}

  /** The name of an identifier, without escapes; a private name keeps its {@code #}. */
  public static String name(IdentifierToken token) {
    return token.getMaybePrivateValue();
  }

  /** The value of a string literal. */
  public static String string(Token token) {
    String text = token.asLiteral().value;
    return unescape(text.substring(1, text.length() - 1));
  }

  /** The value of an expression that is a string literal or a template without substitutions. */
  public static @Nullable String constantString(ParseTree expression) {
    ParseTree tree = Trees.withoutParentheses(expression);
    if (tree instanceof LiteralExpressionTree literal) {
      return literal.literalToken.type == TokenType.STRING ? string(literal.literalToken) : null;
    }
    return tree instanceof TemplateLiteralExpressionTree template
            && template.operand == null
            && template.elements.size() == 1
        ? cooked((TemplateLiteralPortionTree) template.elements.get(0))
        : null;
  }

  /** The value of a number literal in any base, legacy octal included. */
  public static double number(Token token) {
    String text = token.asLiteral().value.replace("_", "");
    if (NumberText.radix(text) != 10) {
      return integer(text).doubleValue();
    }
    return isLegacyOctal(text) ? new BigInteger(text, 8).doubleValue() : Double.parseDouble(text);
  }

  /** The value of a BigInt literal. */
  public static BigInteger bigInt(Token token) {
    String text = token.asLiteral().value;
    return integer(text.substring(0, text.length() - 1).replace("_", ""));
  }

  /** The pattern of a regular expression literal, between its slashes. */
  public static String pattern(Token token) {
    String text = token.asLiteral().value;
    return text.substring(1, text.lastIndexOf('/'));
  }

  /** The flags of a regular expression literal. */
  public static String flags(Token token) {
    String text = token.asLiteral().value;
    return text.substring(text.lastIndexOf('/') + 1);
  }

  /** The raw text of a part of a template. */
  public static String raw(TemplateLiteralPortionTree portion) {
    return SourceReader.withUnixLineEnds(portion.value.asLiteral().value);
  }

  /** The value of a part of a template, or null if it has an escape that only a tag allows. */
  public static @Nullable String cooked(TemplateLiteralPortionTree portion) {
    String raw = raw(portion);
    return hasValidEscapes(raw, false) ? unescape(raw) : null;
  }

  /** Whether {@link #unescape} takes a text. */
  static boolean hasValidEscapes(String text, boolean allowOctal) {
    for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 2)) {
      char kind = charAt(text, at + 1);
      boolean octal =
          Characters.isDigit(kind) && (kind != '0' || Characters.isDigit(charAt(text, at + 2)));
      if ((octal && !allowOctal) || ((kind == 'x' || kind == 'u') && codePoint(text, at + 1) < 0)) {
        return false;
      }
    }
    return true;
  }

  /** Replaces the escapes of a string, a template or a name. */
  static String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder value = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) == '\\') {
        at = appendEscape(text, at + 1, value);
      } else {
        value.append(text.charAt(at++));
      }
    }
    return value.toString();
  }

  private static int appendEscape(String text, int at, StringBuilder value) {
    char kind = charAt(text, at);
    int simple = "bfnrtv".indexOf(kind);
    if (simple >= 0) {
      value.append("\b\f\n\r\t\013".charAt(simple));
    } else if ((kind == 'x' || kind == 'u') && codePoint(text, at) >= 0) {
      value.appendCodePoint(codePoint(text, at));
      return hexEnd(text, at);
    } else if (isOctal(kind)) {
      int limit = at + (kind <= '3' ? 3 : 2);
      int end = at;
      while (end < limit && isOctal(charAt(text, end))) {
        end++;
      }
      value.append((char) Integer.parseInt(text, at, end, 8));
      return end;
    } else if (kind == '\r' && charAt(text, at + 1) == '\n') {
      return at + 2;
    } else if (!LineMap.endsLine(kind)) {
      value.append(kind);
    }
    return at + 1;
  }

  /** The end of the escape whose letter, x or u, is at an offset. */
  private static int hexEnd(String text, int letter) {
    if (text.charAt(letter) == 'x') {
      return letter + 3;
    }
    return charAt(text, letter + 1) == '{' ? text.indexOf('}', letter) + 1 : letter + 5;
  }

  /** The value of that escape, or -1. */
  private static int codePoint(String text, int letter) {
    int brace = text.startsWith("u{", letter) ? 1 : 0;
    int first = letter + 1 + brace;
    int end = hexEnd(text, letter) - brace;
    int value = first < end ? 0 : -1;
    for (int at = first; at < end; at++) {
      char character = charAt(text, at);
      int digit = character < 0x80 ? Character.digit(character, 16) : -1;
      value = value * 16 + digit;
      if (digit < 0 || value > Character.MAX_CODE_POINT) {
        return -1;
      }
    }
    return value;
  }

  private static BigInteger integer(String text) {
    int radix = NumberText.radix(text);
    return new BigInteger(radix == 10 ? text : text.substring(2), radix);
  }

  private static boolean isLegacyOctal(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (!isOctal(text.charAt(at))) {
        return false;
      }
    }
    return text.length() > 1 && text.charAt(0) == '0';
  }

  private static boolean isOctal(char character) {
    return character >= '0' && character <= '7';
  }

  private static char charAt(String text, int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }
}
