package org.purelog.primitive;

/** An operation on primitives throws a JavaScript error. */
public final class PrimitiveError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String type;
  private final String text;

  /** An error of a standard type, such as {@code TypeError}. */
  public PrimitiveError(String type, String text) {
    super(text, null, false, false);
    this.type = type;
    this.text = text;
  }

  static PrimitiveError typeError(String text) {
    return new PrimitiveError("TypeError", text);
  }

  static PrimitiveError rangeError(String text) {
    return new PrimitiveError("RangeError", text);
  }

  /** The name of the error's constructor. */
  public String type() {
    return type;
  }

  @Override
  public String getMessage() {
    return text;
  }
}
