package org.purelog.pointsto;

import org.purelog.js0.Code;
import org.purelog.js0.Program;

/**
 * How much the analysis may tell apart. The bounds count steps, so no result depends on the clock.
 *
 * @param capacity the objects that a set holds before it saturates
 * @param work the atoms that may be passed on before full sets give objects up to unknown code
 * @param expanded the instructions of built-ins that are expanded at their calls
 */
record Room(int capacity, long work, long expanded) {
  /** Enough for the classes of a syntax tree, or a table of token types. */
  private static final int CAPACITY = 64;

  /**
   * A program whose values stay apart needs a few atoms for each instruction, and one whose values
   * all meet gains nothing from more.
   */
  private static final int WORK_PER_INSTRUCTION = 10;

  private static final int LEAST_WORK = 150_000;
  private static final int MOST_WORK = 2_000_000;

  /** Beyond this, there is one instruction of a built-in for each of the program's. */
  private static final int LEAST_EXPANDED = 20_000;

  private static final int MOST_EXPANDED = 100_000;

  /**
   * The room for a program. For tests, the system property {@code purelog.budget} makes every set
   * saturate ({@code tiny}), or also spends all work at the start ({@code none}).
   */
  static Room of(Program program) {
    long size = program.functions().stream().mapToLong(Code::size).sum();
    long work = Math.min(LEAST_WORK + size * WORK_PER_INSTRUCTION, MOST_WORK);
    return switch (System.getProperty("purelog.budget", "")) {
      case "tiny" -> new Room(1, work, 0);
      case "none" -> new Room(1, 0, 0);
      default -> new Room(CAPACITY, work, Math.min(LEAST_EXPANDED + size, MOST_EXPANDED));
    };
  }
}
