package org.purelog.engine.embedded;

/** One goal of a plan, with all that follows it. A frame holds the values of the rule's slots. */
abstract class Step {
  /** Meets the goal in each way and goes on; tells whether the last step was ever reached. */
  abstract boolean run(int[] frame);

  /** The last step of a rule. */
  static final class Insert extends Step {
    private final Table table;
    private final int[] slots;

    Insert(Table table, int[] slots) {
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
  static final class Copy extends Step {
    private final int from;
    private final int to;
    private final Step next;

    Copy(int from, int to, Step next) {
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
  static final class Exists extends Step {
    /** The last step of such goals. */
    static final Step FOUND =
        new Step() {
          @Override
          boolean run(int[] frame) {
            return true;
          }
        };

    private final Step goals;
    private final Step next;

    Exists(Step goals, Step next) {
      this.goals = goals;
      this.next = next;
    }

    @Override
    boolean run(int[] frame) {
      return goals.run(frame) && next.run(frame);
    }
  }

  /** Goes on only the first time that some slots have their values. */
  static final class Distinct extends Step {
    private final Table seen;
    private final int[] slots;
    private final Step next;

    Distinct(String name, int[] slots, Step next) {
      this.seen = new Table(name, slots.length, 0);
      this.slots = slots;
      this.next = next;
    }

    @Override
    boolean run(int[] frame) {
      return seen.add(frame, slots) && next.run(frame);
    }
  }
}
