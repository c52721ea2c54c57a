package org.purelog.engine.syntax;

import org.jspecify.annotations.Nullable;

/** The tests between two values. */
public enum ComparisonOperator {
  EQUAL,
  NOT_EQUAL,
  LESS,
  NOT_LESS,
  GREATER,
  NOT_GREATER,
  MATCH,
  NOT_MATCH,
  CONTAINS,
  NOT_CONTAINS;

  static @Nullable ComparisonOperator infix(Token token) {
    return switch (token.kind() == Token.Kind.MARK ? token.text() : "") {
      case "=" -> EQUAL;
      case "!=" -> NOT_EQUAL;
      case "<" -> LESS;
      case ">=" -> NOT_LESS;
      case ">" -> GREATER;
      case "<=" -> NOT_GREATER;
      default -> null;
    };
  }

  /** Each test is declared next to its opposite. */
  ComparisonOperator negated() {
    return values()[ordinal() ^ 1];
  }

  public boolean takesOnlySymbols() {
    return compareTo(MATCH) >= 0;
  }
}
