package org.purelog.frontend.annotations;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words that mean something in a comment. */
public enum Tag {
  NO_SIDE_EFFECTS("nosideeffects"),
  PURE("pure"),
  FRESH("fresh"),
  LOCAL("local"),
  PURE_MARK("__PURE__"),
  NO_SIDE_EFFECTS_MARK("__NO_SIDE_EFFECTS__"),
  IGNORE("purelog-ignore");

  /** Other tools' tags that are one slip away from ours. */
  private static final List<String> FOREIGN = List.of("locale", "locals", "sideeffects");

  private static final int LONG_WORD = 8;

  private final String word;

  Tag(String word) {
    this.word = word;
  }

  /** The tag without its {@code @} or {@code #}. */
  public String word() {
    return word;
  }

  /** Whether bundlers define it. Such a mark counts in any comment, not only in JSDoc. */
  boolean isMark() {
    return this == PURE_MARK || this == NO_SIDE_EFFECTS_MARK;
  }

  /** The tag as it is usually written. */
  public String spelling() {
    return (isMark() ? "#" : this == IGNORE ? "" : "@") + word;
  }

  static @Nullable Tag named(String word) {
    for (Tag tag : values()) {
      if (tag.word.equals(word)) {
        return tag;
      }
    }
    return null;
  }

  /** The tag that a word was probably meant to be. */
  static @Nullable Tag resembling(String word) {
    String letters = letters(word);
    boolean mark = word.startsWith("_") || word.endsWith("_");
    for (Tag tag : values()) {
      String wanted = letters(tag.word);
      if (tag.isMark() == mark
          && !FOREIGN.contains(letters)
          && isWithin(letters, wanted, wanted.length() < LONG_WORD ? 1 : 2)) {
        return tag;
      }
    }
    return null;
  }

  private static String letters(String word) {
    return word.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
  }

  /** Whether so many dropped, added, changed or swapped letters turn one word into the other. */
  private static boolean isWithin(String first, String second, int slips) {
    int same = 0;
    int shorter = Math.min(first.length(), second.length());
    while (same < shorter && first.charAt(same) == second.charAt(same)) {
      same++;
    }
    if (same == shorter || slips == 0) {
      return Math.max(first.length(), second.length()) - same <= slips;
    }
    String firstRest = first.substring(same + 1);
    String secondRest = second.substring(same + 1);
    boolean swapped =
        firstRest.indexOf(second.charAt(same)) == 0 && secondRest.indexOf(first.charAt(same)) == 0;
    return isWithin(firstRest, secondRest, slips - 1)
        || isWithin(first.substring(same), secondRest, slips - 1)
        || isWithin(firstRest, second.substring(same), slips - 1)
        || (swapped && isWithin(firstRest.substring(1), secondRest.substring(1), slips - 1));
  }
}
