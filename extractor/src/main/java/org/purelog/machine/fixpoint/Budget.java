package org.purelog.machine.fixpoint;

/**
 * How many contexts a function may have before its calls merge.
 *
 * @param instructions how many instructions each tier of a function's contexts may hold in all
 * @param least the contexts that a function has in each tier, however long it is
 * @param steps the steps after which the run gives way to one with a smaller budget
 */
record Budget(int instructions, int least, long steps) {
  private static final int MOST_INSTRUCTIONS = 4000;
  private static final int LEAST_INSTRUCTIONS = 250;
  private static final int WHOLE_PROGRAM = 2_000_000;
  private static final long FIRST_STEPS = 3_000_000;
  private static final int SHRINKAGE = 8;

  /** The first budget for a program of so many functions. */
  static Budget forFunctions(int functions) {
    int instructions =
        Math.clamp(WHOLE_PROGRAM / (functions + 1), LEAST_INSTRUCTIONS, MOST_INSTRUCTIONS);
    return new Budget(
        Integer.getInteger("b.i", instructions),
        Integer.getInteger("b.l", 4),
        Long.getLong("b.s", FIRST_STEPS + functions * 1000L));
  }

  /** The next budget; the last has one context a function, and no bound on its steps. */
  Budget smaller() {
    return least > 1
        ? new Budget(instructions / SHRINKAGE, 1, steps)
        : new Budget(0, 0, Long.MAX_VALUE);
  }

  Budget within(long limit) {
    return new Budget(instructions, least, limit);
  }

  int contexts(int size) {
    return Math.max(
        least, Math.min(Integer.getInteger("b.x", 48), instructions / Math.max(1, size)));
  }

  int singleCalls(int size) {
    return Math.max(least, instructions / Math.max(1, size));
  }
}
