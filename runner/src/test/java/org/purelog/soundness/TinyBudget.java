package org.purelog.soundness;

import java.util.function.Supplier;

/** Runs the default machine with a budget so small that everything saturates. */
final class TinyBudget {
  private static final String PROPERTY = "purelog.budget";

  private TinyBudget() {}

  static <T> T during(Supplier<T> analysis) {
    System.setProperty(PROPERTY, "tiny");
    try {
      return analysis.get();
    } finally {
      System.clearProperty(PROPERTY);
    }
  }
}
