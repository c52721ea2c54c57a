package org.purelog.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.purelog.facts.Relation;

/**
 * Picks, of all the ways that the rules found from a trace to a cause, a shortest one to show. A
 * step's row starts with trace, site, callee and rest; an end's with trace, site and cause.
 */
public final class Traces {
  /**
   * A step of a way.
   *
   * @param row its row among the steps, or among the ends if no rest follows
   * @param text the name of the function called, or the cause if no rest follows
   */
  public record Way(int row, int site, String text, @Nullable Way rest, long length) {}

  private record Start(int trace, int site) {}

  private record Found(int trace, Way way, int turn) {}

  private final Map<Integer, Way> shortest = new HashMap<>();
  private final Map<Start, Way> bySite = new HashMap<>();

  /** Takes all steps to be equally long. */
  public Traces(Relation steps, Relation ends) {
    this(steps, ends, row -> 1);
  }

  /** Searches backwards from all causes at once. The rows are sorted, so the choice is fixed. */
  public Traces(Relation steps, Relation ends, IntUnaryOperator lengthOfStep) {
    Map<Integer, List<Integer>> leadingTo = new HashMap<>();
    for (int row = 0; row < steps.size(); row++) {
      leadingTo.computeIfAbsent(steps.get(row, 3), trace -> new ArrayList<>()).add(row);
    }
    Queue<Found> pending =
        new PriorityQueue<>(
            Comparator.comparingLong((Found found) -> found.way.length)
                .thenComparingInt(Found::turn));
    int turn = 0;
    for (int row = 0; row < ends.size(); row++) {
      Way end = new Way(row, ends.get(row, 1), ends.text(row, 2), null, 1);
      pending.add(new Found(ends.get(row, 0), end, turn++));
    }
    for (Found next = pending.poll(); next != null; next = pending.poll()) {
      bySite.putIfAbsent(new Start(next.trace, next.way.site), next.way);
      if (shortest.putIfAbsent(next.trace, next.way) == null) {
        for (int row : leadingTo.getOrDefault(next.trace, List.of())) {
          long length = next.way.length + lengthOfStep.applyAsInt(row);
          Way way = new Way(row, steps.get(row, 1), steps.text(row, 2), next.way, length);
          pending.add(new Found(steps.get(row, 0), way, turn++));
        }
      }
    }
  }

  /** The way of a trace; null if it has none. */
  public @Nullable Way from(int trace) {
    return shortest.get(trace);
  }

  /** The way of a trace, through a site if it starts there; null if it has none. */
  public @Nullable Way from(int trace, int site) {
    Way way = bySite.get(new Start(trace, site));
    return way != null ? way : from(trace);
  }
}
