package org.purelog.machine.fixpoint;

import org.purelog.machine.Limits;
import org.purelog.machine.graph.Context;

/**
 * Finds out early that the run of a whole program has lost its way: unknown code holds much of the
 * heap, or saturation no longer keeps the values small. Such a run seldom ends within its budget,
 * and if it does, it proves hardly more than the summaries do.
 */
record Divergence(Budget budget, Escapes escapes, Outcomes outcomes) implements Plugin {
  @Override
  public void afterStep(Context context) {
    if (escapes.heldByUnknownCode() > Limits.FLOOD || outcomes.hugeRegisters() > Limits.FLOOD) {
      budget.cutShort();
    }
  }
}
