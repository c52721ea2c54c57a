package org.purelog.engine.embedded;

import java.util.BitSet;
import org.purelog.engine.check.Goal;
import org.purelog.facts.Column;

/** The values from one number up or down to, but without, another. A step of 0 gives the first. */
final class Range extends Operation {
  private final Database database;

  Range(Goal.Compute goal, BitSet bound, Database database, PlanStep next) {
    super(goal, bound, next);
    this.database = database;
  }

  @Override
  boolean run(int[] frame) {
    double value = Numbers.value(type, frame[operands[0]]);
    double end = Numbers.value(type, frame[operands[1]]);
    double step =
        operands.length > 2 ? Numbers.value(type, frame[operands[2]]) : value <= end ? 1 : -1;
    if (step == 0) {
      return value != end && deliver(frame[operands[0]], frame);
    }
    boolean reached = false;
    while (step > 0 ? value < end : value > end) {
      database.tick();
      reached |= deliver(Numbers.bits(type, value), frame);
      value = type == Column.Type.FLOAT ? (float) (value + step) : value + step;
    }
    return reached;
  }
}
