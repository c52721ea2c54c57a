package org.purelog.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Sorts functions into a number of folders that can be taken in at a glance. */
public final class Folders {
  private static final int MOST_ROWS = 30;

  /** A folder is split only if it has at least one in so many of the functions. */
  private static final int LARGE_SHARE = 5;

  private Folders() {}

  /**
   * The functions by folder, each in the longest that is listed. Starting from the top, the fullest
   * folder gives way to its subfolders for as long as the list stays short.
   */
  static SortedMap<String, List<Verdict>> of(List<Verdict> verdicts) {
    SortedMap<String, List<Verdict>> rows = new TreeMap<>(Map.of("", verdicts));
    List<String> unopened = new ArrayList<>(List.of(""));
    while (!unopened.isEmpty()) {
      unopened.sort((first, second) -> size(rows, second) - size(rows, first));
      String folder = unopened.removeFirst();
      Map<String, List<Verdict>> parts = open(folder, rows.getOrDefault(folder, List.of()));
      boolean large = size(rows, folder) * LARGE_SHARE >= verdicts.size();
      if (rows.size() == 1 || (large && rows.size() - 1 + parts.size() <= MOST_ROWS)) {
        rows.remove(folder);
        rows.putAll(parts);
        parts.keySet().stream().filter(part -> !part.equals(folder)).forEach(unopened::add);
      }
    }
    return rows;
  }

  /** The longest folder that holds two files or folders, with its slash. */
  public static String common(String first, String second) {
    int end = first.lastIndexOf('/') + 1;
    while (!second.startsWith(first.substring(0, end))) {
      end = first.lastIndexOf('/', end - 2) + 1;
    }
    return first.substring(0, end);
  }

  private static int size(Map<String, List<Verdict>> rows, String folder) {
    return rows.getOrDefault(folder, List.of()).size();
  }

  private static Map<String, List<Verdict>> open(String folder, List<Verdict> verdicts) {
    Map<String, List<Verdict>> parts = new TreeMap<>();
    for (Verdict verdict : verdicts) {
      String file = verdict.position().file();
      int slash = file.indexOf('/', folder.length());
      String part = slash < 0 ? folder : file.substring(0, slash + 1);
      parts.computeIfAbsent(part, absent -> new ArrayList<>()).add(verdict);
    }
    return parts;
  }
}
