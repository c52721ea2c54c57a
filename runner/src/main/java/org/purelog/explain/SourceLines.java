package org.purelog.explain;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.purelog.source.InputException;
import org.purelog.source.LineMap;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;

/** Quotes the analysed files. Stored facts may outlive them, and then there is nothing to quote. */
public final class SourceLines {
  /** A longer line, as in minified code, is cut around the column. */
  private static final int WIDTH = 100;

  private static final int BEFORE = 30;
  private static final String CUT = "…";

  /**
   * A line without its indentation.
   *
   * @param offset that of the position in the text
   */
  record Quote(String text, int offset) {}

  private record File(String text, LineMap lines) {}

  private final Path directory;
  private final Map<String, File> files = new HashMap<>();

  public SourceLines(Path directory) {
    this.directory = directory;
  }

  /** The line of a position; empty if it cannot be read. */
  Quote quote(Position position) {
    if (position.line() == 0) {
      return new Quote("", 0);
    }
    File file = files.computeIfAbsent(position.file(), this::read);
    String text = file.text;
    if (position.line() > file.lines.line(text.length())) {
      return new Quote("", 0);
    }
    int start = file.lines.start(position.line());
    int end =
        position.line() == file.lines.line(text.length())
            ? text.length()
            : file.lines.start(position.line() + 1);
    while (end > start && LineMap.endsLine(text.charAt(end - 1))) {
      end--;
    }
    int at = Math.min(start + position.column() - 1, end);
    while (start < at && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    int from = end - start <= WIDTH ? start : whole(text, Math.max(start, at - BEFORE));
    int to = whole(text, Math.min(end, from + WIDTH));
    String before = from > start ? CUT : "";
    String line = text.substring(from, to).replace('\t', ' ');
    return new Quote(before + line + (to < end ? CUT : ""), before.length() + at - from);
  }

  /** Keeps a cut out of a surrogate pair. */
  private static int whole(String text, int offset) {
    boolean inside = offset > 0 && Character.isHighSurrogate(text.charAt(offset - 1));
    return inside ? offset - 1 : offset;
  }

  private File read(String name) {
    String text;
    try {
      text = SourceReader.read(directory.resolve(name), name);
    } catch (InputException gone) {
      text = "";
    }
    return new File(text, new LineMap(name, text));
  }
}
