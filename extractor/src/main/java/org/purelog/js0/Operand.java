package org.purelog.js0;

/** Operands are ints: a register from 0 up, a constant of the code's pool, or {@link #NONE}. */
public final class Operand {
  /** No operand: an array hole, a missing scope, a result that is dropped. */
  public static final int NONE = -1;

  private Operand() {}

  public static int constant(int poolIndex) {
    return -2 - poolIndex;
  }

  public static int poolIndex(int operand) {
    return -2 - operand;
  }

  public static boolean isRegister(int operand) {
    return operand >= 0;
  }

  public static boolean isConstant(int operand) {
    return operand < NONE;
  }
}
