package org.purelog.machine.fixpoint;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Edge;

/**
 * Merges the contexts that run again and again. Their values keep growing, mostly towards the same
 * large ones, so one context for all of them does that work once and loses little.
 */
final class HotContexts implements Plugin {
  private final Budget budget;
  private final CallLinker linker;
  private final Dormancy dormancy;

  /** The latest context of each body to be found hot. Alone, it has nothing to merge with. */
  private final Map<Body, SolverContext> latestFound = new IdentityHashMap<>();

  HotContexts(Budget budget, CallLinker linker, Dormancy dormancy) {
    this.budget = budget;
    this.linker = linker;
    this.dormancy = dormancy;
  }

  @Override
  public void afterStep(Context stepped) {
    SolverContext context = (SolverContext) stepped;
    if (budget.isOverdrawn() ? mayMove(context) : isHot(context)) {
      context.hot = true;
      for (Edge edge : List.copyOf(context.callers)) {
        if (!edge.closed && dormancy.mayCall(edge)) {
          linker.move(edge);
        }
      }
    }
  }

  private static boolean mayMove(SolverContext context) {
    return !context.once && !context.last && !context.body.isTopLevel();
  }

  private boolean isHot(SolverContext context) {
    if (context.tier == null || !budget.isHot(context.work, context.body.code().size())) {
      return false;
    }
    context.work = 0;
    SolverContext before = latestFound.put(context.body, context);
    return context.hot || (before != null && before != context);
  }
}
