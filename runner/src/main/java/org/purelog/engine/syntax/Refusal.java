package org.purelog.engine.syntax;

import org.purelog.source.InputException;
import org.purelog.source.Position;

/** The error for Datalog that Soufflé may take but the embedded engine does not. */
public final class Refusal {
  private static final String ENDING = ": this needs Soufflé";

  private Refusal() {}

  public static InputException of(Position position, String feature) {
    return new InputException(position, "the embedded engine does not take " + feature + ENDING);
  }

  /** Neither engine runs the preprocessor, and Soufflé would skip its lines without a word. */
  public static InputException ofPreprocessor(Token directive) {
    return new InputException(
        directive.position(), "the C preprocessor is not run; write .include \"FILE\" and .once");
  }

  public static boolean is(InputException fault) {
    return String.valueOf(fault.getMessage()).endsWith(ENDING);
  }
}
