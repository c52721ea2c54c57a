package org.purelog.contracts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.facts.Relation;

/** Picks, of all the ways that the rules found from a trace to a cause, a shortest one to show. */
final class Traces {
  /**
   * A step of a way.
   *
   * @param text the name of the function called, or the cause if no rest follows
   */
  record Way(int site, String text, @Nullable Way rest, int length) {}

  private record Start(int trace, int site) {}

  private final Map<Integer, Way> shortest = new HashMap<>();
  private final Map<Start, Way> bySite = new HashMap<>();

  /** Searches backwards from all causes at once. The rows are sorted, so the choice is fixed. */
  Traces(Relation steps, Relation ends) {
    Map<Integer, List<Integer>> leadingTo = new HashMap<>();
    for (int row = 0; row < steps.size(); row++) {
      leadingTo.computeIfAbsent(steps.get(row, 3), trace -> new ArrayList<>()).add(row);
    }
    Deque<Map.Entry<Integer, Way>> pending = new ArrayDeque<>();
    for (int row = 0; row < ends.size(); row++) {
      found(ends.get(row, 0), new Way(ends.get(row, 1), ends.text(row, 2), null, 1), pending);
    }
    while (!pending.isEmpty()) {
      Map.Entry<Integer, Way> next = pending.removeFirst();
      Way rest = next.getValue();
      for (int row : leadingTo.getOrDefault(next.getKey(), List.of())) {
        Way way = new Way(steps.get(row, 1), steps.text(row, 2), rest, rest.length + 1);
        found(steps.get(row, 0), way, pending);
      }
    }
  }

  private void found(int trace, Way way, Deque<Map.Entry<Integer, Way>> pending) {
    bySite.putIfAbsent(new Start(trace, way.site), way);
    if (shortest.putIfAbsent(trace, way) == null) {
      pending.addLast(Map.entry(trace, way));
    }
  }

  /** The way of a trace, through a site if it starts there; null if the finding has none. */
  @Nullable Way from(int trace, int site) {
    Way way = bySite.get(new Start(trace, site));
    return way != null ? way : shortest.get(trace);
  }
}
