package org.purelog.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.purelog.js0.Code;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.graph.FlowGraph;

/**
 * Finds the contexts that calls lead to, and when they may run. The states that run once are
 * numbered in an order that every run keeps; any other context spans the moments of those that lead
 * to it. One thing may precede another only if its start is less than the other's end.
 */
final class Timeline {
  /** A moment after all others. */
  static final int FOREVER = Integer.MAX_VALUE;

  private static final int UNSET = -1;

  private record Seed(Context context, int moment) {}

  private final int[] first;
  private final int[] last;

  /** The start of the outermost call of a user's function around each context's first moment. */
  private final int[] turn;

  private final int[][] moments;
  private final List<Seed> starts = new ArrayList<>();
  private final List<Seed> ends = new ArrayList<>();
  private final List<Context> live = new ArrayList<>();
  private int clock;

  Timeline(FlowGraph graph) {
    int size = graph.contexts().size();
    first = new int[size];
    last = new int[size];
    turn = new int[size];
    moments = new int[size][];
    Arrays.fill(first, UNSET);
    Arrays.fill(last, UNSET);
    Arrays.fill(turn, UNSET);
    number(graph.root(), UNSET);
    FlowGraph.State exposure = graph.exposure();
    boolean timed = exposure != null && moments[exposure.context().id] != null;
    int exposed = exposure != null && timed ? start(exposure.context(), exposure.label()) : 0;
    for (Context outside : List.of(graph.client(), graph.foreign())) {
      starts.add(new Seed(outside, outside == graph.client() ? exposed : 0));
      ends.add(new Seed(outside, FOREVER));
    }
    turn[graph.client().id] = exposed;
    turn[graph.foreign().id] = 0;
    starts.sort(Comparator.comparingInt(Seed::moment));
    spread(starts, first);
    for (Context context : graph.contexts()) {
      if (first[context.id] != UNSET) {
        live.add(context);
        if (context.body.isResumable()) {
          ends.add(new Seed(context, FOREVER));
        }
      }
    }
    ends.sort(Comparator.comparingInt(Seed::moment).reversed());
    spread(ends, last);
  }

  private void number(Context context, int outerTurn) {
    first[context.id] = tick();
    boolean user = context.body.source().header().author() == Code.Author.USER;
    int ownTurn = outerTurn == UNSET && user ? first[context.id] : outerTurn;
    turn[context.id] = ownTurn == UNSET ? first[context.id] : ownTurn;
    List<Edge> calls = new ArrayList<>(context.calls);
    calls.removeIf(edge -> edge.superseded);
    calls.sort(Comparator.comparingInt(edge -> rank(context, edge.label)));
    int ranks = 0;
    for (int label = context.reached.nextSetBit(0);
        label >= 0;
        label = context.reached.nextSetBit(label + 1)) {
      ranks = Math.max(ranks, rank(context, label) + 1);
    }
    int[] byRank = new int[ranks];
    moments[context.id] = byRank;
    int next = 0;
    for (int rank = 0; rank < ranks; rank++) {
      byRank[rank] = tick();
      for (; next < calls.size() && rank(context, calls.get(next).label) == rank; next++) {
        Context callee = calls.get(next).callee;
        if (callee.once) {
          number(callee, ownTurn);
        } else {
          starts.add(new Seed(callee, byRank[rank]));
          ends.add(new Seed(callee, byRank[rank] + 1));
          int start = ownTurn == UNSET ? byRank[rank] : ownTurn;
          turn[callee.id] = turn[callee.id] == UNSET ? start : Math.min(start, turn[callee.id]);
        }
      }
    }
    last[context.id] = tick();
  }

  private int tick() {
    clock += 2;
    return clock;
  }

  private static int rank(Context context, int label) {
    return context.body.order().rank(label);
  }

  /** Gives each context the moment of the first seed that leads to it. */
  private void spread(List<Seed> seeds, int[] bounds) {
    Deque<Context> pending = new ArrayDeque<>();
    for (Seed seed : seeds) {
      for (pending.add(seed.context()); !pending.isEmpty(); ) {
        Context context = pending.poll();
        if (bounds[context.id] == UNSET) {
          bounds[context.id] = seed.moment();
          turn[context.id] = bounds == first ? turn[seed.context().id] : turn[context.id];
          for (Edge edge : context.calls) {
            if (!edge.superseded) {
              pending.add(edge.callee);
            }
          }
        }
      }
    }
  }

  /** The contexts that some chain of calls leads to, by id. */
  List<Context> live() {
    return live;
  }

  boolean isLive(Context context) {
    return first[context.id] != UNSET;
  }

  int first(Context context) {
    return first[context.id];
  }

  int last(Context context) {
    return last[context.id];
  }

  /** No call of a user's function that is ever on the stack with the context began before this. */
  int turn(Context context) {
    return turn[context.id];
  }

  /** A moment in a context that runs once; in any other, a position in its own order. */
  int start(Context context, int label) {
    if (context.isOutside()) {
      return 0;
    }
    return context.once ? moments[context.id][rank(context, label)] : 2 * rank(context, label);
  }

  int end(Context context, int label) {
    boolean repeats = context.isOutside() || context.body.order().repeats(label);
    return start(context, label) + (repeats ? 1 : 0);
  }
}
