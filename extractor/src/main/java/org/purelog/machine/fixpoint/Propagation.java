package org.purelog.machine.fixpoint;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.TreeSet;
import org.purelog.js0.Code;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.value.Value;

/** Carries results and exceptions to where they go: a call returns only to its own callers. */
final class Propagation {
  final Guards guards;
  private final Worklist worklist;
  private final Escapes escapes;
  private final Deque<Frame> throwing = new ArrayDeque<>();
  private final TreeSet<Integer> failedEntries = new TreeSet<>();

  /** Whether the root's handlers wait for {@link #skipFailedEntry}. */
  boolean postponesEntries;

  Propagation(Worklist worklist, Escapes escapes) {
    this.worklist = worklist;
    this.escapes = escapes;
    guards = new Guards(worklist);
  }

  /** Completes the instruction at a state. */
  void next(Frame frame, int label, Value result) {
    worklist.assign(frame, frame.body.target(label), result);
    worklist.reach(frame, label + 1);
  }

  void leave(Frame frame, Value result) {
    Value all = frame.result.join(result);
    if (all != frame.result) {
      frame.result = all;
      for (int index = 0; index < frame.callers.size(); index++) {
        deliverResult(frame.callers.get(index));
      }
    }
  }

  /** Gives a new caller what its callee has already returned and thrown. */
  void deliver(Edge edge) {
    deliverResult(edge);
    deliverThrown(edge);
    drain();
  }

  private void deliverResult(Edge edge) {
    Frame caller = (Frame) edge.caller;
    Value result = edge.callee.result;
    Value answer = edge.invocation.answer();
    if (result.isEmpty() || edge.superseded) {
      return;
    } else if (caller.isOutside()) {
      handOut(caller, result);
    } else if (!Staging.isPast(caller, edge.label)) {
      guards.returned(edge);
      next(caller, edge.label, answer == null ? result : answer);
    }
  }

  private void deliverThrown(Edge edge) {
    Frame caller = (Frame) edge.caller;
    if (edge.callee.thrown.isEmpty() || edge.superseded) {
      return;
    } else if (caller.isOutside()) {
      handOut(caller, edge.callee.thrown);
    } else if (!Staging.isPast(caller, edge.label)) {
      caller.raising.set(edge.label);
      route(caller, edge.label, edge.callee.thrown);
    }
  }

  private void handOut(Frame outside, Value value) {
    escapes.escape(value, outside.entry.receiver().value().addresses()[0]);
  }

  void raise(Frame frame, int label, Value thrown) {
    frame.raising.set(label);
    route(frame, label, thrown);
    drain();
  }

  /**
   * Goes on after a module that can only throw; gives whether there was one. An exception ends a
   * real run, so the root's handlers serve only to keep such an entry from hiding the others.
   */
  boolean skipFailedEntry(Frame root) {
    for (Integer label = failedEntries.pollFirst();
        label != null;
        label = failedEntries.pollFirst()) {
      int handler = root.body.code().handler(label);
      if (!root.reached.get(label + 1) && !root.reached.get(handler)) {
        worklist.assign(root, root.body.target(handler), Value.UNDEFINED);
        worklist.reach(root, handler);
        return true;
      }
    }
    return false;
  }

  /** Whether a context loads a module whose failure nothing catches, so that none tries again. */
  private boolean isLastAttempt(Frame frame) {
    return postponesEntries && frame.once && isLoader(frame) && !isCaught(frame, 0);
  }

  /** Whether a run may go on after an exception at a state of a context that runs once. */
  static boolean isCaught(Frame frame, int label) {
    int at = label;
    for (Frame each = frame; each != null && each.parent != null; each = each.above()) {
      if (!isLoader(each) && each.body.code().handler(at) != Code.NO_HANDLER) {
        return true;
      }
      at = each.parentLabel;
    }
    return false;
  }

  private static boolean isLoader(Frame frame) {
    Code.Header header = frame.body.source().header();
    return header.kind() == Code.Kind.TOP_LEVEL && header.name().equals(Code.LOADER);
  }

  private void drain() {
    while (!throwing.isEmpty()) {
      Frame frame = throwing.poll();
      for (int index = 0; index < frame.callers.size(); index++) {
        deliverThrown(frame.callers.get(index));
      }
    }
  }

  private void route(Frame frame, int label, Value thrown) {
    int handler = isLastAttempt(frame) ? Code.NO_HANDLER : frame.body.code().handler(label);
    if (handler != Code.NO_HANDLER && frame.parent == null && postponesEntries) {
      failedEntries.add(label);
    } else if (handler != Code.NO_HANDLER) {
      worklist.assign(frame, frame.body.target(handler), thrown);
      worklist.reach(frame, handler);
    } else if (label >= frame.body.coroutineStart()) {
      Frame.Coroutine coroutine = frame.coroutine();
      Value all = coroutine.thrown.join(thrown);
      if (all != coroutine.thrown) {
        coroutine.thrown = all;
        coroutine.wake(worklist::wake);
      }
    } else {
      Value all = frame.thrown.join(thrown);
      if (all != frame.thrown) {
        frame.thrown = all;
        throwing.add(frame);
      }
    }
  }
}
