package org.purelog.machine.fixpoint;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.Operand;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.semantics.Sourced;
import org.purelog.machine.value.Truth;
import org.purelog.machine.value.Value;

/**
 * Notes, for a branch on {@code test(value)}, which part of the value has led to which outcome. The
 * call is split by {@link ValuePartitioning}, so each branch sees only the sorts that may take it.
 */
final class Guards {
  private final Worklist worklist;

  Guards(Worklist worklist) {
    this.worklist = worklist;
  }

  /** Notes a result that a step gives without a call. */
  void completed(SolverContext context, int label, Value result) {
    int tested = context.body.correlations().tested(label);
    if (tested != Operand.NONE) {
      note(context, label, context.register(tested), result);
    }
  }

  /** Notes what a call has passed and been given so far. */
  void returned(Edge edge) {
    SolverContext caller = (SolverContext) edge.from;
    int tested = caller.isOutside() ? Operand.NONE : caller.body.correlations().tested(edge.label);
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
  static @Nullable Value passing(SolverContext context, int narrow, boolean outcome) {
    return context.paired(context.body.correlations().guard(narrow), outcome);
  }

  private void note(SolverContext context, int label, Value passed, Value result) {
    boolean changed = Truth.mayHold(result) && context.pair(label, true, passed);
    changed |= Truth.mayFail(result) && context.pair(label, false, passed);
    if (changed) {
      worklist.wakeUsers(context, context.body.target(label));
    }
  }
}
