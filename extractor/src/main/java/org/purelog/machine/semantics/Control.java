package org.purelog.machine.semantics;

import java.util.List;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;
import org.purelog.primitive.Leaves;

/**
 * The running call, as the transition function sees it. A step ends in outcomes: {@link #next},
 * {@link #jump}, {@link #leave}, {@link #raise}, {@link #enter}, {@link #resume} or {@link
 * #suspend}. On single values it has exactly one, and that comes last; on sets, any number.
 */
public interface Control {
  /** Whether values are single and real. */
  boolean exact();

  /** Whether to compute on constants here; in a loop that only delays the fixpoint. */
  boolean folds();

  /**
   * The real value of a leaf, the clock and randomness included. Only an exact machine is asked.
   */
  default Constant compute(String name, List<Constant> inputs) {
    return Leaves.compute(name, inputs);
  }

  Code code();

  /** The value of a register or constant. */
  Value operand(int operand);

  /** What the running call started with. */
  Invocation entry();

  /** What the call's {@code This} instruction gave; empty if it has none. */
  Value self();

  /** Completes the instruction with a result. */
  void next(Value result);

  void jump(int label);

  /** Returns from the call. */
  void leave(Value result);

  void raise(Value thrown);

  /**
   * Calls one function, whose result or exception is the instruction's.
   *
   * @param function a closure, or a built-in with a script
   */
  void enter(Address function, Invocation invocation);

  /** A coroutine that starts at a label of the running call. */
  Address spawn(int label);

  /** Runs a coroutine; what it hands back or throws is the instruction's. */
  void resume(Address coroutine, Value sent);

  /** Hands a value to the resumer; unless it is the last, the next one sent is the result. */
  void suspend(Value handed, boolean last);

  /** Whether the instruction loads a function in order to call it on the object that has it. */
  default boolean loadsMethod() {
    return false;
  }

  /** For a method call, the key under which its callee was loaded; else nothing. */
  default Value methodKey() {
    return Value.NONE;
  }

  /** Whether the code goes on to call what the instruction loads. */
  default boolean loadsCallee() {
    return true;
  }

  /** Whether what the instruction loads is called, or goes where it may be called. */
  default boolean handsOnResult() {
    return true;
  }

  /**
   * Whether what the instruction loads is passed to a call, with its object as the next argument.
   */
  default boolean passesAsMethod() {
    return false;
  }

  /** Whether nothing uses the instruction's result. */
  default boolean dropsResult() {
    return false;
  }

  /** Whether the instruction loads a value in order to store it under the same key. */
  default boolean loadsForCopy() {
    return false;
  }

  /** Whether a call will ask on which receivers the instruction has found each function. */
  default boolean notesReceivers() {
    return false;
  }

  /** Tells which part of a method or copied value was found for a receiver's address or a key. */
  default void pair(Object part, Value found) {}

  /** The part of a call's receiver on which a callee may have been found. */
  default Value receiverOf(Address callee, Value receiver) {
    return receiver;
  }

  /**
   * The part of a call's argument for which the call, which a branch has tested, gives an outcome.
   */
  default Value accepted(Value argument, boolean outcome) {
    return argument;
  }

  /** The keys under which a copy stores: an unknown one was loaded under several. */
  default Key[] copiedKeys(Key[] keys) {
    return keys;
  }

  /** The part of a stored value that may have been loaded under a key. */
  default Value copiedUnder(Key key, Value stored) {
    return stored;
  }
}
