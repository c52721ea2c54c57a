package org.purelog.machine.fixpoint;

import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Edge;

/** Adds behaviour to the {@link Solver}, which tells it what happens. */
public interface Plugin {
  /** A call has been made, also by outside code, whether or not its edge is new. */
  default void onCall(Edge edge) {}

  /** A step has been taken in a context. */
  default void afterStep(Context context) {}

  /** No state is due. Gives whether it has found more to do; if none has, the run is over. */
  default boolean onIdle() {
    return false;
  }
}
