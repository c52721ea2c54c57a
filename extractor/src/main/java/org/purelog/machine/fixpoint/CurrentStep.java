package org.purelog.machine.fixpoint;

import org.purelog.js0.Instruction;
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

  /** Whether the step is a model's, and loads a property in order to call it. */
  boolean loadsCalleeInModel() {
    Instruction instruction = context.body.code().instruction(label);
    return context.body.isModel()
        && instruction instanceof Instruction.Get
        && context.body.isCalled(context.body.target(label));
  }
}
