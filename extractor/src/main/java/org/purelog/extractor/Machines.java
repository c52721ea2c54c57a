package org.purelog.extractor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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

/**
 * Runs the abstract machine that the options name, or a cheaper one where its states explode.
 *
 * @param probed functions that are also called as a client would call them
 * @param steps what a machine may take before it gives way to the next
 */
record Machines(Program program, Builtins builtins, Set<Code> probed, long steps, Monitor monitor) {
  /** Half a minute's work, with a store for each state. */
  static final long STEPS = 2_500_000;

  /** The graph of a machine that goes on until it is done, however coarse it must get. */
  FlowGraph run(MachineOptions options) {
    return Objects.requireNonNull(run(options, false));
  }

  /**
   * The graph, for a caller that can do without one; null if the machine's budget is spent first.
   */
  @Nullable FlowGraph runWithinBudget(MachineOptions options) {
    return run(options, true);
  }

  private @Nullable FlowGraph run(MachineOptions options, boolean mayStop) {
    List<Diagnostic> retreats = new ArrayList<>();
    FlowGraph graph = null;
    if (options.flow()) {
      graph =
          attempt(
              new Variant(options.context(), solver -> new FlowMachine(solver, builtins, options)));
      if (graph == null) {
        retreats.add(retreat("the flow-sensitive store", "the global store"));
      }
    }
    if (graph == null && options.context() != MachineOptions.ADAPTIVE) {
      graph = attempt(new Variant(options.context(), null));
      if (graph == null) {
        retreats.add(retreat("k-CFA", "adaptive contexts"));
      }
    }
    graph = graph == null ? Fixpoint.run(program, builtins, probed, mayStop, monitor) : graph;
    if (graph != null) {
      graph.diagnostics().addAll(retreats);
    }
    return graph;
  }

  /** What the options would have given, in place of a graph, with weak updates only. */
  FlowGraph baseline(MachineOptions options, FlowGraph graph) {
    return options.heap() == MachineOptions.Heap.SITE
        ? graph
        : run(
            new MachineOptions(
                false,
                options.steps(),
                options.context(),
                true,
                MachineOptions.Heap.SITE,
                options.gc()));
  }

  private @Nullable FlowGraph attempt(Variant variant) {
    return Fixpoint.attempt(program, builtins, probed, variant, steps, monitor);
  }

  private static Diagnostic retreat(String from, String to) {
    return new Diagnostic(
        "merged",
        Position.NONE,
        from + " has too many states here, so the result is that of " + to);
  }
}
