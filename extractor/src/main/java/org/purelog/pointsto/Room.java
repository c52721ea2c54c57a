package org.purelog.pointsto;

import org.purelog.js0.Code;
import org.purelog.js0.Program;

/**
 * How much the analysis may tell apart. The bounds count steps, so no result depends on the clock.
 *
 * @param capacity the objects that a set holds before it saturates
 * @param work the atoms that may be passed on before all sets get small
 * @param expanded the instructions of built-ins that are expanded at their calls
 */
record Room(int capacity, long work, long expanded) {
  /** The capacity once the work has been spent. */
  static final int LEAST_CAPACITY = 4;

  /** The strings that a set keeps, since they may be keys. */
  static final int NAMES = 64;

  /** A table of methods is copied key by key, so its keys are worth more room than its values. */
  static final int KEYS = 1024;

  /** More built-in functions than this mostly meet where an unknown key has listed them. */
  static final int BUILTIN_FUNCTIONS = 6;

  /** A search gathers from several fields, so it has this many times the room of one. */
  static final int FIELDS_PER_SEARCH = 4;

  /** Enough for a value that may be an escape target's method under one of a few names. */
  static final int METHOD_NAMES = 3;

  /** Enough for the getters of a class, which a load with an unknown key may all run. */
  static final int ACCESSORS = 64;

  /** The arguments whose positions a call of a stand-in keeps. */
  static final int POSITIONS_KEPT = 4;

  /**
   * The variables of a function that has more than this count as static for its closures. Such a
   * function is a module in all but name, and each summary within it would list them all.
   */
  static final int VARIABLES = 48;

  /** A call of more functions than this is vague, and gains nothing from further copies. */
  static final int TARGETS = 8;

  /** Copies multiply with each call in a chain that has a choice, as in {@code push.apply}. */
  static final int CHOICES = 2;

  /** A load with more known keys than this is taken to have any key. */
  static final int KEYS_LOADED = 16;

  /** Enough for the classes of a syntax tree, or a table of token types. */
  private static final int CAPACITY = 64;

  /**
   * A program whose values stay apart needs a few atoms for each instruction, and one whose values
   * all meet gains nothing from more.
   */
  private static final int WORK_PER_INSTRUCTION = 20;

  private static final int LEAST_WORK = 300_000;
  private static final int MOST_WORK = 2_000_000;

  /** Beyond this, there are two instructions of built-ins for each of the program's. */
  private static final int LEAST_EXPANDED = 40_000;

  private static final int MOST_EXPANDED = 150_000;

  /**
   * The room for a program. For tests, the system property {@code purelog.budget} makes every set
   * saturate ({@code tiny}), or also spends all work at the start ({@code none}).
   */
  static Room of(Program program) {
    long size = program.functions().stream().mapToLong(Code::size).sum();
    long work = Math.min(LEAST_WORK + size * WORK_PER_INSTRUCTION, MOST_WORK);
    long expanded = Math.min(LEAST_EXPANDED + 2 * size, MOST_EXPANDED);
    return switch (System.getProperty("purelog.budget", "")) {
      case "tiny" -> new Room(1, work, 0);
      case "none" -> new Room(1, 0, 0);
      default -> new Room(CAPACITY, work, expanded);
    };
  }
}
