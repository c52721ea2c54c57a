package org.purelog.source;

/** A limit was reached or an engine failed, so there is no verdict. The message gives advice. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LimitException(String message) {
    super(message);
  }
}
