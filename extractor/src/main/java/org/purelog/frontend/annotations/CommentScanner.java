package org.purelog.frontend.annotations;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.source.LineMap;

/**
 * Finds the tags in one comment. A JSDoc tag starts a line, follows another tag on its line, or
 * stands in a comment of one line; elsewhere, and between backticks, it is prose.
 */
final class CommentScanner {
  /**
   * A tag, or an attempt at one.
   *
   * @param argument what follows it on its line, up to the next tag
   * @param mistake why it does not count
   */
  record Use(Tag tag, int offset, String argument, @Nullable String mistake) {}

  private final String text;
  private final int start;
  private final int end;
  private final boolean jsdoc;
  private final List<Use> uses = new ArrayList<>();

  private CommentScanner(String text, int start, int end) {
    this.text = text;
    this.jsdoc = isJsdoc(text, start);
    this.start = start + 2;
    this.end = text.startsWith("/*", start) ? end - 2 : end;
  }

  /** The tags of the comment between two offsets of a text. */
  static List<Use> scan(String text, int start, int end) {
    return new CommentScanner(text, start, end).scan();
  }

  private List<Use> scan() {
    int line = start;
    while (line < end) {
      int lineEnd = line;
      while (lineEnd < end && !LineMap.endsLine(text.charAt(lineEnd))) {
        lineEnd++;
      }
      scanLine(line, lineEnd);
      line = lineEnd + 1;
    }
    return uses;
  }

  static boolean isJsdoc(String text, int start) {
    return text.startsWith("/**", start) && !text.startsWith("/**/", start);
  }

  private void scanLine(int from, int to) {
    int first = from;
    while (first < to && (isSpace(first) || text.charAt(first) == '*')) {
      first++;
    }
    boolean whole = from == start && to == end;
    boolean tagged = first < to && (text.charAt(first) == '@' || (whole && jsdoc));
    for (int at = first; at < to; at++) {
      char character = text.charAt(at);
      if (character == '`') {
        at = endOfQuotation(at, to);
      } else if (at == first || isSpace(at - 1)) {
        boolean signed = character == '@' || character == '#';
        int wordStart = signed ? at + 1 : at;
        int wordEnd = wordStart;
        while (wordEnd < to && isWordPart(text.charAt(wordEnd))) {
          wordEnd++;
        }
        String word = text.substring(wordStart, signed || at == first ? wordEnd : wordStart);
        if (!word.isEmpty() && !word(at, word, wordEnd, to, tagged, at == first)) {
          return;
        }
      }
    }
  }

  /** Notes a word if it is or resembles a tag, and says whether more may follow on its line. */
  private boolean word(int at, String word, int wordEnd, int to, boolean tagged, boolean first) {
    char sign = text.charAt(at);
    Tag exact = Tag.named(word);
    Tag tag = exact != null ? exact : Tag.resembling(word);
    if (tag == null) {
      return true;
    }
    String written = text.substring(at, wordEnd);
    String misspelt = written + " is no annotation; did you mean " + tag.spelling() + "?";
    if (tag == Tag.IGNORE) {
      uses.add(new Use(tag, at, reason(wordEnd, to), exact == null ? misspelt : null));
      return false;
    } else if (tag.isMark()) {
      boolean right = exact != null && (sign == '@' || sign == '#');
      if (right || (first && text.substring(wordEnd, to).isBlank())) {
        uses.add(new Use(tag, at, "", right ? null : misspelt));
      }
    } else if (sign == '@' && tagged && jsdoc) {
      uses.add(new Use(tag, at, argument(wordEnd, to), exact == null ? misspelt : null));
    } else if (sign == '@' && first && exact != null && !argument(wordEnd, to).contains(" ")) {
      uses.add(new Use(tag, at, "", written + " counts only in a /** JSDoc */ comment"));
    }
    return true;
  }

  /** A backtick without a partner on its line quotes nothing. */
  private int endOfQuotation(int backtick, int to) {
    for (int at = backtick + 1; at < to; at++) {
      if (text.charAt(at) == '`') {
        return at;
      }
    }
    return backtick;
  }

  private String argument(int from, int to) {
    int stop = from;
    while (stop < to && text.charAt(stop) != '@') {
      stop++;
    }
    return text.substring(from, stop).strip();
  }

  private String reason(int from, int to) {
    int first = from;
    while (first < to && (isSpace(first) || ":-".indexOf(text.charAt(first)) >= 0)) {
      first++;
    }
    return text.substring(first, to).strip();
  }

  private boolean isSpace(int offset) {
    return Character.isWhitespace(text.charAt(offset));
  }

  private static boolean isWordPart(char character) {
    return Character.isLetterOrDigit(character) || character == '_' || character == '-';
  }
}
