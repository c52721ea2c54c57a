package org.purelog.models;

import org.purelog.js0.Constant;
import org.purelog.source.InputException;
import org.purelog.source.Position;

/** One line of a model table, read token by token. */
final class Row {
  private static final String PUNCTUATION = "(),=";

  private final String file;
  private final int line;
  private final String text;
  private int offset;
  private int previous;

  Row(String file, int line, String text) {
    this.file = file;
    this.line = line;
    this.text = text;
    skipBlanks();
    previous = offset;
  }

  boolean atEnd() {
    return offset >= text.length();
  }

  /** The next token, or the empty string at the end. A string keeps its quotes. */
  String peek() {
    return text.substring(offset, tokenEnd());
  }

  /** Takes the next token if it is the one given. */
  boolean accept(String token) {
    if (!peek().equals(token)) {
      return false;
    }
    advance();
    return true;
  }

  /** Takes tokens until it has taken the one given; false if there is none. */
  boolean contains(String token) {
    while (!atEnd()) {
      if (advance().equals(token)) {
        return true;
      }
    }
    return false;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw expected("'" + token + "'");
    }
  }

  /** In a list in parentheses, takes what stands before the next item or ends the list. */
  boolean hasItem(boolean first) {
    if (first) {
      return !accept(")");
    } else if (accept(",")) {
      return true;
    }
    expect(")");
    return false;
  }

  /** Takes a token that is no punctuation; {@code what} names it in an error. */
  String word(String what) {
    if (atEnd() || PUNCTUATION.indexOf(text.charAt(offset)) >= 0) {
      throw expected(what);
    }
    return advance();
  }

  /** Takes a list of primitive types, joined by {@code |}. */
  String types() {
    return checkTypes(word("a type"));
  }

  /** Checks that the token just taken is a list of primitive types. */
  String checkTypes(String types) {
    for (String type : types.split("\\|", -1)) {
      switch (type) {
        case "undefined", "null", "boolean", "number", "string", "bigint", "symbol" -> {}
        default ->
            throw error(
                "'"
                    + type
                    + "' is not one of undefined, null, boolean, number, string, bigint, symbol");
      }
    }
    return types;
  }

  /** Takes a literal, a well-known symbol or the id of a built-in. */
  Constant value() {
    String token = word("a value");
    return switch (token) {
      case "undefined" -> Constant.Keyword.UNDEFINED;
      case "null" -> Constant.Keyword.NULL;
      case "true" -> Constant.Keyword.TRUE;
      case "false" -> Constant.Keyword.FALSE;
      case "NaN", "Infinity" -> number(token);
      default -> {
        char first = token.charAt(0);
        if (first == '-' || (first >= '0' && first <= '9')) {
          yield number(token);
        }
        yield first == '"' || token.startsWith("@@") ? key(token) : new Constant.Builtin(token);
      }
    };
  }

  /** The key that a name, a quoted string or a symbol such as {@code @@iterator} stands for. */
  static Constant key(String token) {
    if (token.startsWith("@@")) {
      return new Constant.WellKnown(token.substring(2));
    } else if (!token.startsWith("\"")) {
      return new Constant.Str(token);
    }
    StringBuilder value = new StringBuilder();
    for (int index = 1; index < token.length() - 1; index++) {
      char character = token.charAt(index);
      if (character == '\\') {
        character = token.charAt(++index);
        character = character == 'n' ? '\n' : character == 't' ? '\t' : character;
      }
      value.append(character);
    }
    return new Constant.Str(value.toString());
  }

  /** Where the token that was taken last starts. */
  Position position() {
    return new Position(file, line, previous + 1);
  }

  /** An error at the token that was taken last. */
  InputException error(String message) {
    return new InputException(position(), message);
  }

  /** An error at the next token. */
  InputException expected(String what) {
    String found = atEnd() ? "the end of the line" : "'" + peek() + "'";
    previous = offset;
    return error("expected " + what + ", found " + found);
  }

  private Constant number(String token) {
    try {
      return new Constant.Num(Double.parseDouble(token));
    } catch (NumberFormatException malformed) {
      throw error("'" + token + "' is not a number");
    }
  }

  private String advance() {
    String token = peek();
    previous = offset;
    offset += token.length();
    skipBlanks();
    return token;
  }

  private int tokenEnd() {
    if (atEnd()) {
      return offset;
    } else if (PUNCTUATION.indexOf(text.charAt(offset)) >= 0) {
      return offset + 1;
    } else if (text.charAt(offset) == '"') {
      return stringEnd();
    }
    int end = offset;
    while (end < text.length()
        && !isBlank(text.charAt(end))
        && PUNCTUATION.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private int stringEnd() {
    for (int end = offset + 1; end < text.length(); end++) {
      if (text.charAt(end) == '"') {
        return end + 1;
      } else if (text.charAt(end) == '\\') {
        end++;
      }
    }
    previous = offset;
    throw error("this string is not closed");
  }

  /** Text that was copied from a web page may have no-break spaces. */
  static boolean isBlank(char character) {
    return character <= ' ' || character == '\u00A0';
  }

  private void skipBlanks() {
    while (!atEnd() && isBlank(text.charAt(offset))) {
      offset++;
    }
    if (!atEnd() && text.charAt(offset) == '#') {
      offset = text.length();
    }
  }
}
