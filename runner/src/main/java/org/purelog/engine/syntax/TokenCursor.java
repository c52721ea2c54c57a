package org.purelog.engine.syntax;

import java.util.List;
import org.purelog.engine.syntax.Token.Kind;
import org.purelog.source.InputException;

/** A place in a list of tokens. It never moves past the end token. */
final class TokenCursor {
  private static final int NESTING_LIMIT = 200;
  private static final int STATEMENT_LIMIT = 10_000;

  private final Token[] tokens;
  private int index;
  private int statementStart;
  private int depth;

  TokenCursor(List<Token> tokens) {
    this.tokens = tokens.toArray(new Token[0]);
  }

  int index() {
    return index;
  }

  void moveTo(int target) {
    index = Math.min(target, tokens.length - 1);
  }

  void beginStatement() {
    statementStart = index;
    depth = 0;
  }

  RuleProgram.Span statement() {
    return new RuleProgram.Span(statementStart, index);
  }

  /** Goes one level deeper. The limits here bound the recursion of every later pass. */
  void enter() {
    if (++depth > NESTING_LIMIT) {
      throw error("this is nested deeper than the limit of " + NESTING_LIMIT);
    } else if (index - statementStart > STATEMENT_LIMIT) {
      throw error("this rule is longer than the limit of " + STATEMENT_LIMIT + " tokens");
    }
  }

  void leave() {
    depth--;
  }

  Token peek() {
    return tokens[index];
  }

  Token peek(int ahead) {
    return tokens[Math.min(index + ahead, tokens.length - 1)];
  }

  Token next() {
    Token token = tokens[index];
    if (index + 1 < tokens.length) {
      index++;
    }
    return token;
  }

  boolean accept(String mark) {
    if (!tokens[index].is(mark)) {
      return false;
    }
    index++;
    return true;
  }

  void expect(String mark) {
    if (!accept(mark)) {
      throw expected("'" + mark + "'");
    }
  }

  Token expect(Kind kind, String what) {
    if (peek().kind() != kind) {
      throw expected(what);
    }
    return next();
  }

  /** The name of a relation or a type, which only a component would qualify. */
  Token simpleName(String what) {
    Token name = expect(Kind.NAME, what);
    if (peek().is(".") && peek(1).kind() == Kind.NAME && peek(1).line() == name.line()) {
      throw Refusal.of(name.position(), "qualified names");
    }
    return name;
  }

  /** The token after the parenthesis that closes the one some way ahead. */
  Token afterParentheses(int ahead) {
    int open = 0;
    int at = ahead;
    do {
      Token token = peek(at++);
      if (token.kind() == Kind.END || at > STATEMENT_LIMIT) {
        return token;
      }
      open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
    } while (open > 0);
    return peek(at);
  }

  InputException expected(String what) {
    Token token = peek();
    if (token.is("@!") || token.is("@") && peek(1).is("[")) {
      return refusal("annotations");
    }
    return error("expected " + what + ", but found " + describe(token));
  }

  private static String describe(Token token) {
    if (token.kind() == Kind.END) {
      return "the end of the text";
    }
    boolean reserved = token.kind() == Kind.MARK && Character.isLetter(token.text().charAt(0));
    return (reserved ? "the reserved word '" : "'") + token.spelling() + "'";
  }

  InputException refusal(String feature) {
    return Refusal.of(peek().position(), feature);
  }

  InputException error(String message) {
    return new InputException(peek().position(), message);
  }
}
