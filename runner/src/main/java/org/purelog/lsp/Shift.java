package org.purelog.lsp;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;

/** How a text was changed, so that an answer about the old text finds its place in the new one. */
final class Shift {
  /** The comparison is quadratic at worst, so more lines than this count as one change. */
  private static final int COMPARED_LINES = 2_000;

  /** The characters between two offsets gave way to those between two offsets of the new text. */
  record Change(int start, int end, int newStart, int newEnd) {}

  private final Text before;
  private final Text after;
  private final List<Change> changes = new ArrayList<>();

  Shift(Text before, Text after) {
    this.before = before;
    this.after = after;
    if (!before.content().equals(after.content())) {
      compare(trimmed(0, before.content().length(), 0, after.content().length()));
    }
  }

  /** The changes, in order. */
  List<Change> changes() {
    return changes;
  }

  /** Where an offset of the old text now is. One in what was replaced stays in the replacement. */
  int map(int offset) {
    int moved = offset;
    for (Change change : changes) {
      if (offset >= change.end) {
        moved = offset - change.end + change.newEnd;
      } else if (offset >= change.start) {
        return Math.min(offset - change.start + change.newStart, change.newEnd);
      }
    }
    return moved;
  }

  /** Splits the one change that covers all others, by comparing its lines. */
  private void compare(Change all) {
    int first = before.line(all.start);
    List<String> old = lines(before, first, before.line(all.end));
    List<String> now = lines(after, first, after.line(all.newEnd));
    if (Math.max(old.size(), now.size()) > COMPARED_LINES || first != after.line(all.newStart)) {
      changes.add(all);
      return;
    }
    for (AbstractDelta<String> delta : DiffUtils.diff(old, now).getDeltas()) {
      int from = first + delta.getSource().getPosition();
      int to = first + delta.getTarget().getPosition();
      changes.add(
          trimmed(
              before.start(from),
              before.start(from + delta.getSource().size()),
              after.start(to),
              after.start(to + delta.getTarget().size())));
    }
  }

  private static List<String> lines(Text text, int first, int last) {
    List<String> lines = new ArrayList<>();
    for (int line = first; line <= last; line++) {
      lines.add(text.content().substring(text.start(line), text.start(line + 1)));
    }
    return lines;
  }

  /** A change without the characters that are the same at either end. */
  private Change trimmed(int start, int end, int newStart, int newEnd) {
    String old = before.content();
    String now = after.content();
    int room = Math.min(end - start, newEnd - newStart);
    int head = 0;
    while (head < room && old.charAt(start + head) == now.charAt(newStart + head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < room && old.charAt(end - tail - 1) == now.charAt(newEnd - tail - 1)) {
      tail++;
    }
    return new Change(start + head, end - tail, newStart + head, newEnd - tail);
  }
}
