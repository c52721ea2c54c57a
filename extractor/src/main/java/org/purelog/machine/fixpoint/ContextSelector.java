package org.purelog.machine.fixpoint;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which calls share a context. */
interface ContextSelector {
  /** The parts of a call that are to have contexts of their own. */
  default List<Call> split(Call call) {
    return List.of(call);
  }

  /**
   * The context for a call, into whose entry the solver then joins the call.
   *
   * @param previous the context that the call leaves, because it has outgrown it or that is hot
   */
  SolverContext select(Call call, @Nullable SolverContext previous);
}
