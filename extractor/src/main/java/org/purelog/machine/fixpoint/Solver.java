package org.purelog.machine.fixpoint;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Operand;
import org.purelog.machine.Limits;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Cursor;
import org.purelog.machine.graph.Heap;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.graph.Readers;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.EffectListener;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.semantics.Transition;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;
import org.purelog.source.Monitor;

/**
 * Runs the transition function until nothing changes. A state runs again when a register or a cell
 * that it has read grows. What calls and objects are told apart is up to a {@link ContextSelector}
 * and a {@link HeapModel}, and all else that happens in a run is a {@link Plugin}.
 */
public final class Solver extends Cursor {
  private static final int STEPS_PER_CHECK = 1 << 10;

  /** Ends a step half-way. Nothing of the run is used after that. */
  private static final class OutOfWork extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final CurrentStep step;
  private final Worklist worklist;
  private final GlobalStore store;
  private final Outcomes outcomes;
  private final CallLinker linker;
  private final StrongUpdates strongUpdates;
  private final Dormancy dormancy;
  private final LoopPartitioning loops;
  private final Plugin plugin;
  private final LongSupplier overhead;
  private final Transition transition;
  private final DifferencePropagation.Runner batchRunner = this::runBatch;
  private final MegamorphicCalls megamorphic;
  private final MegamorphicCalls.Sink linkSink = this::link;
  private final Budget budget;
  private @Nullable Refinement refinement;
  private long steps;
  private int outcomesOfStep;

  Solver(
      Builtins builtins,
      CurrentStep step,
      Worklist worklist,
      GlobalStore store,
      Outcomes outcomes,
      CallLinker linker,
      StrongUpdates strongUpdates,
      Dormancy dormancy,
      LoopPartitioning loops,
      Plugin plugin,
      Budget budget,
      LongSupplier overhead) {
    this.budget = budget;
    megamorphic = new MegamorphicCalls(store.addresses, budget);
    this.overhead = overhead;
    this.step = step;
    this.worklist = worklist;
    this.store = store;
    this.outcomes = outcomes;
    this.linker = linker;
    this.strongUpdates = strongUpdates;
    this.dormancy = dormancy;
    this.loops = loops;
    this.plugin = plugin;
    transition = new Transition(this, store, EffectListener.NONE, builtins);
  }

  /** Lets another store take the steps. */
  void refineBy(Refinement finer) {
    refinement = finer;
  }

  /** Runs to a fixpoint; gives false if the budget is spent first. */
  boolean solve(Monitor monitor) {
    try {
      return takeSteps(monitor);
    } catch (OutOfWork stop) {
      return false;
    }
  }

  /** One step can cost more than a whole budget, as when any built-in is called on any other. */
  private void countOutcome() {
    if (++outcomesOfStep > Limits.NAMES) {
      steps++;
    }
    if (budget.stopsAt(work())) {
      throw new OutOfWork();
    }
  }

  private boolean takeSteps(Monitor monitor) {
    for (int round = 1; budget.allows(work(), worklist.states()); round++) {
      if (round % STEPS_PER_CHECK == 0) {
        monitor.check();
      }
      SolverContext next = worklist.next();
      if (next == null) {
        if (!plugin.onIdle()) {
          return true;
        }
      } else if (!next.host().once && dormancy.isAsleep(next.host())) {
        worklist.suspend();
      } else {
        int due = next.takeDirty();
        if (refinement != null
            || (!StrongUpdates.isPast(next.host(), due) && !strongUpdates.holds(next, due))) {
          step(next, due);
        }
      }
    }
    return false;
  }

  /** The work done so far, in steps. */
  long work() {
    return steps + (refinement != null ? refinement.overhead() : overhead.getAsLong());
  }

  /** Takes the step of the earliest write that waits; gives whether there was one. */
  boolean releaseWrite() {
    StrongUpdates.Waiting write = strongUpdates.release();
    if (write == null) {
      return false;
    }
    worklist.prefer(write.context());
    if (strongUpdates.isEmpty()) {
      strongUpdates.advanceTo(write);
      step.mode = CurrentStep.Mode.STRONG;
      write.context().strongLabel = write.label();
    }
    step(write.context(), write.label());
    return true;
  }

