package org.purelog.engine.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operators and built-in functions. */
public enum Functor {
  LOGICAL_OR("lor", 1),
  LOGICAL_XOR("lxor", 2),
  LOGICAL_AND("land", 3),
  BIT_OR("bor", 4),
  BIT_XOR("bxor", 5),
  BIT_AND("band", 6),
  SHIFT_LEFT("bshl", 7),
  SHIFT_RIGHT("bshr", 7),
  SHIFT_RIGHT_UNSIGNED("bshru", 7),
  ADD("+", 8),
  SUBTRACT("-", 8),
  MULTIPLY("*", 9),
  DIVIDE("/", 9),
  REMAINDER("%", 9),
  POWER("^", 10),
  NEGATE("-", 1, 1),
  BIT_NOT("bnot", 1, 1),
  LOGICAL_NOT("lnot", 1, 1),
  MIN("min", 2, Integer.MAX_VALUE),
  MAX("max", 2, Integer.MAX_VALUE),
  CAT("cat", 1, Integer.MAX_VALUE),
  STRLEN("strlen", 1, 1),
  SUBSTR("substr", 3, 3),
  ORD("ord", 1, 1),
  RANGE("range", 2, 3),
  TO_NUMBER("to_number", 1, 1),
  TO_UNSIGNED("to_unsigned", 1, 1),
  TO_FLOAT("to_float", 1, 1),
  TO_STRING("to_string", 1, 1),
  CAST("as", 1, 1);

  private static final Map<String, Functor> INFIX = new HashMap<>();
  private static final Map<String, Functor> PREFIX = new HashMap<>();

  static {
    for (Functor functor : values()) {
      (functor.isInfix() ? INFIX : PREFIX).put(functor.spelling, functor);
    }
  }

  private final String spelling;
  private final int precedence;
  private final int fewestArguments;
  private final int mostArguments;

  Functor(String spelling, int precedence) {
    this(spelling, precedence, 2, 2);
  }

  Functor(String spelling, int fewestArguments, int mostArguments) {
    this(spelling, 0, fewestArguments, mostArguments);
  }

  Functor(String spelling, int precedence, int fewestArguments, int mostArguments) {
    this.spelling = spelling;
    this.precedence = precedence;
    this.fewestArguments = fewestArguments;
    this.mostArguments = mostArguments;
  }

  static @Nullable Functor infix(Token token) {
    return token.kind() == Token.Kind.MARK ? INFIX.get(token.text()) : null;
  }

  static @Nullable Functor prefix(Token token) {
    return token.kind() == Token.Kind.MARK ? PREFIX.get(token.text()) : null;
  }

  public String spelling() {
    return spelling;
  }

  public boolean isInfix() {
    return precedence > 0;
  }

  int precedence() {
    return precedence;
  }

  boolean takes(int arguments) {
    return arguments >= fewestArguments && arguments <= mostArguments;
  }
}
