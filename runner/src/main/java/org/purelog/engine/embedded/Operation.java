package org.purelog.engine.embedded;

import java.util.BitSet;
import org.purelog.engine.check.Goal;
import org.purelog.facts.Column;

/** A step that finds a value. If an earlier step has bound the result, the two must agree. */
abstract class Operation extends PlanStep {
  final int[] operands;
  final Column.Type type;
  private final int result;
  private final boolean tests;
  private final PlanStep next;

  Operation(Goal.Operation goal, BitSet bound, PlanStep next) {
    this.operands = Plan.indexes(goal.operands());
    this.type = goal.result().primitive();
    this.result = goal.result().index();
    this.tests = bound.get(result);
    this.next = next;
  }

  final boolean deliver(int value, int[] frame) {
    if (!tests) {
      frame[result] = value;
    } else if (!Numbers.equal(type, frame[result], value)) {
      return false;
    }
    return next.run(frame);
  }
}
