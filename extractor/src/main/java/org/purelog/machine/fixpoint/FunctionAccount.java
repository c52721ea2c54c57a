package org.purelog.machine.fixpoint;

/** What the contexts of one function have cost so far. */
final class FunctionAccount {
  /** How many it has in each {@link Tier}. */
  final int[] contexts = new int[Tier.values().length];

  /** The states of those that may run many times, with the states of the built-ins they call. */
  int states;

  /** The instructions of those contexts, reached or not. */
  int promised;
}
