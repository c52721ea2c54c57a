package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Operand;
import org.purelog.js0.Program;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Cursor;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.graph.Readers;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Observer;
import org.purelog.machine.semantics.Sourced;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.semantics.Transition;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;
import org.purelog.source.Position;

/** Runs the transition function over the global store until nothing changes. */
public final class Fixpoint extends Cursor {
  private static final int STEPS_PER_CHECK = 1 << 10;

  private final Worklist worklist = new Worklist();
  private final Staging staging = new Staging();
  private final Dormancy dormancy = new Dormancy(worklist, staging);
  private final Portions.Runner portionRunner = this::runPortion;
  private final Budget budget;
  private final Monitor monitor;
  private final GlobalStore store;
  private final Policy policy;
  private final Propagation propagation;
  private final Linking linking;
  private final OutsideCalls outside;
  private final Transition transition;
  private final @Nullable Refinement refinement;
  private final Frame root;
  private Frame frame;
  private int label;
  private long steps;

  private Fixpoint(
      Program program, Builtins builtins, Budget budget, Variant variant, Monitor monitor) {
    this.budget = budget;
    this.monitor = monitor;
    store = new GlobalStore(builtins, this, worklist, program.ownGlobals());
    store.escapes.open = program.open();
    store.callStrings = variant.callStrings();
    Contexts contexts = new Contexts(worklist, budget, store.callStrings == null);
    policy = new Policy(contexts, staging, budget, store.callStrings);
    propagation = new Propagation(worklist, store.escapes);
    linking = new Linking(builtins, worklist, contexts, policy, staging, dormancy, propagation);
    Invocation start = Invocation.call(Sourced.UNDEFINED, Sourced.UNDEFINED, Arguments.of());
    root = contexts.create(linking.body(program.root()), start, true, null, Body.NONE);
    frame = root;
    outside = new OutsideCalls(store, contexts, linking);
    transition = new Transition(this, store, Observer.NONE, builtins);
    Function<Solver, Refinement> refiner = variant.refinement();
    refinement = refiner == null ? null : refiner.apply(new Solver(this, store, worklist));
    linking.refinement = refinement;
    store.cloning = store.callStrings == null ? new Cloning(budget) : null;
    worklist.cloning = store.cloning;

    worklist.absorption =
        refinement == null && budget.absorbs() ? new Absorption(store.escapes, budget) : null;
    propagation.postponesEntries = refinement == null;
    worklist.reach(root, 0);
  }

  /** Analyses a program with other contexts or another store; null if that takes more steps. */
  public static @Nullable FlowGraph attempt(
      Program program,
      Builtins builtins,
      Set<Code> probed,
      Variant variant,
      long steps,
      Monitor monitor) {
    Budget budget = Budget.of(program).within(steps);
    Fixpoint fixpoint = new Fixpoint(program, builtins, budget, variant, monitor);
    return fixpoint.solve(probed) ? fixpoint.graph() : null;
  }

  /**
   * Analyses a program. If contexts explode it starts again with fewer.
   *
   * @param probed functions that are also called as a client would call them
   */
  public static FlowGraph run(
      Program program, Builtins builtins, Set<Code> probed, Monitor monitor) {
    return run(program, builtins, probed, Budget.of(program), monitor);
  }

  static FlowGraph run(
      Program program, Builtins builtins, Set<Code> probed, Budget first, Monitor monitor) {
    for (Budget budget = first; ; ) {
      Fixpoint fixpoint = new Fixpoint(program, builtins, budget, Variant.DEFAULT, monitor);
      if (fixpoint.solve(probed)) {
        return fixpoint.graph();
      }
      budget = budget.smaller(fixpoint.store.escapes.isLoaded());
    }
  }

  /** Runs to a fixpoint; gives false if the budget is spent first. */
  private boolean solve() {
    while (work() < budget.steps()) {
      Frame next = worklist.next();
      if (next != null && !next.once && dormancy.isAsleep(next)) {
        worklist.suspend();
      } else if (next != null) {
        int due = next.takeDirty();
        if (refinement != null || (!Staging.isPast(next, due) && !staging.holds(next, due))) {
          step(next, due);
        }
      } else if (!outside.useNext() && !releaseWrite() && !propagation.skipFailedEntry(root)) {
        return true;
      }
    }
    return false;
  }

  private long work() {
    long reads =
        store.heap.reads()
            + linking.links() * Budget.READS_PER_LINK
            + worklist.copies() / Budget.COPIES_PER_READ;
    return steps + (refinement == null ? reads / Budget.READS_PER_STEP : refinement.overhead());
  }

  private boolean releaseWrite() {
    Staging.Waiting write = staging.release();
    if (write == null) {
      return false;
    }
    worklist.prefer(write.frame());
    if (staging.isEmpty()) {
      staging.advanceTo(write);
      store.mode = GlobalStore.Mode.STRONG;
      write.frame().strongLabel = write.label();
    }
    step(write.frame(), write.label());
    store.mode = GlobalStore.Mode.WEAK;
    return true;
  }

