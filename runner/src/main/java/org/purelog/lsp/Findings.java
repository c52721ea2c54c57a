package org.purelog.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.Conventions;
import org.purelog.lsp.Analyses.Checked;

/** The findings of one program: those of the last whole check, and of the files checked since. */
final class Findings {
  /**
   * The likeliest file should not wait for the others, and many more files than these cost about as
   * much as the whole check, which follows anyway.
   */
  private static final List<Integer> PART_SIZES = List.of(1, 3, 8);

  private final Map<Path, List<Problem>> problems = new HashMap<>();

  /** The files whose findings are of a text that they no longer have. */
  private final Set<Path> edited = new LinkedHashSet<>();

  /** The edited files whose callers have not been checked since. */
  private final SequencedSet<Path> unfollowed = new LinkedHashSet<>();

  private final Set<Path> unpublished = new HashSet<>();
  private @Nullable Checked whole;

  List<Problem> of(Path file) {
    return problems.getOrDefault(file, List.of());
  }

  /** Whether the program has been checked as a whole, if not in its present state. */
  boolean hasWhole() {
    return whole != null;
  }

  /**
   * Whether the last whole check was by the summaries alone, as a part's must then be to agree with
   * it.
   */
  boolean isSummarised() {
    return whole != null && whole.summarised();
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
    unfollowed.addLast(file);
    if (own && covers(file)) {
      edited.add(file);
    }
  }

  /**
   * The parts to check before the whole: the edited files, and then those with a promise that leads
   * to an edit. Those of the latest edit come first, and of these the open ones and the nearest.
   */
  List<Set<Path>> parts(Snapshot now, Predicate<Path> open) {
    List<Set<Path>> parts = new ArrayList<>(List.of(new LinkedHashSet<>(edited)));
    Impact impact = whole == null ? null : whole.impact();
    Set<Path> callers = new LinkedHashSet<>();
    for (Path file : unfollowed.reversed()) {
      (impact == null ? Set.<Path>of() : impact.of(file, now))
          .stream()
              .filter(caller -> !caller.equals(file) && !edited.contains(caller) && covers(caller))
              .sorted(Comparator.comparing(caller -> !open.test(caller)))
              .forEach(callers::add);
    }
    List<Path> affected = new ArrayList<>(callers);
    for (int size : PART_SIZES) {
      List<Path> next = affected.subList(0, Math.min(size, affected.size()));
      parts.add(new LinkedHashSet<>(next));
      next.clear();
    }
    return parts;
  }

  /** Takes note that the {@link #parts} have been checked. */
  void endParts() {
    unfollowed.clear();
  }

  /** The modular rules ask for more than the machine does, so they must not stand in for it. */
  void takePart(Set<Path> focus, Checked part) {
    if (whole == null || part.summarised() == whole.summarised()) {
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
