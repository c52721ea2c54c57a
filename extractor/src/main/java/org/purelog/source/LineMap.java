package org.purelog.source;

import java.util.Arrays;

/** Converts between offsets in a text and positions. Lines end as they do in JavaScript. */
public final class LineMap {
  private final String file;
  private final int[] starts;

  public LineMap(String file, String text) {
    int[] found = new int[16];
    int lines = 1;
    for (int offset = 0; offset < text.length(); offset++) {
      char character = text.charAt(offset);
      if (endsLine(character) && !(character == '\r' && text.startsWith("\n", offset + 1))) {
        if (lines == found.length) {
          found = Arrays.copyOf(found, lines * 2);
        }
        found[lines++] = offset + 1;
      }
    }
    this.file = file;
    this.starts = Arrays.copyOf(found, lines);
  }

  public static boolean endsLine(char character) {
    return character == '\n' || character == '\r' || character == 0x2028 || character == 0x2029;
  }

  /** The line of an offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset at which a line starts. */
  public int start(int line) {
    return starts[line - 1];
  }

  public Position position(int offset) {
    int line = line(offset);
    return new Position(file, line, offset - start(line) + 1);
  }

  public int offset(Position position) {
    return start(position.line()) + position.column() - 1;
  }
}
