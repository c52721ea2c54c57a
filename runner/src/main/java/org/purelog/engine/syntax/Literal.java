package org.purelog.engine.syntax;

import java.util.List;

/** A member of a conjunction. */
public sealed interface Literal {
  /** The literal that holds when this one does not. */
  Literal opposite();

  /** A relation applied to terms. */
  record Atom(Token relation, List<Term> arguments, boolean negated) implements Literal {
    @Override
    public Literal opposite() {
      return new Atom(relation, arguments, !negated);
    }
  }

  /** A test between two terms. */
  record Constraint(Token token, ComparisonOperator comparison, Term left, Term right)
      implements Literal {
    @Override
    public Literal opposite() {
      return new Constraint(token, comparison.negated(), left, right);
    }
  }
}
