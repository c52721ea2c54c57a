package org.purelog.soundness;

import java.io.IOException;

/** Runs the default machine with a budget so small that everything saturates. */
final class TinyBudget {
  private static final String PROPERTY = "purelog.budget";

  private TinyBudget() {}

  interface Work<T> {
    T get() throws IOException;
  }

  static <T> T during(Work<T> analysis) throws IOException {
    System.setProperty(PROPERTY, "tiny");
    try {
      return analysis.get();
    } finally {
      System.clearProperty(PROPERTY);
    }
  }
}
