package org.purelog.machine.fixpoint;

import org.purelog.js0.Program;

/**
 * How much a run may tell apart before it merges, and how long it may take.
 *
 * @param instructions how many instructions each tier of a function's contexts may hold in all
 * @param most the contexts that a function has in each tier, however short it is
 * @param clones the addresses of one allocation site, but for those that stand for one object
 * @param capacity the objects that a register holds before {@link Absorption} steps in
 * @param boundsLoading whether that bound holds before a library has a client, too
 * @param steps the work after which the run gives way to one with a smaller budget
 */
record Budget(
    int instructions, int most, int clones, int capacity, boolean boundsLoading, long steps) {
  /** So many reads of the store cost about as much as a step does without them. */
  static final int READS_PER_STEP = 8;

  /** Linking a call to one callee costs about as much as so many reads. */
  static final int READS_PER_LINK = 4;

  /** Copying so many addresses of a value costs about as much as a read. */
  static final int COPIES_PER_READ = 16;

  /** The objects that a register holds beside an outside address, which makes it vague anyway. */
  static final int BESIDE_OUTSIDE = 12;

  private static final int UNBOUNDED = Integer.MAX_VALUE;
  private static final int MOST_INSTRUCTIONS = 4000;
  private static final int LEAST_INSTRUCTIONS = 250;
  private static final int WHOLE_PROGRAM = 2_000_000;
  private static final int CLOSED_CONTEXTS = 12;
  private static final int CLOSED_CLONES = 16;
  private static final int OPEN_CONTEXTS = 6;
  private static final int OPEN_CLONES = 2;
  private static final int LEAST_CONTEXTS = 4;
  private static final int FEWEST_OBJECTS = 16;
  private static final long FIRST_STEPS = 1_500_000;
  private static final long STEPS_PER_FUNCTION = 1000;

  /** Enough for a table of token types. */
  private static final int CAPACITY = 100;

  /** Enough for a library's table of its functions, where values are bounded while it loads too. */
  private static final int LOADING_CAPACITY = 400;

  /**
   * The first budget for a program. On the benchmarks' libraries a larger one changes next to no
   * verdict. A client's values are alike, so an open world needs less.
   */
  static Budget of(Program program) {
    int functions = program.functions().size();
    int instructions =
        Math.clamp(WHOLE_PROGRAM / (functions + 1), LEAST_INSTRUCTIONS, MOST_INSTRUCTIONS);
    long steps = FIRST_STEPS + functions * STEPS_PER_FUNCTION;
    return program.open()
        ? new Budget(instructions, OPEN_CONTEXTS, OPEN_CLONES, CAPACITY, false, steps)
        : new Budget(instructions, CLOSED_CONTEXTS, CLOSED_CLONES, UNBOUNDED, false, steps);
  }

  Budget within(long limit) {
    return new Budget(instructions, most, clones, capacity, boundsLoading, limit);
  }

  /**
   * The next budget; the last has one context a function, and no bound on its work.
   *
   * @param loaded whether the run that gave way had handed a library to its client
   */
  Budget smaller(boolean loaded) {
    if (!boundsLoading && !loaded) {
      // Such a run takes far less than the first, or else is as hopeless.
      return new Budget(
          instructions / 2, LEAST_CONTEXTS, OPEN_CLONES, LOADING_CAPACITY, true, steps * 2 / 5);
    }
    return most > 1
        ? new Budget(instructions / LEAST_CONTEXTS, 1, 1, BESIDE_OUTSIDE, boundsLoading, steps)
        : new Budget(0, 0, 1, BESIDE_OUTSIDE, true, Long.MAX_VALUE);
  }

  /** Whether registers are bounded. */
  boolean absorbs() {
    return capacity != UNBOUNDED;
  }

  /** Whether all calls of a function share one context. */
  boolean isLast() {
    return most == 0;
  }

  /** A call that passes more objects than this in one value shares its context. */
  int objects() {
    // Without a bound on registers, merging such calls makes larger values than it saves contexts.
    return absorbs() ? FEWEST_OBJECTS : UNBOUNDED;
  }

  int contexts(int size) {
    return Math.min(most, singleCalls(size));
  }

  int singleCalls(int size) {
    return Math.max(Math.min(most, LEAST_CONTEXTS), instructions / Math.max(1, size));
  }
}
