package org.purelog.machine.fixpoint;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.Operand;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.semantics.Sourced;
import org.purelog.machine.value.Truth;
import org.purelog.machine.value.Value;

/**
 * Notes, for a branch on {@code test(value)}, which part of the value has led to which outcome. The
 * call is split into {@link Cases}, so each branch sees only the sorts that may take it.
 */
final class Guards {
  private final Worklist worklist;

  Guards(Worklist worklist) {
    this.worklist = worklist;
  }

  /** Notes a result that a step gives without a call. */
  void completed(Frame frame, int label, Value result) {
    int tested = frame.body.pairings().tested(label);
    if (tested != Operand.NONE) {
      note(frame, label, frame.register(tested), result);
    }
  }

  /** Notes what a call has passed and been given so far. */
  void returned(Edge edge) {
    Frame caller = (Frame) edge.caller;
    int tested = caller.isOutside() ? Operand.NONE : caller.body.pairings().tested(edge.label);
    if (tested != Operand.NONE && !edge.callee.result.isEmpty()) {
      Sourced first = edge.invocation.arguments().get(0);
      Value answer = edge.invocation.answer();
      note(
          caller,
          edge.label,
          first.source() == tested && edge.callee.body.isPredicate() && answer == null
              ? first.value()
              : caller.register(tested),
          answer == null ? edge.callee.result : answer);
    }
  }

  /** The part of a guard's argument that may give an outcome; null if that is not known. */
  static @Nullable Value passing(Frame frame, int narrow, boolean outcome) {
    return frame.paired(frame.body.pairings().guard(narrow), outcome);
  }

  private void note(Frame frame, int label, Value passed, Value result) {
    boolean changed = Truth.mayHold(result) && frame.pair(label, true, passed);
    changed |= Truth.mayFail(result) && frame.pair(label, false, passed);
    if (changed) {
      worklist.wakeUsers(frame, frame.body.target(label));
    }
  }
}
