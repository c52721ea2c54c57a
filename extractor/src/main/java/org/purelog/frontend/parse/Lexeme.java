package org.purelog.frontend.parse;

import java.util.Set;

/** A token of the {@link Lexer}, linked to its neighbours and to the brackets around it. */
final class Lexeme {
  /** What a token is. An opening brace is told apart by what it opens. */
  enum Kind {
    NAME,
    STRING,
    /** A number or a regular expression. */
    LITERAL,
    /** The text of a template up to a substitution or to its end. */
    TEMPLATE,
    OPERATOR,
    /** A parenthesis, a square bracket or the start of a substitution. */
    GROUP,
    BLOCK,
    OBJECT,
    CLASS_BODY,
    CLOSER,
    /** Stands before the first token and after the last, and is its own neighbour there. */
    EDGE
  }

  private static final Set<String> BEFORE_OPERAND =
      Set.of(
          "return",
          "typeof",
          "instanceof",
          "in",
          "of",
          "new",
          "delete",
          "void",
          "throw",
          "case",
          "do",
          "else",
          "yield",
          "await",
          "extends",
          "default",
          "var",
          "let",
          "const");
  private static final Set<String> BEFORE_HEAD =
      Set.of("if", "while", "for", "with", "switch", "catch");

  final Kind kind;
  final String text;
  final int start;
  final boolean startsLine;
  Lexeme previous = this;
  Lexeme next = this;

  /** The bracket that holds this token, or the first edge. */
  Lexeme parent = this;

  /** The matching bracket; any other token is its own. */
  Lexeme partner = this;

  Lexeme(Kind kind, String text, int start, boolean startsLine) {
    this.kind = kind;
    this.text = text;
    this.start = start;
    this.startsLine = startsLine;
  }

  int end() {
    return start + text.length();
  }

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  /** Whether this is the word, and not a property of that name after a dot. */
  boolean isWord(String word) {
    return is(word) && !followsDot();
  }

  boolean followsDot() {
    return previous.is(".") || previous.is("?.");
  }

  /** The next token at the same depth, or the closer of the parent. */
  Lexeme sibling() {
    return kind == Kind.CLOSER ? next : partner.next;
  }

  boolean endsGroup() {
    return kind == Kind.CLOSER || kind == Kind.EDGE;
  }

  boolean isMember() {
    return parent.kind == Kind.OBJECT || parent.kind == Kind.CLASS_BODY;
  }

  /** Whether this is a name that is no binary operator. */
  boolean isPlainName() {
    return kind == Kind.NAME && !is("in") && !is("instanceof");
  }

  boolean opensForHead() {
    return is("(")
        && (previous.isWord("for") || (previous.is("await") && previous.previous.isWord("for")));
  }

  /** Whether this closes the head of {@code if}, {@code while} or their like. */
  boolean closesHead() {
    Lexeme word = partner.previous;
    return is(")")
        && (partner.opensForHead() || (BEFORE_HEAD.contains(word.text) && !word.followsDot()));
  }

  /** Whether an expression may end here, so that a slash after it divides. */
  boolean endsOperand() {
    return switch (kind) {
      case NAME -> followsDot() || !BEFORE_OPERAND.contains(text);
      case STRING, LITERAL, TEMPLATE -> true;
      case OPERATOR -> is("++") || is("--");
      case CLOSER -> partner.kind == Kind.OBJECT || (partner.kind == Kind.GROUP && !closesHead());
      case GROUP, BLOCK, OBJECT, CLASS_BODY, EDGE -> false;
    };
  }

  /** The first token with a spelling directly inside this bracket, or else the closer. */
  Lexeme find(String spelling) {
    Lexeme token = next;
    while (!token.endsGroup() && !token.isWord(spelling)) {
      token = token.sibling();
    }
    return token;
  }
}
