package org.purelog.contracts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.purelog.source.LineMap;

/**
 * Adds comments to a text. It only ever inserts, and it adds a line break only where there is one
 * already, so that no semicolon appears.
 */
public final class CommentWriter {
  /** Other tools' comments that speak of the line below them, which must stay that line. */
  private static final List<String> DIRECTIVES = List.of("next-line", "@ts-", "ignore next");

  private record Insertion(int offset, String text) {}

  private final String text;
  private final LineMap lines;
  private final List<Insertion> insertions = new ArrayList<>();

  CommentWriter(String text) {
    this.text = text;
    this.lines = new LineMap("", text);
  }

  /** The text with tags added at one slot, which is given as in {@code function_slot}. */
  public static String tagged(
      String text, int offset, int docStart, int docEnd, List<String> tags) {
    CommentWriter writer = new CommentWriter(text);
    writer.addTags(offset, docStart, docEnd, tags);
    return writer.result();
  }

  /** Adds tags to the JSDoc comment of a slot, or in a new one if {@code docStart} is negative. */
  void addTags(int offset, int docStart, int docEnd, List<String> tags) {
    if (docStart >= 0) {
      addTags(docStart, docEnd, tags);
    } else {
      addComment(offset, "/** " + String.join(" ", tags) + " */");
    }
  }

  /** Puts a comment before the token at an offset, on a line of its own if the token starts one. */
  void addComment(int offset, String comment) {
    int line = lines.line(offset);
    int start = lines.start(line);
    if (isIndent(start, offset) && !followsDirective(line)) {
      insert(offset, comment + lineEnd(line) + text.substring(start, offset));
    } else {
      insert(offset, (text.startsWith("/", offset - 1) ? " " : "") + comment + " ");
    }
  }

  /** Adds tags at the end of the JSDoc comment between two offsets, in the comment's layout. */
  void addTags(int start, int end, List<String> tags) {
    int close = end - "*/".length();
    while (close > start + "/**".length() && text.charAt(close - 1) == '*') {
      close--;
    }
    int line = lines.line(close);
    int lineStart = lines.start(line);
    if (lineStart <= start) {
      insert(close, (text.charAt(close - 1) == ' ' ? "" : " ") + String.join(" ", tags) + " ");
      return;
    }
    int content = lineStart;
    while (isIndent(content, content + 1)) {
      content++;
    }
    String next = lineEnd(line) + text.substring(lineStart, content);
    StringBuilder added = new StringBuilder(content == close ? "" : next);
    for (String tag : tags) {
      added.append("* ").append(tag).append(next);
    }
    insert(close, added.toString());
  }

  /** The text with all that was added. What was added at one offset keeps its order. */
  String result() {
    insertions.sort(Comparator.comparingInt(Insertion::offset));
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Insertion insertion : insertions) {
      result.append(text, copied, insertion.offset).append(insertion.text);
      copied = insertion.offset;
    }
    return result.append(text, copied, text.length()).toString();
  }

  private void insert(int offset, String added) {
    insertions.add(new Insertion(offset, added));
  }

  private boolean isIndent(int from, int to) {
    for (int at = to - 1; at >= from; at--) {
      if (text.charAt(at) != ' ' && text.charAt(at) != '\t') {
        return false;
      }
    }
    return true;
  }

  private boolean followsDirective(int line) {
    String above = line == 1 ? "" : text.substring(lines.start(line - 1), lines.start(line));
    return DIRECTIVES.stream().anyMatch(above::contains);
  }

  /** The line end before a line, or after it if it is the first. */
  private String lineEnd(int line) {
    if (lines.line(text.length()) == 1) {
      return "\n";
    }
    int next = lines.start(Math.max(line, 2));
    return text.startsWith("\r\n", next - 2) ? "\r\n" : text.charAt(next - 1) == '\r' ? "\r" : "\n";
  }
}
