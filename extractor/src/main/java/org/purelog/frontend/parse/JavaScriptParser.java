package org.purelog.frontend.parse;

import org.purelog.source.InputException;
import org.purelog.source.LineMap;
import org.purelog.source.SourceFile;

/** Parses a file. It keeps no state, so any thread may call it. */
public final class JavaScriptParser {
  private JavaScriptParser() {}

  /**
   * The tree of a file.
   *
   * @throws InputException at the first syntax error
   */
  public static ParsedFile parse(SourceFile source, Goal goal) {
    Attempt attempt = Attempt.parse(source.text());
    if (attempt.tree() == null) {
      throw new InputException(
          new LineMap(source.name(), source.text()).position(attempt.offset()),
          "syntax error: " + attempt.message());
    }
    return new ParsedFile(source, attempt.tree(), goal == Goal.MODULE);
  }
}
