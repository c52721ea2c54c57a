package org.purelog.engine.syntax;

import org.jspecify.annotations.Nullable;

/** The aggregate functions. */
public enum Aggregator {
  COUNT,
  SUM,
  MEAN,
  MIN,
  MAX;

  static @Nullable Aggregator of(Token token) {
    return switch (token.text()) {
      case "count" -> COUNT;
      case "sum" -> SUM;
      case "mean" -> MEAN;
      case "min" -> MIN;
      case "max" -> MAX;
      default -> null;
    };
  }

  /** Whether the result is one of the values, so that repeats among them do not matter. */
  public boolean selects() {
    return this == MIN || this == MAX;
  }
}
