package org.purelog.lsp;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.facts.Relation;

/**
 * Finds the files whose promises an edit may break, by the calls that the last whole check saw. It
 * only decides what is checked first, so it may miss some.
 */
final class Impact {
  private final Map<Path, List<Span>> spans = new HashMap<>();
  private final Map<Integer, Path> promising = new HashMap<>();
  private final Map<Integer, List<Integer>> callers = new HashMap<>();

  /**
   * Indexes a program.
   *
   * @param promised the functions that make a promise
   */
  Impact(Collection<Span> functions, Set<Integer> promised) {
    for (Span function : functions) {
      spans.computeIfAbsent(function.start().file(), file -> new ArrayList<>()).add(function);
      if (promised.contains(function.id())) {
        promising.put(function.id(), function.start().file());
      }
    }
  }

  /** Adds the rows of {@code call_graph}. */
  void addCallGraph(Relation calls) {
    for (int row = 0; row < calls.size(); row++) {
      addCall(calls.get(row, 0), calls.get(row, 2));
    }
  }

  /** Adds the rows of {@code stmt_call} that have one callee, given {@code subroutine_code}. */
  void addStatements(Relation calls, Relation codes) {
    Map<Integer, Integer> functions = new HashMap<>();
    for (int row = 0; row < codes.size(); row++) {
      functions.put(codes.get(row, 0), codes.get(row, 1));
    }
    for (int row = 0; row < calls.size(); row++) {
      Integer caller = functions.get(calls.get(row, 1));
      Integer callee = functions.get(calls.get(row, 3));
      if (caller != null && callee != null) {
        addCall(caller, callee);
      }
    }
  }

  private void addCall(int caller, int callee) {
    callers.computeIfAbsent(callee, id -> new ArrayList<>()).add(caller);
  }

  /** The files in which a promise leads to a changed function of a file, the nearest first. */
  Set<Path> of(Path edited, Snapshot now) {
    Deque<Integer> pending = new ArrayDeque<>(changed(edited, now));
    Set<Integer> seen = new HashSet<>(pending);
    Set<Path> files = new LinkedHashSet<>();
    while (!pending.isEmpty()) {
      int function = pending.remove();
      if (promising.containsKey(function)) {
        files.add(promising.get(function));
      }
      callers.getOrDefault(function, List.of()).stream().filter(seen::add).forEach(pending::add);
    }
    return files;
  }

  /** A change outside all functions, as to a constant or an import, may concern any of them. */
  private List<Integer> changed(Path file, Snapshot now) {
    List<Span> functions = spans.getOrDefault(file, List.of());
    if (functions.isEmpty()) {
      return List.of();
    }
    List<Shift.Change> changes =
        new Shift(functions.getFirst().start().text(), now.text(file)).changes();
    List<Span> touched =
        functions.stream()
            .filter(function -> changes.stream().anyMatch(change -> touches(change, function)))
            .toList();
    return (touched.isEmpty() && !changes.isEmpty() ? functions : touched)
        .stream().map(Span::id).toList();
  }

  private static boolean touches(Shift.Change change, Span function) {
    return change.start() < function.end() && change.end() > function.start().offset();
  }
}
