package org.purelog.machine.fixpoint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import org.purelog.machine.graph.Edge;

/**
 * Lets a context sleep while every call of it lies in the past, so that what a program does later
 * does not flow back into what it did before. A context that is called again wakes, with all that
 * it calls, and catches up with the store.
 */
final class Dormancy {
  private record Resumption(Frame resumer, Frame owner) {}

  private final Worklist worklist;
  private final Staging staging;

  /** The calls into contexts that may run many times, from states that run once or from outside. */
  private final List<Edge> roots = new ArrayList<>();

  private final List<Resumption> resumedOnce = new ArrayList<>();
  private int surveyed;

  Dormancy(Worklist worklist, Staging staging) {
    this.worklist = worklist;
    this.staging = staging;
  }

  /** Notes a call that has just been made. */
  void called(Edge edge) {
    if (!edge.callee.once) {
      if (edge.caller.once || edge.caller.isOutside()) {
        roots.add(edge);
      }
      rouse((Frame) edge.callee);
    }
  }

  /** Notes that one context resumes the coroutine of another. */
  void resumed(Frame resumer, Frame owner) {
    resumer.resumed = resumer.resumed == null ? new LinkedHashSet<>() : resumer.resumed;
    if (resumer.resumed.add(owner) && resumer.once) {
      resumedOnce.add(new Resumption(resumer, owner));
    }
    rouse(owner);
  }

  /** Whether no run can be in a context that may run many times. */
  boolean isAsleep(Frame frame) {
    if (frame.retired) {
      return true;
    }
    if (frame.awakeIn != staging.epoch() && surveyed != staging.epoch()) {
      surveyed = staging.epoch();
      roots.removeIf(
          edge ->
              edge.superseded
                  || (edge.caller.once && Staging.isPast((Frame) edge.caller, edge.label)));
      for (Edge edge : roots) {
        rouse((Frame) edge.callee);
      }
      resumedOnce.removeIf(each -> Staging.isPast(each.resumer()));
      resumedOnce.forEach(each -> rouse(each.owner()));
    }
    return frame.awakeIn != staging.epoch();
  }

  private void rouse(Frame first) {
    if (first.awakeIn == staging.epoch()) {
      return;
    }
    Deque<Frame> pending = new ArrayDeque<>();
    for (Frame frame = first; frame != null; frame = pending.poll()) {
      if (frame.awakeIn != staging.epoch()) {
        frame.awakeIn = staging.epoch();
        worklist.resume(frame);
        for (Edge edge : frame.calls) {
          if (!edge.superseded) {
            pending.add((Frame) edge.callee);
          }
        }
        pending.addAll(frame.resumed == null ? List.of() : frame.resumed);
      }
    }
  }
}
