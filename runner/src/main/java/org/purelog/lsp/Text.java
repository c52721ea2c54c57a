package org.purelog.lsp;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.purelog.source.LineMap;

/** A text, with the protocol's positions in it: lines from 0, and columns in UTF-16 code units. */
final class Text {
  /** A name with the properties that follow it, or else any one character. */
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\p{N}_$#@]++(?:\\??\\.[\\p{L}\\p{N}_$#]++)*+|.");

  private final String content;
  private final LineMap lines;

  /** JavaScript also ends a line at U+2028 and U+2029, and the protocol does not. */
  private final LineMap sourceLines;

  Text(String content) {
    String plain = content.replace((char) 0x2028, ' ').replace((char) 0x2029, ' ');
    this.content = content;
    this.lines = new LineMap("", plain);
    this.sourceLines = plain.equals(content) ? lines : new LineMap("", content);
  }

  String content() {
    return content;
  }

  /** The line of an offset, from 0. */
  int line(int offset) {
    return lines.line(offset) - 1;
  }

  /** The offset at which a line starts, or the end of the text if there is no such line. */
  int start(int line) {
    return line > line(content.length()) ? content.length() : lines.start(Math.max(line, 0) + 1);
  }

  /** The offset at which a line ends, before its line break. */
  int end(int line) {
    int end = start(line + 1);
    while (end > start(line) && "\r\n".indexOf(content.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  Position position(int offset) {
    return new Position(line(offset), offset - start(line(offset)));
  }

  /** As the protocol demands, a column beyond its line stands for the end of that line. */
  int offset(Position position) {
    int start = start(position.getLine());
    return start + Math.clamp(position.getCharacter(), 0, end(position.getLine()) - start);
  }

  /** The offset of a position that the analysis gave. One without a line is the file's start. */
  int offset(org.purelog.source.Position position) {
    return position.line() < 1 || position.line() > sourceLines.line(content.length())
        ? 0
        : Math.clamp(sourceLines.offset(position), 0, content.length());
  }

  /** What to underline for a finding, of which the analysis gives only the start. */
  Range wordAt(int offset) {
    Matcher word = WORD.matcher(content).region(offset, content.length());
    return new Range(position(offset), position(word.lookingAt() ? word.end() : offset));
  }

  Text apply(TextDocumentContentChangeEvent change) {
    Range range = change.getRange();
    if (range == null) {
      return new Text(change.getText());
    }
    int start = offset(range.getStart());
    int end = Math.max(start, offset(range.getEnd()));
    return new Text(content.substring(0, start) + change.getText() + content.substring(end));
  }
}
