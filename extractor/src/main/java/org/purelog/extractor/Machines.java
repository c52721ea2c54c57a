package org.purelog.extractor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.purelog.js0.Code;
import org.purelog.js0.Program;
import org.purelog.machine.MachineOptions;
import org.purelog.machine.fixpoint.Fixpoint;
import org.purelog.machine.fixpoint.Variant;
import org.purelog.machine.flow.FlowMachine;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.semantics.Builtins;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;
import org.purelog.source.Position;

/** Runs the abstract machine that the options name, or a cheaper one where its states explode. */
final class Machines {
  private Machines() {}

  static FlowGraph run(
      Program program,
      Builtins builtins,
      Set<Code> probed,
      MachineOptions options,
      Monitor monitor) {
    List<Diagnostic> retreats = new ArrayList<>();
    FlowGraph graph = null;
    if (options.flow()) {
      Variant variant =
          new Variant(
              options.context(),
              solver ->
                  new FlowMachine(
                      solver, builtins, options, Long.getLong("b.f", FlowMachine.BUDGET)));
      graph = Fixpoint.attempt(program, builtins, probed, variant, monitor);
      if (graph == null) {
        retreats.add(retreat("the flow-sensitive store", "the global store"));
      }
    }
    if (graph == null && options.context() != MachineOptions.ADAPTIVE) {
      Variant variant = new Variant(options.context(), null);
      graph = Fixpoint.attempt(program, builtins, probed, variant, monitor);
      if (graph == null) {
        retreats.add(retreat("k-CFA", "adaptive contexts"));
      }
    }
    graph = graph == null ? Fixpoint.run(program, builtins, probed, monitor) : graph;
    graph.diagnostics().addAll(retreats);
    return graph;
  }

  /**
   * The graph of the same machine with weak updates only, against which strong ones are measured.
   */
  static FlowGraph baseline(
      FlowGraph graph,
      Program program,
      Builtins builtins,
      Set<Code> probed,
      MachineOptions options,
      Monitor monitor) {
    MachineOptions weak =
        new MachineOptions(
            false,
            options.steps(),
            options.context(),
            options.flow(),
            MachineOptions.Heap.SITE,
            options.gc());
    return weak.equals(options) ? graph : run(program, builtins, probed, weak, monitor);
  }

  private static Diagnostic retreat(String from, String to) {
    return new Diagnostic(
        "merged",
        Position.NONE,
        from + " has too many states here, so the result is that of " + to);
  }
}
