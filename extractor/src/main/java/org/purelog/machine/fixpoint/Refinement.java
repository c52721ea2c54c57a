package org.purelog.machine.fixpoint;

import org.purelog.machine.value.Value;

/**
 * Takes the steps of a fixpoint in its place, on a store that knows more than the global one. It
 * passes every outcome and every write on to the {@link Solver}, which so keeps the flow graph, the
 * escapes, and the union of all stores.
 */
public interface Refinement extends Plugin {
  /** Takes the step at which the solver stands. */
  void step();

  /** Is told, once, that the call just made may find the stack full. */
  void overflows(Value error);

  /** The work that it has done on whole stores, counted in steps. */
  long overhead();
}
