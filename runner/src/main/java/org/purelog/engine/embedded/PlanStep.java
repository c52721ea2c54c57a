package org.purelog.engine.embedded;

/** One goal of a plan, with all that follows it. A frame holds the values of the rule's slots. */
abstract class PlanStep {
  /** Meets the goal in each way and goes on; tells whether the last step was ever reached. */
  abstract boolean run(int[] frame);

  /** The last step of a rule. */
  static final class Insert extends PlanStep {
    private final TupleTable table;
    private final int[] slots;

    Insert(TupleTable table, int[] slots) {
      this.table = table;
      this.slots = slots;
    }

    @Override
    boolean run(int[] frame) {
      table.offer(frame, slots);
      return true;
    }
  }

  /** An equation that gives a variable its value. */
  static final class Copy extends PlanStep {
    private final int from;
    private final int to;
    private final PlanStep next;

    Copy(int from, int to, PlanStep next) {
      this.from = from;
      this.to = to;
      this.next = next;
    }

    @Override
    boolean run(int[] frame) {
      frame[to] = frame[from];
      return next.run(frame);
    }
  }

  /** Goes on once if some goals can be met, none of whose values is read later. */
  static final class Exists extends PlanStep {
    /** The last step of such goals. */
    static final PlanStep FOUND =
        new PlanStep() {
          @Override
          boolean run(int[] frame) {
            return true;
          }
        };

    private final PlanStep goals;
    private final PlanStep next;

    Exists(PlanStep goals, PlanStep next) {
      this.goals = goals;
      this.next = next;
    }

    @Override
    boolean run(int[] frame) {
      return goals.run(frame) && next.run(frame);
    }
  }

  /** Goes on only the first time that some slots have their values. */
  static final class Distinct extends PlanStep {
    private final TupleTable seen;
    private final int[] slots;
    private final PlanStep next;

    Distinct(String name, int[] slots, PlanStep next) {
      this.seen = new TupleTable(name, slots.length, 0);
      this.slots = slots;
      this.next = next;
    }

    @Override
    boolean run(int[] frame) {
      return seen.add(frame, slots) && next.run(frame);
    }
  }
}
