package org.purelog.machine.fixpoint;

import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Heap;

/** Brings the heap in line with the groups that {@link Saturation} has formed during a step. */
record GroupUpkeep(Saturation saturation, Heap heap) implements Plugin {
  @Override
  public void afterStep(Context context) {
    onIdle();
  }

  @Override
  public boolean onIdle() {
    boolean any = false;
    for (Saturation.Membership joined = saturation.nextUnsettled();
        joined != null;
        joined = saturation.nextUnsettled()) {
      heap.join(joined.member(), joined.group());
      any = true;
    }
    return any;
  }
}
