package org.purelog.frontend.typescript;

/** A syntax error, by its offset in the text. */
public final class SyntaxFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int offset;

  SyntaxFault(int offset, String message) {
    super(message, null, false, false);
    this.offset = offset;
  }

  public int offset() {
    return offset;
  }
}
