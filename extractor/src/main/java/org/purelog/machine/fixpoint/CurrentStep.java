package org.purelog.machine.fixpoint;

import org.purelog.machine.graph.Readers;

/** The step that is being taken, as the parts of the store need to know it. */
final class CurrentStep {
  /** How a step treats the heap. */
  enum Mode {
    WEAK,
    /** The step is a write that every run makes now, for the only time. */
    STRONG,
    /** The fixpoint is over: steps see all that the heap ever held, and change nothing. */
    REPLAY
  }

  SolverContext context;
  int label;
  Mode mode = Mode.WEAK;

  /** The state that is woken when what is read now changes. */
  long reader = Readers.NOBODY;

  CurrentStep(SolverContext root) {
    context = root;
  }
}
