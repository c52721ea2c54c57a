package org.purelog.engine.embedded;

import org.purelog.engine.check.Goal;
import org.purelog.facts.Column;

/** Compares two values. */
final class Filter extends PlanStep {
  private final Goal.Compare goal;
  private final Column.Type type;
  private final int leftSlot;
  private final int rightSlot;
  private final SymbolFunctors symbols;
  private final PlanStep next;

  Filter(Goal.Compare goal, SymbolFunctors symbols, PlanStep next) {
    this.goal = goal;
    this.type = goal.operands().get(0).primitive();
    this.leftSlot = goal.operands().get(0).index();
    this.rightSlot = goal.operands().get(1).index();
    this.symbols = symbols;
    this.next = next;
  }

  @Override
  boolean run(int[] frame) {
    return holds(frame[leftSlot], frame[rightSlot]) && next.run(frame);
  }

  private boolean holds(int left, int right) {
    return switch (goal.comparison()) {
      case EQUAL -> Numbers.equal(type, left, right);
      case NOT_EQUAL -> !Numbers.equal(type, left, right);
      case LESS -> less(left, right);
      case GREATER -> less(right, left);
      case NOT_LESS -> less(right, left) || Numbers.equal(type, left, right);
      case NOT_GREATER -> less(left, right) || Numbers.equal(type, left, right);
      case MATCH -> symbols.matches(left, right, goal.token());
      case NOT_MATCH -> !symbols.matches(left, right, goal.token());
      case CONTAINS -> symbols.text(right).contains(symbols.text(left));
      case NOT_CONTAINS -> !symbols.text(right).contains(symbols.text(left));
    };
  }

  private boolean less(int left, int right) {
    return type == Column.Type.SYMBOL
        ? symbols.compare(left, right) < 0
        : Numbers.value(type, left) < Numbers.value(type, right);
  }
}
