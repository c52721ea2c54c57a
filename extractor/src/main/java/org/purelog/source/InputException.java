package org.purelog.source;

import org.jspecify.annotations.Nullable;

/** Bad input or usage. The message is complete, and is all that the user sees. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Position position;

  public InputException(String message) {
    super(message);
    this.position = null;
  }

  public InputException(Position position, String message) {
    super(position + ": " + message);
    this.position = position;
  }

  /** The position with which the message starts, if it has one. */
  public @Nullable Position position() {
    return position;
  }
}
