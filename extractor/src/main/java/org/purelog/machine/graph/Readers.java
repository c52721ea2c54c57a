package org.purelog.machine.graph;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The states that have read something since it last changed. */
public class Readers {
  /** In place of a state, while no step is being taken. */
  public static final long NOBODY = -1;

  private long first = NOBODY;
  private @Nullable LongOpenHashSet others;

  public final void add(long state) {
    if (first == NOBODY) {
      first = state;
    } else if (first != state && state != NOBODY) {
      others = others == null ? new LongOpenHashSet(4) : others;
      others.add(state);
    }
  }

  /** Wakes them all. They sign up again when they next read. */
  public final void wake(LongConsumer scheduler) {
    if (first != NOBODY) {
      scheduler.accept(first);
      first = NOBODY;
    }
    if (others != null) {
      others.forEach(scheduler);
      others = null;
    }
  }
}
