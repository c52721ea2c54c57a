package org.purelog.machine.flow;

import org.purelog.machine.Limits;
import org.purelog.machine.MachineOptions;
import org.purelog.machine.fixpoint.Refinement;
import org.purelog.machine.fixpoint.Solver;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.EffectListener;
import org.purelog.machine.semantics.Transition;
import org.purelog.machine.value.Value;

/** Runs the transition function with a store for each point of each context. */
public final class FlowMachine implements Refinement {

  private final Solver solver;
  private final Locations locations;
  private final Memory memory;
  private final Paths paths;
  private final Transition transition;

  /** Starts at the root, where the solver stands. */
  public FlowMachine(Solver solver, Builtins builtins, MachineOptions options) {
    this.solver = solver;
    locations = new Locations(solver);
    memory = new Memory(options);
    FlowStore store = new FlowStore(solver.store(), locations, memory.updatesStrongly);
    paths = new Paths(solver, store, memory);
    FlowControl control = new FlowControl(solver, store, locations, paths);
    transition = new Transition(control, store, EffectListener.NONE, builtins);
    Context root = solver.context();
    paths.start(root, root.entry);
  }

  @Override
  public void step() {
    if (paths.begin()) {
      transition.run(solver.code().instruction(solver.label()));
      paths.end();
    }
  }

  @Override
  public void onCall(Edge edge) {
    if (!edge.caller.isOutside()) {
      paths.linked(edge);
      return;
    }
    // Outside code calls at any time, so only the global store covers what its callees find.
    locations.shareRoots();
    AddressRenaming.map(
        edge.invocation,
        (register, value) -> {
          locations.share(value);
          return value;
        });
    paths.start(edge.callee, edge.invocation);
  }

  @Override
  public void overflows(Value error) {
    paths.overflows(error);
  }

  @Override
  public long overhead() {
    return memory.work / Limits.SCANNED_PER_STEP;
  }
}
