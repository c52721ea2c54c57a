package org.purelog.engine.embedded;

import java.util.Arrays;
import java.util.BitSet;
import org.purelog.engine.check.Goal;
import org.purelog.engine.check.Slot;
import org.purelog.engine.syntax.Aggregator;
import org.purelog.engine.syntax.Functor;
import org.purelog.facts.Column;

/** An aggregate. It reads only complete relations, so each group's result is found once. */
final class Aggregation extends Operation {
  private static final long NO_RESULT = Long.MIN_VALUE;

  private final PlanStep body;
  private final Accumulator accumulator;
  private final TupleTable groups;
  private long[] results = new long[4];

  Aggregation(
      Goal.Aggregate goal, BitSet bound, PlanStep body, Accumulator accumulator, PlanStep next) {
    super(goal, bound, next);
    this.body = body;
    this.accumulator = accumulator;
    this.groups = new TupleTable(goal.token().text(), operands.length, 0);
  }

  @Override
  boolean run(int[] frame) {
    int group = groups.find(frame, operands);
    if (group == TupleTable.ABSENT) {
      group = groups.size;
      groups.add(frame, operands);
      if (group == results.length) {
        results = Arrays.copyOf(results, 2 * group);
      }
      results[group] = accumulator.over(body, frame);
    }
    return results[group] != NO_RESULT && deliver((int) results[group], frame);
  }

  /** The last step of an aggregate's body. */
  static final class Accumulator extends PlanStep {
    private final Aggregator aggregator;
    private final Functor functor;
    private final Column.Type type;
    private final int target;
    private long count;
    private int value;

    Accumulator(Goal.Aggregate goal) {
      Slot slot = goal.target();
      aggregator = goal.aggregator();
      functor =
          switch (aggregator) {
            case MIN -> Functor.MIN;
            case MAX -> Functor.MAX;
            case COUNT, SUM, MEAN -> Functor.ADD;
          };
      type = goal.result().primitive();
      target = slot == null ? -1 : slot.index();
    }

    @Override
    boolean run(int[] frame) {
      if (target >= 0) {
        value = count == 0 ? frame[target] : Numbers.binary(functor, type, value, frame[target]);
      }
      count++;
      return true;
    }

    private long over(PlanStep body, int[] frame) {
      count = 0;
      value = 0;
      body.run(frame);
      return switch (aggregator) {
        case COUNT -> (int) count;
        case SUM -> value;
        case MIN, MAX -> count == 0 ? NO_RESULT : value;
        case MEAN ->
            count == 0 ? NO_RESULT : Float.floatToRawIntBits(Float.intBitsToFloat(value) / count);
      };
    }
  }
}
