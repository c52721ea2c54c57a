package org.purelog.source;

/** Watches a run. Every phase reports to it, and it ends the run when time is up. */
public interface Monitor {
  /** A monitor that sets no limit and shows nothing. */
  Monitor NONE =
      new Monitor() {
        @Override
        public void phase(String name) {}

        @Override
        public void check() {}
      };

  /** Begins a phase: {@code parse}, {@code machine}, {@code export} or {@code rules}. */
  void phase(String name);

  /**
   * Called at least every few milliseconds of work, from any thread.
   *
   * @throws LimitException if the run must stop
   */
  void check();
}
