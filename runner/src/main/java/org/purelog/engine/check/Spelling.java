package org.purelog.engine.check;

import java.util.Collection;
import java.util.Locale;

/** Suggests the name that was probably meant. */
public final class Spelling {
  private static final int LONGEST_NAME = 200;

  private Spelling() {}

  /** The end of a message: a question that names the nearest candidate, if one is near. */
  public static String suggestion(String name, Collection<String> candidates) {
    String wanted = name.toLowerCase(Locale.ROOT);
    String best = "";
    int bestDistance = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      String lower = candidate.toLowerCase(Locale.ROOT);
      if (Math.max(wanted.length(), lower.length()) <= LONGEST_NAME) {
        int distance = distance(wanted, lower);
        boolean near = distance <= (wanted.length() + 2) / 3 + 1 || lower.contains(wanted);
        if (near
            && distance < Math.max(wanted.length(), lower.length())
            && distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return best.isEmpty() ? "" : "; did you mean " + best + "?";
  }

  /** The edit distance, in which a swap of two neighbours is one edit. */
  private static int distance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int row = 0; row <= from.length(); row++) {
      for (int column = 0; column <= to.length(); column++) {
        int least = row + column;
        if (row > 0 && column > 0) {
          int change = from.charAt(row - 1) == to.charAt(column - 1) ? 0 : 1;
          least = Math.min(edits[row - 1][column], edits[row][column - 1]) + 1;
          least = Math.min(least, edits[row - 1][column - 1] + change);
        }
        if (row > 1
            && column > 1
            && from.charAt(row - 1) == to.charAt(column - 2)
            && from.charAt(row - 2) == to.charAt(column - 1)) {
          least = Math.min(least, edits[row - 2][column - 2] + 1);
        }
        edits[row][column] = least;
      }
    }
    return edits[from.length()][to.length()];
  }
}
