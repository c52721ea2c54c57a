package org.purelog.frontend.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.purelog.frontend.parse.Lexeme.Kind;
import org.purelog.source.LineMap;

/**
 * A forgiving tokeniser, for the files that Closure rejects or misreads. It never fails: it only
 * finds the places to bridge, and Closure still judges the result.
 */
final class Lexer {
  private static final List<String> OPERATORS =
      List.of("...", "===", "!==", "=>", "==", "!=", "<=", ">=", "++", "--", "??", "?.");

  private final String text;
  private final boolean module;
  private final Edits edits;
  private final Lexeme first = new Lexeme(Kind.EDGE, "", 0, true);

  /** The {@code class} keywords whose body has not begun. */
  private final Deque<Lexeme> classes = new ArrayDeque<>();

  private Lexeme last = first;
  private Lexeme open = first;
  private int at;
  private boolean startsLine = true;

  private Lexer(String text, boolean module, Edits edits) {
    this.text = text;
    this.module = module;
    this.edits = edits;
  }

  /** The edge before the first token. Space and comments that Closure lacks go to the edits. */
  static Lexeme scan(String text, boolean module, Edits edits) {
    Lexer lexer = new Lexer(text, module, edits);
    for (lexer.skipSpace(); lexer.at < text.length(); lexer.skipSpace()) {
      lexer.scanToken();
    }
    lexer.add(Kind.EDGE, text.length());
    return lexer.first;
  }

  /** The offset of the first bracket that is nested more deeply than a limit, or -1. */
  static int firstPast(int limit, String text) {
    Lexer lexer = new Lexer(text, false, new Edits());
    int depth = 0;
    for (lexer.skipSpace(); lexer.at < text.length(); lexer.skipSpace()) {
      Lexeme outer = lexer.open;
      lexer.scanToken();
      if (lexer.open != outer) {
        depth += lexer.open.parent == outer ? 1 : lexer.open == outer.parent ? -1 : 0;
      }
      if (depth > limit) {
        return lexer.open.start;
      }
    }
    return -1;
  }

  private void skipSpace() {
    while (at < text.length()) {
      char character = text.charAt(at);
      if (Characters.isSpace(character)) {
        startsLine |= LineMap.endsLine(character);
        if (character > 0xFF && !LineMap.endsLine(character)) {
          edits.replace(at, at + 1, " ");
        }
        at++;
      } else if (text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        for (int end = close < 0 ? text.length() : close + 2; at < end; at++) {
          startsLine |= LineMap.endsLine(text.charAt(at));
        }
      } else if (!module && startsLine && text.startsWith("-->", at)) {
        edits.replace(at, at + 2, "//");
        skipLine();
      } else if (text.startsWith("//", at)
          || (at == 0 && text.startsWith("#!"))
          || (!module && text.startsWith("<!--", at))) {
        skipLine();
      } else {
        return;
      }
    }
  }

  private void skipLine() {
    while (at < text.length() && !LineMap.endsLine(text.charAt(at))) {
      at++;
    }
  }

  private void scanToken() {
    int character = text.codePointAt(at);
    switch (character) {
      case '"', '\'' -> add(Kind.STRING, stringEnd());
      case '`' -> scanTemplate(at + 1);
      case '(', '[' -> open = add(Kind.GROUP, at + 1);
      case '{' -> open = add(braceKind(), at + 1);
      case ')', ']', '}' -> close();
      default -> {
        int expressionEnd = character == '/' && !last.endsOperand() ? regularExpressionEnd() : -1;
        if (expressionEnd >= 0) {
          add(Kind.LITERAL, expressionEnd);
        } else if (Characters.isDigit(character)
            || (character == '.' && Characters.isDigit(charAt(at + 1)))) {
          add(Kind.LITERAL, numberEnd());
        } else if (Characters.isNamePart(character) || character == '#' || character == '\\') {
          scanName(character == '#' ? at + 1 : at);
        } else {
          add(Kind.OPERATOR, operatorEnd());
        }
      }
    }
  }

  private void scanName(int from) {
    Lexeme name = add(Kind.NAME, nameEnd(from));
    boolean key = name.isMember() && !name.previous.is("=") && !name.previous.is(":");
    if (name.isWord("class") && !key) {
      classes.push(name);
    }
  }

  private void close() {
    Lexeme closer = add(Kind.CLOSER, at + 1);
    if (open != first) {
      while (!classes.isEmpty() && classes.element().parent == open) {
        classes.pop();
      }
      closer.partner = open;
      open.partner = closer;
      open = open.parent;
      closer.parent = open;
      if (closer.partner.is("${")) {
        scanTemplate(at);
      }
    }
  }

  private Kind braceKind() {
    if (!classes.isEmpty() && classes.element().parent == open && !last.is("extends")) {
      classes.pop();
      return Kind.CLASS_BODY;
    }
    boolean block =
        last.endsOperand()
            || last.endsGroup()
            || last.kind == Kind.BLOCK
            || last.is("=>")
            || last.is("else")
            || last.is("do")
            || ((last.is(";") || last.is(":")) && (open == first || open.kind == Kind.BLOCK));
    return block ? Kind.BLOCK : Kind.OBJECT;
  }

  private void scanTemplate(int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) != '`' && !text.startsWith("${", end)) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    if (text.startsWith("${", end)) {
      add(Kind.TEMPLATE, end);
      open = add(Kind.GROUP, end + 2);
    } else {
      add(Kind.TEMPLATE, end + 1);
    }
  }

  private int stringEnd() {
    int end = at + 1;
    while (end < text.length() && charAt(end) != text.charAt(at) && charAt(end) != '\n') {
      end += text.startsWith("\\\r\n", end) ? 3 : charAt(end) == '\\' ? 2 : 1;
    }
    return end + 1;
  }

  /** The end of the regular expression that starts here, or -1 if its line holds none. */
  private int regularExpressionEnd() {
    boolean inClass = false;
    for (int end = at + 1; end < text.length() && !LineMap.endsLine(charAt(end)); end++) {
      char character = text.charAt(end);
      if (character == '\\') {
        end++;
      } else if (character == '[' || character == ']') {
        inClass = character == '[';
      } else if (character == '/' && !inClass) {
        return nameEnd(end + 1);
      }
    }
    return -1;
  }

  private int numberEnd() {
    int end = nameEnd(at);
    return charAt(end) == '.' ? nameEnd(end + 1) : end;
  }

  private int nameEnd(int from) {
    int end = from;
    while (end < text.length()) {
      int character = text.codePointAt(end);
      if (text.startsWith("\\u{", end)) {
        end = hexDigitsEnd(end + 3) + 1;
      } else if (character == '\\' || Characters.isNamePart(character)) {
        end += Character.charCount(character);
      } else {
        break;
      }
    }
    return end;
  }

  private int hexDigitsEnd(int from) {
    int end = from;
    while (Character.digit(charAt(end), 16) >= 0) {
      end++;
    }
    return end;
  }

  private int operatorEnd() {
    for (String operator : OPERATORS) {
      if (text.startsWith(operator, at)
          && !(operator.equals("?.") && Characters.isDigit(charAt(at + 2)))) {
        return at + operator.length();
      }
    }
    return at + Character.charCount(text.codePointAt(at));
  }

  private Lexeme add(Kind kind, int wantedEnd) {
    int end = Math.min(wantedEnd, text.length());
    Lexeme token = new Lexeme(kind, text.substring(at, end), at, startsLine);
    token.parent = open;
    token.previous = last;
    last.next = token;
    last = token;
    at = end;
    startsLine = false;
    return token;
  }

  private char charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }
}
