package org.purelog.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class LineMapTest {
  private static final String TEXT = "a\nb\r\nc\rd\u2028e\u2029😀f";

  @Test
  void linesEndAsInJavaScript() {
    LineMap lines = new LineMap("a.js", TEXT);
    for (int line = 1; line <= 5; line++) {
      assertEquals(new Position("a.js", line, 1), lines.position(TEXT.indexOf('a' + line - 1)));
    }
    assertEquals(new Position("a.js", 6, 3), lines.position(TEXT.indexOf('f')));
  }

  @Test
  void offsetUndoesPosition() {
    String text = TEXT.repeat(10);
    LineMap lines = new LineMap("a.js", text);
    for (int offset = 0; offset <= text.length(); offset++) {
      assertEquals(offset, lines.offset(lines.position(offset)));
    }
  }
}
