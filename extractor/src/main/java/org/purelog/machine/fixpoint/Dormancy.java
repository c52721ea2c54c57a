package org.purelog.machine.fixpoint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import org.purelog.machine.graph.Edge;

/**
 * Lets a context sleep while no run can be in it: every call of it lies in the past, or has moved
 * on to another context. So what a program does later does not flow back into what it did before. A
 * context that is called again wakes, with all that it calls, and catches up with the store.
 */
final class Dormancy {
  private record Resumption(SolverContext resumer, SolverContext owner) {}

  private final Worklist worklist;
  private final StrongUpdates strongUpdates;

  /** The calls into contexts that may run many times, from states that run once or from outside. */
  private final List<Edge> roots = new ArrayList<>();

  private final List<Resumption> resumedOnce = new ArrayList<>();
  private int survey;
  private int surveyedEpoch;

  /** The contexts that are awake, and their calls: what a survey would visit. */
  private int awake;

  /** The steps taken since the first edge was closed after the latest survey; 0 if none was. */
  private int stale;

  Dormancy(Worklist worklist, StrongUpdates strongUpdates) {
    this.worklist = worklist;
    this.strongUpdates = strongUpdates;
  }

  /** Notes a call that has just been made. */
  void called(Edge edge) {
    if (!edge.callee.once) {
      if (edge.caller.once || edge.caller.isOutside()) {
        roots.add(edge);
      }
      rouse((SolverContext) edge.callee);
    }
  }

  /** Notes that a call has moved on to another context. */
  void close(Edge edge) {
    edge.closed = true;
    stale = Math.max(stale, 1);
  }

  /** Notes that one context resumes the coroutine of another. */
  void resumed(SolverContext resumer, SolverContext owner) {
    resumer.resumed = resumer.resumed == null ? new LinkedHashSet<>() : resumer.resumed;
    if (resumer.resumed.add(owner) && resumer.once) {
      resumedOnce.add(new Resumption(resumer, owner));
    }
    rouse(owner);
  }

  /** Whether a run may still make a call. */
  boolean mayCall(Edge edge) {
    SolverContext caller = (SolverContext) edge.caller;
    return caller.once
        ? !StrongUpdates.isPast(caller, edge.label)
        : caller.isOutside() || caller.awakeIn == survey;
  }

  /** Whether no run can be in a context that may run many times, and is due to take a step. */
  boolean isAsleep(SolverContext context) {
    stale += stale > 0 ? 1 : 0;
    // A survey visits all that is awake, so it waits until as many steps have paid for it.
    if (surveyedEpoch != strongUpdates.epoch() || stale > awake) {
      survey();
    }
    return context.awakeIn != survey;
  }

  private void survey() {
    survey++;
    surveyedEpoch = strongUpdates.epoch();
    stale = 0;
    awake = 0;
    roots.removeIf(edge -> edge.closed || !mayCall(edge));
    roots.forEach(edge -> rouse((SolverContext) edge.callee));
    resumedOnce.removeIf(each -> StrongUpdates.isPast(each.resumer()));
    resumedOnce.forEach(each -> rouse(each.owner()));
  }

  private void rouse(SolverContext first) {
    if (first.awakeIn == survey) {
      return;
    }
    Deque<SolverContext> pending = new ArrayDeque<>();
    first.awakeIn = survey;
    for (SolverContext context = first; context != null; context = pending.poll()) {
      awake += 1 + context.calls.size();
      worklist.resume(context);
      for (int index = 0; index < context.iterations.size(); index++) {
        worklist.resume((SolverContext) context.iterations.get(index));
      }
      for (int index = 0; index < context.calls.size(); index++) {
        Edge edge = context.calls.get(index);
        if (!edge.closed) {
          mark((SolverContext) edge.callee, pending);
        }
      }
      if (context.resumed != null) {
        context.resumed.forEach(owner -> mark(owner, pending));
      }
    }
  }

  private void mark(SolverContext context, Deque<SolverContext> pending) {
    if (context.awakeIn != survey) {
      context.awakeIn = survey;
      pending.add(context);
    }
  }
}
