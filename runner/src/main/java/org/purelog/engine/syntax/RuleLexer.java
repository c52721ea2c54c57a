package org.purelog.engine.syntax;

import java.util.Set;
import org.purelog.engine.syntax.Token.Kind;
import org.purelog.source.InputException;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;

/** Splits one file into Soufflé's tokens, those of refused features included. */
final class RuleLexer {
  private static final Set<String> RESERVED =
      words(
          "_ as autoinc band bnot bor brie bshl bshr bshru btree btree_delete bxor cat contains"
              + " count debug_delta eqrel false inline input land lnot lor lxor magic match max"
              + " mean min nil no_inline no_magic ord output overridable printsize range"
              + " recursive_iteration_cnt stateful strlen substr sum to_float to_number to_string"
              + " to_unsigned true __FILE__ __INCL__ __LINE__");
  private static final Set<String> DIRECTIVES =
      words(
          ".comp .decl .functor .include .init .input .lattice .limitsize .number_type .once"
              + " .output .override .plan .pragma .printsize .symbol_type .type");
  private static final Set<String> PAIRS = words(":- <: <= >= != -> :: @!");
  private static final String CHOICE = "choice-domain";

  private final RuleSource source;
  private final String text;

  /** The text with two NULs after it, so that looking ahead needs no test of the length. */
  private final char[] characters;

  private final StringBuilder comment = new StringBuilder();
  private int commentLine = -1;
  private int tokenLine;
  private int at;
  private int line = 1;
  private int lineStart;

  RuleLexer(RuleSource source) {
    this.source = source;
    this.text = SourceReader.withUnixLineEnds(source.text());
    this.characters = new char[text.length() + 2];
    text.getChars(0, text.length(), characters, 0);
    if (characters[0] == '\uFEFF') {
      at = 1;
      lineStart = 1;
    }
    if (text.startsWith("#!", at)) {
      at = endOfLine();
    }
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  Token next() {
    skipSpace();
    tokenLine = line;
    char first = characters[at];
    if (at >= text.length()) {
      return take(Kind.END, "");
    } else if (isDigit(first)) {
      return take(Kind.NUMBER, text.substring(at, endOfNumber()));
    } else if (isWordPart(first)) {
      String word = text.substring(at, endOfWord(at));
      if (word.equals("choice") && text.startsWith(CHOICE, at)) {
        return take(Kind.MARK, CHOICE);
      }
      return take(RESERVED.contains(word) ? Kind.MARK : Kind.NAME, word);
    } else if (first == '"') {
      return string();
    }
    return mark(first);
  }

  private Token mark(char first) {
    switch (first) {
      case '(':
        return take(Kind.MARK, "(");
      case ')':
        return take(Kind.MARK, ")");
      case ',':
        return take(Kind.MARK, ",");
      case '.':
        int end = endOfWord(at + 1);
        String word = text.substring(at, end);
        return characters[end] != '(' && DIRECTIVES.contains(word)
            ? take(Kind.DIRECTIVE, word)
            : take(Kind.MARK, ".");
      case '#':
        Token directive = take(Kind.DIRECTIVE, "#");
        at = endOfLine();
        return directive;
      default:
        String pair = new String(characters, at, 2);
        if (PAIRS.contains(pair)) {
          return take(Kind.MARK, pair);
        } else if ("|[]$+-:;=!*/^%{}<>@".indexOf(first) >= 0) {
          return take(Kind.MARK, String.valueOf(first));
        }
        String hint = first == '\'' || first == '`' ? "; write a string in double quotes" : "";
        throw error("unexpected character " + describe(text.codePointAt(at)) + hint);
    }
  }

  private static String describe(int point) {
    return point > ' ' && point < 0x7F ? "'" + (char) point + "'" : String.format("U+%04X", point);
  }

  private Token take(Kind kind, String spelling) {
    String above = kind == Kind.DIRECTIVE && commentLine == line - 1 ? comment.toString() : "";
    Token token = new Token(kind, spelling, source, line, at - lineStart + 1, above);
    at += spelling.length();
    return token;
  }

  private void skipSpace() {
    while (true) {
      char character = characters[at];
      if (character == ' ' || character >= '\t' && character <= '\f') {
        advance();
      } else if (character == '/' && characters[at + 1] == '/') {
        lineComment();
      } else if (character == '/' && characters[at + 1] == '*') {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw error("this comment is never closed");
        }
        while (at < end + 2) {
          advance();
        }
      } else {
        return;
      }
    }
  }

  private void advance() {
    if (characters[at++] == '\n') {
      line++;
      lineStart = at;
    }
  }

  private void lineComment() {
    int end = endOfLine();
    if (tokenLine != line) {
      if (commentLine == line - 1) {
        comment.append('\n');
      } else {
        comment.setLength(0);
      }
      comment.append(text.substring(at + 2, end).trim());
      commentLine = line;
    }
    at = end;
  }

  private int endOfLine() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private Token string() {
    Position start = position();
    StringBuilder value = new StringBuilder();
    for (at++; characters[at] != '"'; advance()) {
      if (at >= text.length()) {
        throw new InputException(start, "this string is never closed");
      } else if (characters[at] == '\0') {
        throw error("unexpected character " + describe(0));
      } else if (characters[at] == '\\') {
        int escape = "\"'\\abfnrtv".indexOf(characters[at + 1]);
        if (escape < 0) {
          throw error("unknown escape in a string; a backslash is written \\\\");
        }
        value.append("\"'\\\7\b\f\n\r\t\13".charAt(escape));
        at++;
      } else {
        value.append(characters[at]);
      }
    }
    at++;
    return new Token(Kind.STRING, value.toString(), source, start.line(), start.column(), "");
  }

  private int endOfNumber() {
    int radix = Numerals.radix(text, at);
    int end = endOfDigits(radix == 10 ? at : at + 2, radix);
    if (characters[end] == 'u') {
      return end + 1;
    }
    while (radix == 10 && characters[end] == '.' && isDigit(characters[end + 1])) {
      end = endOfDigits(end + 1, radix);
    }
    return end;
  }

  private int endOfDigits(int start, int radix) {
    int end = start;
    while (Numerals.digit(characters[end], radix) >= 0) {
      end++;
    }
    return end;
  }

  private int endOfWord(int start) {
    int end = start;
    while (isWordPart(characters[end])) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  private static boolean isWordPart(char character) {
    return character >= 'a' && character <= 'z'
        || character == '_'
        || character >= 'A' && character <= 'Z'
        || character >= '0' && character <= '9'
        || character == '?';
  }

  private Position position() {
    return new Position(source.origin(), line, at - lineStart + 1);
  }

  private InputException error(String message) {
    return new InputException(position(), message);
  }
}
