package org.purelog.engine.check;

import org.purelog.engine.syntax.Term;
import org.purelog.engine.syntax.Token;
import org.purelog.facts.Column;

/** A value in a rule: a variable, a constant, or the result of an operation. */
public final class Slot {
  private final int index;
  private final Term term;
  private Column.Type primitive = Column.Type.NUMBER;
  private int bits;

  Slot(int index, Term term) {
    this.index = index;
    this.term = term;
  }

  /** Its place in the rule's frame. */
  public int index() {
    return index;
  }

  public Column.Type primitive() {
    return primitive;
  }

  public boolean isConstant() {
    return term instanceof Term.Constant;
  }

  public boolean isWildcard() {
    return term instanceof Term.Wildcard;
  }

  boolean isVariable() {
    return term instanceof Term.Variable;
  }

  /** The value of a numeric constant. */
  public int bits() {
    return bits;
  }

  /** The text of a constant, or the name of a variable or an operation. */
  public String text() {
    return term instanceof Term.Constant constant ? constant.text() : term.token().text();
  }

  Token token() {
    return term.token();
  }

  void settle(Column.Type inferred, int value) {
    primitive = inferred;
    bits = value;
  }

  /** What messages call it. */
  @Override
  public String toString() {
    if (isVariable()) {
      return "variable " + text();
    } else if (token().kind() == Token.Kind.STRING) {
      return token().spelling();
    }
    return isConstant() ? text() : "the result of " + text();
  }
}
