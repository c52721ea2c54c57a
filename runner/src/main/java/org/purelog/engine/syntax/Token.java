package org.purelog.engine.syntax;

import org.purelog.source.Position;

/**
 * A token.
 *
 * @param text its spelling; of a string, the value
 * @param comment of a directive, the line comments directly above it
 */
public record Token(
    Kind kind, String text, RuleSource source, int line, int column, String comment) {
  /** The sorts of token. A word that Soufflé reserves is a mark, like punctuation. */
  public enum Kind {
    NAME,
    MARK,
    DIRECTIVE,
    NUMBER,
    STRING,
    END
  }

  public Position position() {
    return new Position(source.origin(), line, column);
  }

  /** Whether this is the given mark or directive. */
  public boolean is(String mark) {
    return kind != Kind.STRING && text.equals(mark);
  }

  /** Text that reads back as this token. */
  public String spelling() {
    if (kind != Kind.STRING) {
      return text;
    }
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("\n", "\\n").replace("\r", "\\r") + '"';
  }
}
