package org.purelog.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.Conventions;
import org.purelog.lsp.Analyses.Checked;

/** The findings of one program: those of the last whole check, and of the files checked since. */
final class Findings {
  /** More files than this cost about as much as the whole check, which follows anyway. */
  private static final int AFFECTED_FILES = 8;

  private final Map<Path, List<Problem>> problems = new HashMap<>();

  /** The files whose findings are of a text that they no longer have. */
  private final Set<Path> edited = new LinkedHashSet<>();

  /** The edited files whose callers have not been checked since. */
  private final Set<Path> unfollowed = new LinkedHashSet<>();

  private final Set<Path> unpublished = new HashSet<>();
  private @Nullable Checked whole;

  List<Problem> of(Path file) {
    return problems.getOrDefault(file, List.of());
  }

  /** Whether the program has been checked as a whole, if not in its present state. */
  boolean hasWhole() {
    return whole != null;
  }

  /** Whether the last whole check was modular, as a part's must then be to agree with it. */
  boolean isModular() {
    return whole != null && whole.modular();
  }

  /** Whether the whole check looks at a file; until the first has ended, whether it may. */
  boolean covers(Path file) {
    return whole == null ? !Conventions.isInstalled(file) : whole.files().contains(file);
  }

  /** Whether the file's findings are of its present text. */
  boolean isKnown(Path file) {
    return !edited.contains(file) && (whole != null || problems.containsKey(file));
  }

  /** Takes note of an edit, in a file of the program's own or in one that it only loads. */
  void noteEdit(Path file, boolean own) {
    unfollowed.add(file);
    if (own && covers(file)) {
      edited.add(file);
    }
  }

  /**
   * The parts to check before the whole, in order: the edited files, the open ones with a promise
   * that leads to an edit, and the nearest others that have one.
   */
  List<Set<Path>> parts(Snapshot now, Predicate<Path> open) {
    Impact impact = whole == null ? null : whole.impact();
    Set<Path> affected = impact == null ? Set.of() : impact.of(unfollowed, now);
    return List.of(
        new LinkedHashSet<>(edited), nearest(affected, open), nearest(affected, open.negate()));
  }

  private Set<Path> nearest(Set<Path> affected, Predicate<Path> wanted) {
    return affected.stream()
        .filter(file -> wanted.test(file) && covers(file) && !edited.contains(file))
        .limit(AFFECTED_FILES)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Takes note that the {@link #parts} have been checked. */
  void endParts() {
    unfollowed.clear();
  }

  /** The modular rules ask for more than the machine does, so they must not stand in for it. */
  void takePart(Set<Path> focus, Checked part) {
    if (whole == null || part.modular() == whole.modular()) {
      edited.removeAll(focus);
      focus.forEach(file -> problems.put(file, part.problems().getOrDefault(file, List.of())));
      unpublished.addAll(focus);
    }
  }

  void takeWhole(Checked checked) {
    whole = checked;
    unpublished.addAll(problems.keySet());
    problems.clear();
    problems.putAll(checked.problems());
    unpublished.addAll(problems.keySet());
    edited.clear();
  }

  /** Forgets all findings, as when their program leaves the workspace. */
  void clear() {
    unpublished.addAll(problems.keySet());
    problems.clear();
  }

  /** The files whose findings were replaced since the last call. */
  Set<Path> takeUnpublished() {
    Set<Path> files = Set.copyOf(unpublished);
    unpublished.clear();
    return files;
  }
}
