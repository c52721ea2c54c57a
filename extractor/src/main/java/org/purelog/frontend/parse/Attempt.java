package org.purelog.frontend.parse;

import com.google.javascript.jscomp.parsing.parser.Parser;
import com.google.javascript.jscomp.parsing.parser.SourceFile;
import com.google.javascript.jscomp.parsing.parser.trees.ProgramTree;
import com.google.javascript.jscomp.parsing.parser.util.ErrorReporter;
import com.google.javascript.jscomp.parsing.parser.util.SourcePosition;

/** One run of Closure's parser. Offsets are those of the original text. */
sealed interface Attempt {
  /** A tree. */
  record Success(ProgramTree tree, Outline outline) implements Attempt {}

  /** The first syntax error. */
  record Failure(int offset, String message) implements Attempt {}

  /** Nesting past the limit, or past what the thread's stack holds. */
  record TooDeep(int offset) implements Attempt {}

  static Attempt direct(String text) {
    // Sloppy mode accepts all that strict mode does.
    Parser.Config config = new Parser.Config(Parser.Config.Mode.ES8_OR_GREATER, false);
    try {
      ProgramTree tree =
          new Parser(config, new FirstError(), new SourceFile("", text)).parseProgram();
      Outline outline = new Outline(tree, text);
      return outline.tooDeep() < 0 ? new Success(tree, outline) : new TooDeep(outline.tooDeep());
    } catch (Stop stop) {
      return stop.reason.startsWith("Too deep")
          ? new TooDeep(stop.offset)
          : new Failure(stop.offset, stop.reason);
    }
  }

  /** Parses a respelling of a text, or gives the direct attempt if there is nothing to respell. */
  static Attempt bridged(String text, boolean module, Attempt direct) {
    Edits edits = new Edits();
    Lexeme edge = Lexer.scan(text, module, edits);
    NameBridge.bridge(edge, module, edits);
    SyntaxBridge.bridge(edge, edits);
    if (edits.isEmpty()) {
      return direct;
    }
    return switch (direct(edits.apply(text))) {
      case Failure failure -> new Failure(edits.original(failure.offset()), failure.message());
      case TooDeep deep -> new TooDeep(edits.original(deep.offset()));
      case Success success -> {
        ProgramTree tree = TreeRestorer.restore(success.tree(), text, edits);
        yield new Success(tree, new Outline(tree, text));
      }
    };
  }

  /** Closure's recovery from an error can loop or crash, so the first one ends the run. */
  final class FirstError extends ErrorReporter {
    @Override
    protected void reportError(SourcePosition position, String message) {
      throw new Stop(position.offset, message);
    }

    @Override
    protected void reportWarning(SourcePosition position, String message) {}
  }

  /** Carries the first error out of the parser. */
  final class Stop extends RuntimeException {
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
