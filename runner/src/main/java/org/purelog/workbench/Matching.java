package org.purelog.workbench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.purelog.report.Folders;
import org.purelog.report.Verdict;
import org.purelog.source.Position;

/**
 * Keys for one run's functions that are the same in another run, although lines have moved. A
 * function is known by its file, its name and its rank among those of that name; an anonymous one
 * by its rank in the function around it.
 */
final class Matching {
  private final Map<String, String> files = new HashMap<>();
  private final Map<String, Verdict> byKey = new LinkedHashMap<>();
  private final Map<Integer, String> keys = new HashMap<>();

  /** Keys the functions of a run in terms of the files of a baseline, which may be itself. */
  Matching(Run run, Run baseline) {
    matchFiles(ownFiles(run), ownFiles(baseline));
    Map<String, Integer> ranks = new HashMap<>();
    Deque<Verdict> enclosing = new ArrayDeque<>();
    for (Verdict verdict : run.report().verdicts()) {
      while (!enclosing.isEmpty() && !encloses(enclosing.getFirst(), verdict)) {
        enclosing.pop();
      }
      String stem =
          verdict.name().isEmpty() && !enclosing.isEmpty()
              ? keys.get(enclosing.getFirst().id()) + "\0"
              : file(verdict.position().file()) + "\0" + verdict.name();
      String key = stem + "\0" + ranks.merge(stem, 1, Integer::sum);
      keys.put(verdict.id(), key);
      byKey.put(key, verdict);
      enclosing.push(verdict);
    }
  }

  /** The functions by key, in source order. */
  Map<String, Verdict> functions() {
    return byKey;
  }

  /** A key for a cell. A place in a function counts from the start of that function. */
  String key(Labels.Label label) {
    Position place = label.position();
    String key = keys.get(label.code());
    Verdict function = key == null ? null : byKey.get(key);
    if (function == null) {
      return file(label.text())
          + "\0"
          + file(place.file())
          + ":"
          + place.line()
          + ":"
          + place.column();
    }
    int lines = place.line() - function.position().line();
    int columns = place.column() - (lines == 0 ? function.position().column() : 0);
    return label.text() + "\0" + key + ":" + lines + ":" + columns;
  }

  private String file(String name) {
    return files.getOrDefault(name, name);
  }

  /** Two versions of a program may lie in two directories, or be two files. */
  private void matchFiles(SortedSet<String> own, SortedSet<String> others) {
    if (own.isEmpty() || others.isEmpty()) {
      return;
    }
    String ownRoot = commonDirectory(own);
    String otherRoot = commonDirectory(others);
    for (String name : own) {
      String moved =
          own.size() == 1 && others.size() == 1
              ? others.getFirst()
              : otherRoot + name.substring(ownRoot.length());
      if (!others.contains(name) && !own.contains(moved)) {
        files.put(name, moved);
      }
    }
  }

  private static SortedSet<String> ownFiles(Run run) {
    SortedSet<String> names = new TreeSet<>();
    List<Verdict> verdicts = run.report().verdicts();
    for (Verdict verdict : verdicts) {
      if (!verdict.dependency()) {
        names.add(verdict.position().file());
      }
    }
    return names;
  }

  private static String commonDirectory(SortedSet<String> names) {
    return Folders.common(names.getFirst(), names.getLast());
  }

  private static boolean encloses(Verdict outer, Verdict inner) {
    Position end = outer.end();
    Position start = inner.position();
    return end.file().equals(start.file())
        && (start.line() < end.line()
            || (start.line() == end.line() && start.column() < end.column()));
  }
}
