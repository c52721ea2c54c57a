package org.purelog.source;

/**
 * Something that was treated conservatively or assumed, and where.
 *
 * @param kind {@code unknown-code}, {@code merged}, {@code assumption}, {@code partial}, {@code
 *     annotation}, or one of the constants
 */
public record Diagnostic(String kind, Position position, String message) {
  /** A fault in one of the user's files, past which the analysis went on. The exit code tells. */
  public static final String UNREADABLE = "unreadable";

  /** Code that was found and not analysed. */
  public static final String SKIPPED = "skipped";

  public static final String HINT = "hint";
}
