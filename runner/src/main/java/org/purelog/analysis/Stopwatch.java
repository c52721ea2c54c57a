package org.purelog.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.source.Monitor;

/** Adds up the time of each phase of one program's analysis. */
final class Stopwatch implements Monitor {
  private volatile Monitor run;
  private final Map<String, Long> nanoseconds = new LinkedHashMap<>();
  private @Nullable String current;
  private long since;

  Stopwatch(Monitor run) {
    this.run = run;
  }

  @Override
  public synchronized void phase(String name) {
    run.phase(name);
    pause();
    current = name;
  }

  @Override
  public void check() {
    run.check();
  }

  void reportTo(Monitor other) {
    run = other;
  }

  /** A stopwatch that starts from these times, but for one phase. */
  synchronized Stopwatch without(String phase) {
    Stopwatch copy = new Stopwatch(run);
    copy.nanoseconds.putAll(nanoseconds);
    copy.nanoseconds.remove(phase);
    return copy;
  }

  /** Ends the current phase. */
  synchronized void pause() {
    long now = System.nanoTime();
    if (current != null) {
      nanoseconds.put(current, nanoseconds.getOrDefault(current, 0L) + now - since);
    }
    current = null;
    since = now;
  }

  /** Nanoseconds by phase, in the order in which the phases first began. */
  synchronized Map<String, Long> times() {
    return new LinkedHashMap<>(nanoseconds);
  }
}
