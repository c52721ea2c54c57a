package org.purelog.models;

import java.util.List;

/**
 * What the clauses of a row say of a function. An input is {@link #THIS}, {@link #ARGUMENTS}, or
 * the number of an argument, from 1.
 *
 * @param reacts whether any callback that {@link Timing#LISTENS} may run during the call
 * @param reads the inputs that it reads at any depth, running their getters and conversions
 * @param writes the inputs whose state it changes
 * @param keeps the inputs that go to unknown code, if they are objects
 * @param keepsResults whether the same holds of what its callbacks return
 * @param uses the ids of the objects whose members it calls, though the program has replaced them
 * @param results what it may give; never empty
 */
public record Description(
    boolean environment,
    boolean output,
    boolean reacts,
    List<Integer> reads,
    List<Integer> writes,
    List<Integer> keeps,
    boolean keepsResults,
    List<Callback> callbacks,
    List<String> uses,
    List<ValueType> results) {
  /** The receiver. */
  public static final int THIS = 0;

  /** Every argument. */
  public static final int ARGUMENTS = -1;

  /** When a callback runs, any number of times. */
  public enum Timing {
    /** During the call. */
    CALLS,
    /** From a later job. */
    DEFERS,
    /** From a later job, and during any call of a function that reacts. */
    LISTENS
  }

  /**
   * An input that is called.
   *
   * @param typed whether the row lists the arguments; if not, they are the function's own inputs,
   *     their elements or new data
   * @param arguments the alternatives for each argument
   */
  public record Callback(
      int input, Timing timing, boolean typed, List<List<ValueType>> arguments) {}
}
