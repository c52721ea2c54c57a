package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Program;
import org.purelog.machine.Limits;
import org.purelog.machine.MachineOptions;
import org.purelog.machine.graph.Addresses;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Sourced;
import org.purelog.machine.value.Widening;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;
import org.purelog.source.Position;

/** Puts a {@link Solver} together from its parts, runs it, and hands over the flow graph. */
public final class Fixpoint {
  private final Budget budget;
  private final Worklist worklist = new Worklist();
  private final SolverContext root;
  private final CurrentStep step;
  private final AdaptiveSelector adaptive;
  private final GlobalStore store;
  private final OutsideCalls outside;
  private final Solver solver;
  private final List<FlowGraph.Overflow> overflows = new ArrayList<>();

  private Fixpoint(Program program, Builtins builtins, Variant variant, Budget budget) {
    this.budget = budget;
    Addresses addresses = new Addresses(builtins, program.types());
    ContextTable contexts = new ContextTable(worklist, budget);
    Invocation start = Invocation.call(Sourced.UNDEFINED, Sourced.UNDEFINED, Arguments.of());
    root = contexts.createEntry(new Body(program.root()), start, true);
    step = new CurrentStep(root);
    StrongUpdates strongUpdates = new StrongUpdates();
    Dormancy dormancy = new Dormancy(worklist, strongUpdates);

    boolean callStrings = variant.context() != MachineOptions.ADAPTIVE;
    adaptive = new AdaptiveSelector(contexts, strongUpdates, budget, !callStrings);
    ContextSelector selector = adaptive;
    HeapModel heapModel = new AdaptiveHeapModel(addresses, budget);
    if (callStrings) {
      CallStrings both = new CallStrings(variant.context(), contexts, adaptive, addresses);
      selector = both;
      heapModel = both;
    }
    Saturation saturation = new Saturation(addresses, budget, this::noteOverflow);
    InternedJoins widening =
        new InternedJoins(variant.equals(Variant.DEFAULT) ? saturation : Widening.NONE);

    Function<Solver, Refinement> refiner = variant.refinement();
    Plugins plugins = new Plugins();
    store = new GlobalStore(program, addresses, heapModel, widening, worklist, step);
    Outcomes outcomes =
        new Outcomes(worklist, store.escapes, heapModel, widening, budget, refiner == null);
    CallLinker linker =
        new CallLinker(
            builtins,
            worklist,
            contexts,
            selector,
            strongUpdates,
            dormancy,
            outcomes,
            widening,
            budget,
            plugins);
    solver =
        new Solver(
            builtins,
            step,
            worklist,
            store,
            outcomes,
            linker,
            strongUpdates,
            dormancy,
            new LoopPartitioning(worklist, outcomes, budget, variant.equals(Variant.DEFAULT)),
            plugins,
            budget,
            () ->
                store.heap.reads() / Limits.READS_PER_STEP
                    + linker.links()
                    + widening.scanned() / Limits.SCANNED_PER_STEP);
    outside = new OutsideCalls(store, contexts, linker);

    plugins.add(new HotContexts(budget, linker, dormancy));
    plugins.add(new GroupUpkeep(saturation, store.heap));
    plugins.add(new Divergence(budget, store.escapes, outcomes));
    plugins.add(outside);
    plugins.add(whenIdle(solver::releaseWrite));
    plugins.add(whenIdle(() -> outcomes.skipFailedEntry(root)));
    if (refiner != null) {
      Refinement refinement = refiner.apply(solver);
      solver.refineBy(refinement);
      plugins.add(refinement);
    }
    worklist.reach(root, 0);
  }

  private static Plugin whenIdle(BooleanSupplier moreWork) {
    return new Plugin() {
      @Override
      public boolean onIdle() {
        return moreWork.getAsBoolean();
      }
    };
  }

  /**
   * Analyses a program with the default machine, which gets coarser as it spends its budget; null
   * if even so it does not finish.
   *
   * @param probed functions that are also called as a client would call them
   * @param mayStop whether it may stop early; if not, it goes on at its coarsest until it is done
   */
  public static @Nullable FlowGraph run(
      Program program, Builtins builtins, Set<Code> probed, boolean mayStop, Monitor monitor) {
    return new Fixpoint(program, builtins, Variant.DEFAULT, Budget.adaptive(program, mayStop))
        .solve(probed, monitor);
  }

  /** Analyses a program with other contexts or another store; null if that takes more steps. */
  public static @Nullable FlowGraph attempt(
      Program program,
      Builtins builtins,
      Set<Code> probed,
      Variant variant,
      long steps,
      Monitor monitor) {
    return new Fixpoint(program, builtins, variant, Budget.fixed(program, steps))
        .solve(probed, monitor);
  }

  /**
   * Solves, then hands the closures of some functions to the client; one that has none gets one.
   */
  private @Nullable FlowGraph solve(Set<Code> probed, Monitor monitor) {
    store.escapes.trustsMethods = !probed.isEmpty();
    boolean solved = solver.solve(monitor);
    if (solved && !probed.isEmpty()) {
      step.context = root;
      step.label = root.body.code().size() - 1;
      solved = new Probes(store, probed).expose(() -> solver.solve(monitor));
    }
    return solved ? graph() : null;
  }

  private void noteOverflow(HeapObject group) {
    overflows.add(new FlowGraph.Overflow(group, step.context, step.label));
  }

  private FlowGraph graph() {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Code code : adaptive.merged()) {
      if (code.header().author() == Code.Author.USER) {
        diagnostics.add(
            new Diagnostic(
                "merged", code.header().start(), "calls with different callbacks share a context"));
      }
    }
    for (FlowGraph.Overflow overflow : overflows) {
      diagnostics.add(
          new Diagnostic(
              "merged",
              overflow.context().position(overflow.label()),
              "a value with too many objects saturates to those of one " + overflow.extent()));
    }
    if (root.result.isEmpty() && !root.thrown.isEmpty()) {
      diagnostics.add(
          new Diagnostic(
              "assumption",
              Position.NONE,
              "every run ends in an uncaught exception, or not at all; what would follow is"
                  + " unreached"));
    }
    step.mode = CurrentStep.Mode.REPLAY;
    worklist.contexts().forEach(SolverContext::joinIterations);
    return new FlowGraph(
        worklist.contexts(),
        root,
        outside.client,
        outside.foreign,
        store.escapes.exposure,
        store.addresses.all(),
        store.heap,
        store.escapes,
        store::replayAt,
        overflows,
        diagnostics);
  }
}