  private void step(Frame context, int at) {
    if (at == context.strongLabel && store.mode != GlobalStore.Mode.STRONG) {
      return;
    } else if (++steps % STEPS_PER_CHECK == 0) {
      monitor.check();
    }
    frame = context;
    label = at;
    store.reader = context.state(at);
    if (refinement != null) {
      refinement.step();
    } else if (!worklist.portions.run(context, at, portionRunner)) {
      transition.run(context.body.code().instruction(at));
    }
    store.reader = Readers.NOBODY;
  }

  /**
   * Solves, then hands the closures of some functions to the client; one that has none gets one.
   */
  private boolean solve(Set<Code> probed) {
    store.escapes.trustsMethods = !probed.isEmpty();
    boolean solved = solve();
    if (!solved || probed.isEmpty()) {
      return solved;
    }
    frame = root;
    label = root.body.code().size() - 1;
    return new Probes(store, probed).expose(this::solve);
  }

  private void runPortion(int register, Value part, long reader) {
    store.reader = reader;
    narrow(register, part);
    transition.run(frame.body.code().instruction(label));
    narrow(Operand.NONE, Value.NONE);
  }

  private FlowGraph graph() {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Code code : policy.merged()) {
      if (code.header().author() == Code.Author.USER) {
        diagnostics.add(
            new Diagnostic(
                "merged", code.header().start(), "calls with different callbacks share a context"));
      }
    }
    if (root.result.isEmpty() && !root.thrown.isEmpty()) {
      diagnostics.add(
          new Diagnostic(
              "assumption",
              Position.NONE,
              "every run ends in an uncaught exception, or not at all; what would follow is"
                  + " unreached"));
    }
    store.mode = GlobalStore.Mode.REPLAY;
    return new FlowGraph(
        worklist.frames(),
        root,
        outside.client,
        outside.foreign,
        store.escapes.exposure,
        store.heap,
        store.escapes,
        cursor -> {
          store.cursor = cursor;
          return store;
        },
        diagnostics);
  }

  @Override
  public Context context() {
    return frame;
  }

  @Override
  public int label() {
    return label;
  }

  @Override
  protected Store store() {
    return store;
  }

  @Override
  public void next(Value result) {
    propagation.guards.completed(frame, label, result);
    propagation.next(frame, label, result);
  }

  @Override
  public Value accepted(Value argument, boolean outcome) {
    Value part = Guards.passing(frame, label, outcome);
    return part == null ? argument : part;
  }

  @Override
  public void jump(int target) {
    worklist.reach(frame, target);
  }

  @Override
  public void leave(Value result) {
    propagation.leave(frame, result);
  }

  @Override
  public void raise(Value thrown) {
    if (store.mode == GlobalStore.Mode.STRONG && Propagation.isCaught(frame, label)) {
      // The handler must find what the failed write has left in place.
      store.mode = GlobalStore.Mode.WEAK;
    }
    propagation.raise(frame, label, thrown);
  }

  @Override
  public void enter(Address function, Invocation invocation) {
    int loaded = frame.body.target(label);
    if (frame.body.pairings().isPairedLoad(label) && frame.unpair(label)) {
      worklist.wakeUsers(frame, loaded);
    }
    if (linking.call(frame, label, function, invocation, null)) {
      Value error = transition.error("RangeError", "");
      raise(error);
      if (refinement != null) {
        refinement.overflows(error);
      }
    }
  }

  @Override
  public void pair(Object part, Value found) {
    boolean changed = false;
    if (loadsMethod()) {
      Value owner = part instanceof Address object ? object.value() : Value.of((Integer) part);
      changed = frame.pairMethods(label, found.objects(), owner);
    } else {
      changed = frame.pair(label, part, found);
    }
    if (changed) {
      worklist.wakeUsers(frame, frame.body.target(label));
    }
  }

  @Override
  public Address spawn(int start) {
    return store.allocate(0, "Coroutine", null);
  }

  @Override
  public void resume(Address coroutine, Value sent) {
    Frame owner = (Frame) ((HeapObject) coroutine).coroutineOwner();
    if (owner != null) {
      Frame.Coroutine channel = owner.coroutine();
      channel.add(store.reader);
      dormancy.resumed(frame, owner);
      worklist.assign(owner, owner.body.sentRegister(), sent);
      worklist.reach(owner, owner.body.coroutineStart());
      if (!channel.thrown.isEmpty()) {
        raise(channel.thrown);
      }
      if (!channel.handed.isEmpty()) {
        next(channel.handed);
      }
    }
  }

  @Override
  public void suspend(Value handed, boolean last) {
    Frame.Coroutine channel = frame.coroutine();
    Value all = channel.handed.join(handed);
    if (all != channel.handed) {
      channel.handed = all;
      channel.wake(worklist::wake);
    }
    if (!last) {
      next(frame.register(frame.body.sentRegister()));
    }
  }
}