  private void step(SolverContext context, int label) {
    if (label == context.strongLabel && step.mode != CurrentStep.Mode.STRONG) {
      return;
    }
    long before = work();
    outcomesOfStep = 0;
    steps++;
    step.context = context;
    step.label = label;
    step.reader = context.state(label);
    if (refinement != null) {
      refinement.step();
    } else if (!loops.split(context, label)
        && !worklist.differences.run(context, label, batchRunner)) {
      transition.run(context.body.code().instruction(label));
    }
    megamorphic.flush(context, linkSink);
    step.reader = Readers.NOBODY;
    step.mode = CurrentStep.Mode.WEAK;
    context.work += work() - before;
    context.total += work() - before;
    plugin.afterStep(context);
  }

  private void runBatch(int register, Value part, long reader) {
    step.reader = reader;
    narrow(register, part);
    transition.run(code().instruction(step.label));
    narrow(Operand.NONE, Value.NONE);
  }

  public Heap heap() {
    return store.heap;
  }

  /** The state whose step is being taken, as a reader. */
  public long reader() {
    return step.reader;
  }

  public void wake(long reader) {
    worklist.wake(reader);
  }

  /** Has a state run, or run again. */
  public void wake(Context context, int label) {
    context.reached.set(label);
    worklist.wake((SolverContext) context, label);
  }

  /** Lets a context run before the present one goes on. */
  public void prefer(Context context) {
    worklist.prefer((SolverContext) context);
  }

  @Override
  public Context context() {
    return step.context;
  }

  @Override
  public int label() {
    return step.label;
  }

  @Override
  public Store store() {
    return store;
  }

  @Override
  public void next(Value result) {
    countOutcome();
    outcomes.complete(step.context, step.label, loops.resultOf(step.context, step.label, result));
  }

  @Override
  public Value accepted(Value argument, boolean outcome) {
    Value part = Guards.passing(step.context, step.label, outcome);
    return part == null ? argument : part;
  }

  @Override
  public void jump(int target) {
    worklist.reach(step.context, target);
  }

  @Override
  public void leave(Value result) {
    outcomes.leave(step.context, result);
  }

  @Override
  public void raise(Value thrown) {
    countOutcome();
    if (step.mode == CurrentStep.Mode.STRONG && Outcomes.isCaught(step.context, step.label)) {
      // The handler must find what the failed write has left in place.
      step.mode = CurrentStep.Mode.WEAK;
    }
    outcomes.raise(step.context, step.label, thrown);
  }

  @Override
  public void enter(Address function, Invocation invocation) {
    SolverContext context = step.context;
    int label = step.label;
    loops.noteCall(context, label);
    if (context.body.correlations().isPairedLoad(label) && context.unpair(label)) {
      worklist.wakeUsers(context, context.body.target(label));
    }
    if (refinement == null) {
      megamorphic.add(invocation);
    } else {
      link(function, invocation);
    }
  }

  private void link(Address function, Invocation invocation) {
    if (linker.call(step.context, step.label, function, invocation)) {
      Value error = transition.error("RangeError", "");
      raise(error);
      if (refinement != null) {
        refinement.overflows(error);
      }
    }
  }

  @Override
  public void pair(Object part, Value found) {
    SolverContext context = step.context;
    boolean changed;
    if (notesReceivers()) {
      Value owner = part instanceof Address object ? object.value() : Value.of((Integer) part);
      changed = context.pairMethods(step.label, found.objects(), owner);
    } else {
      changed = context.pair(step.label, part, found);
    }
    if (changed) {
      worklist.wakeUsers(context, context.body.target(step.label));
    }
  }

  @Override
  public Address spawn(int start) {
    return store.allocate(0, "Coroutine", null);
  }

  @Override
  public void resume(Address coroutine, Value sent) {
    SolverContext owner = (SolverContext) ((HeapObject) coroutine).coroutineOwner();
    if (owner != null) {
      SolverContext.Coroutine channel = owner.coroutine();
      channel.add(step.reader);
      dormancy.resumed(step.context.host(), owner);
      outcomes.assign(owner, owner.body.sentRegister(), sent);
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
    outcomes.suspend(step.context, handed);
    if (!last) {
      next(step.context.register(step.context.body.sentRegister()));
    }
  }
}
