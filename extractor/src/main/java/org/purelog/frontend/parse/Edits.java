package org.purelog.frontend.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Changes to a text, and the way back from an offset in the changed text to the original. */
final class Edits {
  /**
   * A replacement; an insertion replaces nothing.
   *
   * @param name the name for which the replacement stands, if it is a placeholder
   */
  private record Edit(int start, int end, String text, @Nullable String name)
      implements Comparable<Edit> {
    @Override
    public int compareTo(Edit other) {
      return start != other.start ? start - other.start : end - other.end;
    }
  }

  private final List<Edit> edits = new ArrayList<>();

  /** The edits that were applied, by where their text starts in the changed text. */
  private final TreeMap<Integer, Edit> applied = new TreeMap<>();

  void replace(int start, int end, String text) {
    edits.add(new Edit(start, end, text, null));
  }

  void replace(Lexeme token, String text) {
    replace(token.start, token.end(), text);
  }

  /** Insertions at one offset keep their order. */
  void insert(int offset, String text) {
    replace(offset, offset, text);
  }

  void surround(Lexeme first, Lexeme last, String opener, String closer) {
    insert(first.start, opener);
    insert(last.end(), closer);
  }

  /** Shows Closure a plain identifier in place of a token. */
  void rename(Lexeme token, String name) {
    edits.add(new Edit(token.start, token.end(), token.text.startsWith("#") ? "#_" : "_", name));
  }

  boolean isEmpty() {
    return edits.isEmpty();
  }

  /** The changed text. Of two edits that overlap, the first wins. */
  String apply(String text) {
    Collections.sort(edits);
    StringBuilder changed = new StringBuilder(text.length() + edits.size());
    int copied = 0;
    for (Edit edit : edits) {
      if (edit.start() >= copied) {
        changed.append(text, copied, edit.start());
        applied.put(changed.length(), edit);
        changed.append(edit.text());
        copied = edit.end();
      }
    }
    return changed.append(text, copied, text.length()).toString();
  }

  int original(int changedOffset) {
    Map.Entry<Integer, Edit> entry = applied.floorEntry(changedOffset);
    if (entry == null) {
      return changedOffset;
    }
    Edit edit = entry.getValue();
    int beyond = changedOffset - entry.getKey() - edit.text().length();
    return beyond < 0 ? edit.start() : edit.end() + beyond;
  }

  boolean isInsertedAt(int changedOffset) {
    Edit edit = applied.get(changedOffset);
    return edit != null && edit.start() == edit.end();
  }

  /** The name whose placeholder starts at an offset of the changed text. */
  @Nullable String nameAt(int changedOffset) {
    Edit edit = applied.get(changedOffset);
    return edit == null ? null : edit.name();
  }
}
