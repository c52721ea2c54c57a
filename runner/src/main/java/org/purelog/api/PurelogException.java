package org.purelog.api;

/** Why there is no result. The message is complete, and fit to show to a user. */
public final class PurelogException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The command line's exit codes 2 and 3. */
  public enum Kind {
    /** A fault in the program, the rules, the query or the options. */
    BAD_INPUT,
    /** Time or memory ran out, or an engine failed. */
    LIMIT
  }

  private final Kind kind;

  PurelogException(Kind kind, RuntimeException cause) {
    super(cause.getMessage(), cause);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
