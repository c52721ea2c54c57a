package org.purelog.machine.semantics;

import org.purelog.js0.Operand;

/**
 * Says where in a call a value comes from or goes to. A source is an {@link Operand} or one of the
 * codes here. A constant operand is {@link #STATIC}, if it is an object at all.
 */
public final class Source {
  /** A primitive, or an object that the instruction has just made. */
  public static final int NEW = Operand.NONE;

  /** A built-in, a prototype or the like: something that no register leads to. */
  public static final int STATIC = Operand.constant(0);

  /** The instruction's target. */
  public static final int RESULT = Integer.MIN_VALUE;

  /** What the call returns. */
  public static final int RETURNED = RESULT + 1;

  /** What the instruction throws. */
  public static final int THROWN = RESULT + 2;

  public static final int CALLEE = RESULT + 3;
  public static final int RECEIVER = RESULT + 4;

  /** The arguments past those whose position is known. */
  public static final int FURTHER = RESULT + 5;

  /** The object that {@code new} made for the call. */
  public static final int CONSTRUCTED = RESULT + 6;

  private static final int FIRST_SCRATCH = RESULT + 8;
  private static final int FIRST_ARGUMENT = RESULT + (1 << 20);
  private static final int END = RESULT + (1 << 28);

  private Source() {}

  /** A value that the instruction loads for its own use. */
  public static int scratch(int index) {
    return FIRST_SCRATCH + index;
  }

  /** The argument at an index from 0. */
  public static int argument(int index) {
    return FIRST_ARGUMENT + index;
  }

  public static boolean isScratch(int source) {
    return source >= FIRST_SCRATCH && source < FIRST_ARGUMENT;
  }

  /** The index of an argument, or -1 for any other source. */
  public static int argumentIndex(int source) {
    return source >= FIRST_ARGUMENT && source < END ? source - FIRST_ARGUMENT : -1;
  }

  public static boolean isStatic(int source) {
    return source >= END && Operand.isConstant(source);
  }
}
