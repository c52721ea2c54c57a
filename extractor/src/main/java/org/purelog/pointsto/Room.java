package org.purelog.pointsto;

import org.purelog.js0.Code;
import org.purelog.js0.Program;
import org.purelog.machine.Limits;

/**
 * How much the analysis may tell apart. The bounds count steps, so no result depends on the clock.
 *
 * @param capacity the objects that a set holds before it saturates
 * @param work the atoms that may be passed on before all sets get small
 * @param expanded the instructions of built-ins that are expanded at their calls
 */
record Room(int capacity, long work, long expanded) {
  /**
   * The room for a program. It grows with the program up to a point, since one whose values all
   * meet gains nothing from more. For tests, the system property {@code purelog.budget} makes every
   * set saturate ({@code tiny}), or also spends all work at the start ({@code none}).
   */
  static Room of(Program program) {
    long size = program.functions().stream().mapToLong(Code::size).sum();
    long work = Math.min(Limits.WORK / 4 + size * Limits.ATOMS_PER_INSTRUCTION, 2 * Limits.WORK);
    long expanded = Math.min(Limits.EXPANDED + 2 * size, 4L * Limits.EXPANDED);
    return switch (System.getProperty("purelog.budget", "")) {
      case "tiny" -> new Room(1, work, 0);
      case "none" -> new Room(1, 0, 0);
      default -> new Room(Limits.SET, work, expanded);
    };
  }
}
