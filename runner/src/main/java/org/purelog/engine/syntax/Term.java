package org.purelog.engine.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. */
public sealed interface Term {
  /** The token that messages point at. */
  Token token();

  /** A named variable. */
  record Variable(Token token) implements Term {}

  /** An underscore. */
  record Wildcard(Token token) implements Term {}

  /** A string or a numeral; the text of a negative one has its sign. */
  record Constant(Token token, String text) implements Term {}

  /** An operator or a function; a cast has the name of its type. */
  record Call(Token token, Functor functor, List<Term> arguments, @Nullable Token type)
      implements Term {}

  /** An aggregate; a count has no target. */
  record Aggregate(Token token, Aggregator aggregator, @Nullable Term target, List<Literal> body)
      implements Term {}
}
