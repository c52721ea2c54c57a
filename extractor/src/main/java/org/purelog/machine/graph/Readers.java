package org.purelog.machine.graph;

import java.util.Arrays;
import java.util.function.LongConsumer;

/** The states that have read something since it last changed. */
public class Readers {
  /** In place of a state, while no step is being taken. */
  public static final long NOBODY = -1;

  private static final long[] NO_STATES = {};
  private static final int LONGEST_UNSORTED = 16;

  /** Appending is cheaper than hashing, so repeats are only dropped when the list is full. */
  private long[] states = NO_STATES;

  private int size;

  public final void add(long state) {
    if (state == NOBODY || (size > 0 && states[size - 1] == state)) {
      return;
    } else if (size == states.length) {
      makeRoom();
    }
    states[size++] = state;
  }

  private void makeRoom() {
    if (size >= LONGEST_UNSORTED) {
      Arrays.sort(states);
      size = 1;
      for (long state : states) {
        if (state != states[size - 1]) {
          states[size++] = state;
        }
      }
    }
    if (size * 4 >= states.length) {
      states = Arrays.copyOf(states, Math.max(2, states.length * 2));
    }
  }

  /** Wakes them all. They sign up again when they next read. */
  public final void wake(LongConsumer scheduler) {
    for (int index = 0; index < size; index++) {
      scheduler.accept(states[index]);
    }
    size = 0;
  }
}
