package org.purelog.frontend.parse;

import com.google.javascript.jscomp.parsing.parser.Parser;
import com.google.javascript.jscomp.parsing.parser.SourceFile;
import com.google.javascript.jscomp.parsing.parser.trees.ProgramTree;
import com.google.javascript.jscomp.parsing.parser.util.ErrorReporter;
import com.google.javascript.jscomp.parsing.parser.util.SourcePosition;
import org.jspecify.annotations.Nullable;

/** One run of Closure's parser: a tree, or else the offset and message of the first error. */
record Attempt(@Nullable ProgramTree tree, int offset, String message) {
  static Attempt parse(String text) {
    // Sloppy mode accepts all that strict mode does.
    Parser.Config config = new Parser.Config(Parser.Config.Mode.ES8_OR_GREATER, false);
    try {
      return new Attempt(
          new Parser(config, new FirstError(), new SourceFile("", text)).parseProgram(), 0, "");
    } catch (Stop stop) {
      return failure(stop.offset, stop.reason);
    }
  }

  static Attempt failure(int offset, String message) {
    return new Attempt(null, offset, message);
  }

  /** Closure's recovery from an error can loop or crash, so the first one ends the run. */
  private static final class FirstError extends ErrorReporter {
    @Override
    protected void reportError(SourcePosition position, String message) {
      throw new Stop(position.offset, message);
    }

    @Override
    protected void reportWarning(SourcePosition position, String message) {}
  }

  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final int offset;
    private final String reason;

    Stop(int offset, String reason) {
      super(reason, null, false, false);
      this.offset = offset;
      this.reason = reason;
    }
  }
}
