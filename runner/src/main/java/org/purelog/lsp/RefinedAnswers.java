package org.purelog.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One kind of answer about the functions of each file. A file that is asked about gets a first
 * answer from an analysis of it alone, until that of the whole program is there.
 */
final class RefinedAnswers<T> {
  /** The first answers about the present text. */
  private final Map<Path, List<T>> first = new HashMap<>();

  private final Set<Path> asked = new HashSet<>();
  private Map<Path, List<T>> whole = Map.of();
  private boolean wholeIsCurrent;

  /** The first answers about the text that {@link #whole} is about. */
  private final Map<Path, List<T>> firstThen = new HashMap<>();

  /** Takes note that the program has changed. */
  void outdate() {
    first.clear();
    asked.clear();
    wholeIsCurrent = false;
  }

  /** The best answers about the present text; null if there are none yet. */
  @Nullable List<T> current(Path file) {
    return wholeIsCurrent && whole.containsKey(file) ? whole.get(file) : first.get(file);
  }

  /** The last answers of the whole program, which may be about an earlier text. */
  List<T> lastWhole(Path file) {
    return whole.getOrDefault(file, List.of());
  }

  /** The first answers that {@link #lastWhole} has replaced. */
  List<T> replaced(Path file) {
    return firstThen.getOrDefault(file, List.of());
  }

  /** Tells whether a first answer is needed, and is not yet on its way. */
  boolean ask(Path file) {
    return current(file) == null && asked.add(file);
  }

  void takeFirst(Path file, Map<Path, List<T>> answers) {
    first.put(file, answers.getOrDefault(file, List.of()));
  }

  void takeWhole(Map<Path, List<T>> answers) {
    whole = answers;
    wholeIsCurrent = true;
    firstThen.clear();
    firstThen.putAll(first);
  }
}
