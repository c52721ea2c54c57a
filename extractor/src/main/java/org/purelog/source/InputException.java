package org.purelog.source;

/** Bad input or usage. The message is complete, and is all that the user sees. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(Position position, String message) {
    super(position + ": " + message);
  }
}
