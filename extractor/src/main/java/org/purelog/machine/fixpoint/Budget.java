package org.purelog.machine.fixpoint;

import org.purelog.js0.Program;

/**
 * How much a run may tell apart before it merges, and how long it may take.
 *
 * @param instructions how many instructions each tier of a function's contexts may hold in all
 * @param most the contexts that a function has in each tier, however short it is
 * @param clones the addresses of one allocation site, but for those that stand for one object
 * @param steps the work after which the run gives way to one with a smaller budget
 */
record Budget(int instructions, int most, int clones, long steps) {
  /** So many reads of the store cost about as much as a step does without them. */
  static final int READS_PER_STEP = 8;

  /** Linking a call to one callee costs about as much as so many reads. */
  static final int READS_PER_LINK = 4;

  private static final int MOST_INSTRUCTIONS = 4000;
  private static final int LEAST_INSTRUCTIONS = 250;
  private static final int WHOLE_PROGRAM = 2_000_000;
  private static final int LEAST_CONTEXTS = 4;
  private static final long FIRST_STEPS = 2_000_000;
  private static final long STEPS_PER_FUNCTION = 500;
  private static final int FEWEST_OBJECTS = 8;
  private static final int SHRINKAGE = 6;

  /** The first budget for a program. A client's values are alike, so an open world needs less. */
  static Budget of(Program program) {
    int functions = program.functions().size();
    int instructions =
        Math.clamp(WHOLE_PROGRAM / (functions + 1), LEAST_INSTRUCTIONS, MOST_INSTRUCTIONS);
    return new Budget(
        instructions,
        Integer.getInteger("b.x", program.open() ? 4 : 48),
        Integer.getInteger("b.h", program.open() ? 1 : 16),
        Long.getLong("b.s", FIRST_STEPS + functions * STEPS_PER_FUNCTION));
  }

  Budget within(long limit) {
    return new Budget(instructions, most, clones, limit);
  }

  /** The next budget; the last has one context a function, and no bound on its work. */
  Budget smaller() {
    return most > 1
        ? new Budget(instructions / SHRINKAGE, Math.max(1, most / SHRINKAGE), 1, steps * 2)
        : new Budget(0, 0, 1, Long.MAX_VALUE);
  }

  /** Whether all calls of a function share one context. */
  boolean isLast() {
    return most == 0;
  }

  /** A call that passes more objects than this in one value shares its context. */
  int objects() {
    return Integer.getInteger("b.o", Math.max(FEWEST_OBJECTS, most * 2));
  }

  /** In an open world, the objects that a register holds beside the client's. */
  int capacity() {
    return Integer.getInteger("b.k", 12);
  }

  int contexts(int size) {
    return Math.min(most, singleCalls(size));
  }

  int singleCalls(int size) {
    return Math.max(Math.min(most, LEAST_CONTEXTS), instructions / Math.max(1, size));
  }
}
