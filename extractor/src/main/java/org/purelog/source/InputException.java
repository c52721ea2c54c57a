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

  /** The same fault, with a remark in brackets after its message. */
  public InputException remarking(String remark) {
    String message = getMessage() + " (" + remark + ")";
    return position == null
        ? new InputException(message)
        : new InputException(position, message.substring((position + ": ").length()));
  }

  /** The position with which the message starts, if it has one. */
  public @Nullable Position position() {
    return position;
  }
}
