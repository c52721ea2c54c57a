package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.purelog.js0.Code;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Context;

/**
 * The allocator of k-CFA: what a function makes is named by its site and by the last K call sites
 * on the stack. Its parameters are allocated likewise, so the same history also names its context.
 */
final class CallStrings {
  private record Site(Body body, int label) {}

  /**
   * The top of a stack.
   *
   * @param calls the latest sites, in the program's own code, of calls that led to its functions
   * @param models the sites that lead from the topmost of those functions to a model that it runs
   */
  private record History(List<Site> calls, List<Site> models) {
    static final History EMPTY = new History(List.of(), List.of());
  }

  private record Allocation(History history, Site site, int ordinal, int shape) {}

  private final int depth;
  private final Map<Context, History> histories = new HashMap<>();
  private final Map<Allocation, Long> firstSites = new HashMap<>();

  CallStrings(int depth) {
    this.depth = depth;
  }

  /** Whether a call of some code takes one of the K places. */
  static boolean counts(Body body) {
    return !body.isModel() && body.source().header().kind() != Code.Kind.TOP_LEVEL;
  }

  /** What tells the context of a call from others of the same closure. */
  Object key(Context caller, int label, Body callee) {
    return after(caller, label, callee);
  }

  /**
   * Maps all allocations that share an address to the first of them.
   *
   * @param own the number of this allocation in this context
   */
  long representative(Context context, int label, int ordinal, int shape, long own) {
    Allocation allocation =
        new Allocation(of(context), new Site(context.body, label), ordinal, shape);
    return firstSites.computeIfAbsent(allocation, added -> own);
  }

  private History of(Context context) {
    History history = histories.get(context);
    if (history == null) {
      Context parent = context.parent;
      history = parent == null ? History.EMPTY : after(parent, context.parentLabel, context.body);
      histories.put(context, history);
    }
    return history;
  }

  private History after(Context caller, int label, Body callee) {
    History before = of(caller);
    List<Site> models = append(before.models(), new Site(caller.body, label));
    if (!counts(callee)) {
      return callee.isModel() ? new History(before.calls(), models) : History.EMPTY;
    }
    List<Site> calls = append(before.calls(), models.getFirst());
    return new History(calls.subList(Math.max(0, calls.size() - depth), calls.size()), List.of());
  }

  private static List<Site> append(List<Site> sites, Site last) {
    List<Site> all = new ArrayList<>(sites);
    all.add(last);
    return all;
  }
}
