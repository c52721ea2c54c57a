package org.purelog.engine;

import org.purelog.source.LimitException;
import org.purelog.source.Monitor;

/** Ends a run after some number of checks. */
final class Budget implements Monitor {
  private int checks;

  Budget(int checks) {
    this.checks = checks;
  }

  @Override
  public void phase(String name) {}

  @Override
  public void check() {
    if (--checks < 0) {
      throw new LimitException("too much work");
    }
  }
}
