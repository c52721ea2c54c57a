package org.purelog.machine.concrete;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.js0.Program;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.Control;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Sourced;
import org.purelog.machine.semantics.Transition;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;
import org.purelog.primitive.Leaves;
import org.purelog.source.Position;

/**
 * Runs code on a stack of its own. A step only notes its outcome, which takes effect once the step
 * is over, so the transition function always sees the frame that it began in.
 */
final class Interpreter implements Control {
  /** Node allows about 11,000 plain calls; a callback of a built-in takes several frames here. */
  static final int DEEPEST_STACK = 25_000;

  /** Scheme has no loop but recursion, so its programs go as deep as their lists are long. */
  private static final int DEEPEST_SCHEME_STACK = 250_000;

  /** So many tail calls in a row are all kept, so that a short chain is explained as it ran. */
  private static final int TAIL_CALLS_KEPT = 32;

  /** Joining strings copies them, so it counts a step for each stretch of this length. */
  private static final int UNITS_PER_STEP = 256;

  private enum Outcome {
    NONE,
    NEXT,
    JUMP,
    LEAVE,
    RAISE,
    ENTER,
    RESUME,
    SUSPEND
  }

  final ConcreteHeap heap;
  final Trace trace;

  private final Builtins builtins;
  private final CallStack calls = new CallStack();
  private final TraceRecorder recorder;
  private final FixedEnvironment host = new FixedEnvironment();
  private final Transition transition;
  private final Map<Code, Routine> routines = new IdentityHashMap<>();
  private final boolean scheme;
  private StackFrame frame;
  private int depth;
  private long steps;
  private boolean running = true;
  private @Nullable Value uncaught;
  private @Nullable Site thrownAt;

  private Outcome outcome = Outcome.NONE;
  private Value value = Value.NONE;
  private int destination;
  private StackFrame callee;

  Interpreter(Program program, Builtins builtins) {
    this.builtins = builtins;
    this.scheme = program.dialect() == Program.Dialect.SCHEME;
    this.heap = new ConcreteHeap(builtins, calls, new SourceTexts(program.files()));
    this.trace = new Trace(calls);
    Invocation entry = Invocation.call(Sourced.UNDEFINED, Sourced.UNDEFINED, Arguments.of());
    this.frame = newFrame(program.root(), entry);
    this.callee = frame;
    this.recorder = new TraceRecorder(trace, heap, this::site);
    this.transition = new Transition(this, heap, recorder, builtins);
  }

  /** The steps taken so far. */
  long steps() {
    return steps;
  }

  /** Goes on until some number of steps have been taken in all; tells whether there are more. */
  boolean runUntil(long limit) {
    for (; steps < limit && running; steps++) {
      outcome = Outcome.NONE;
      transition.run(frame.routine.instructions[frame.label]);
      recorder.endStep(value);
      switch (outcome) {
        case NEXT -> complete(value);
        case JUMP -> frame.label = destination;
        case ENTER -> {
          if (scheme && frame.routine.returnsResultOf(frame.label)) {
            replace(callee);
          } else {
            push(callee);
          }
        }
        case LEAVE -> handBack(frame.entry.answer() == null ? value : frame.entry.answer());
        case RAISE -> unwind(value);
        case RESUME -> {
          if (push(callee) && frame.yielded) {
            complete(value);
          }
        }
        case SUSPEND -> {
          frame.yielded = true;
          handBack(value);
        }
        case NONE -> throw fault("no outcome");
      }
    }
    return running;
  }

  /** The instruction in the analysed files that the run is at. */
  Site site() {
    return frame.site();
  }

  /** The exception that ended the run, if one did. */
  @Nullable Value uncaught() {
    return uncaught;
  }

  /** Where the last exception was thrown. */
  Position thrownAt() {
    return thrownAt == null ? Position.NONE : thrownAt.position();
  }

  private void complete(Value result) {
    int target = frame.routine.targets[frame.label];
    if (target != Operand.NONE) {
      frame.registers[target] = result;
    }
    Instruction instruction = frame.routine.instructions[frame.label];
    if (instruction instanceof Instruction.This) {
      frame.self = result;
    } else if (instruction instanceof Instruction.Binary
        && result.constant() instanceof Constant.Str text) {
      steps += text.value().length() / UNITS_PER_STEP;
    }
    frame.label++;
  }

  private void handBack(Value result) {
    if (pop()) {
      complete(result);
    }
  }

  private void unwind(Value thrown) {
    thrownAt = site();
    while (frame.routine.code.handler(frame.label) == Code.NO_HANDLER) {
      if (!pop()) {
        uncaught = thrown;
        return;
      }
    }
    frame.label = frame.routine.code.handler(frame.label);
    complete(thrown);
  }

  private boolean push(StackFrame next) {
    if (depth == (scheme ? DEEPEST_SCHEME_STACK : DEEPEST_STACK)) {
      unwind(transition.error("RangeError", "Maximum call stack size exceeded"));
      return false;
    }
    depth++;
    next.caller = frame;
    next.calls = 0;
    begin(next);
    return true;
  }

  /** Makes a tail call. The caller's frame goes, but the callee's effects still count for it. */
  private void replace(StackFrame next) {
    boolean crowded = frame.calls > TAIL_CALLS_KEPT + 2 * frame.condensed;
    next.calls = crowded ? calls.condense(frame.calls) : frame.calls;
    next.condensed = crowded ? next.calls : frame.condensed;
    next.caller = frame.caller;
    begin(next);
  }

  private void begin(StackFrame next) {
    next.located = next.routine.located ? next : frame.located;
    if (next.routine.function != null) {
      calls.push(next.routine.function, site(), next.began, next.entry);
      next.calls++;
    }
    frame = next;
  }

  private boolean pop() {
    StackFrame caller = frame.caller;
    if (caller == null) {
      running = false;
      return false;
    }
    for (int ended = 0; ended < frame.calls; ended++) {
      calls.pop();
    }
    depth--;
    frame.caller = null;
    frame = caller;
    return true;
  }

  private StackFrame newFrame(Code code, Invocation entry) {
    Routine routine = routines.get(code);
    if (routine == null) {
      routine = new Routine(code, routines.size());
      routines.put(code, routine);
      if (code.header().kind() == Code.Kind.TOP_LEVEL) {
        heap.startFile(code.header().start().file());
      }
    }
    Value[] registers = new Value[code.registers()];
    Arrays.fill(registers, Value.UNDEFINED);
    return new StackFrame(routine, entry, registers, calls.tick());
  }

  private void decide(Outcome decided, Value carried) {
    if (outcome != Outcome.NONE) {
      throw fault("two outcomes, " + outcome + " and " + decided + ",");
    }
    outcome = decided;
    value = carried;
  }

  private IllegalStateException fault(String what) {
    Instruction instruction = frame.routine.instructions[frame.label];
    return new IllegalStateException(what + " of " + instruction + " in " + frame.routine.code);
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public boolean folds() {
    return true;
  }

  @Override
  public Constant compute(String name, List<Constant> inputs) {
    return host.compute(name, inputs);
  }

  @Override
  public Code code() {
    return frame.routine.code;
  }

  @Override
  public Value operand(int operand) {
    return Operand.isRegister(operand)
        ? frame.registers[operand]
        : frame.routine.constant(Operand.poolIndex(operand), heap);
  }

  @Override
  public Invocation entry() {
    return frame.entry;
  }

  @Override
  public Value self() {
    return frame.self;
  }

  @Override
  public void next(Value result) {
    if (result.types() != 0 && result.constant() == null) {
      // A model says what type a host function gives, but not which value.
      throw Leaves.unsupported(frame.routine.code.header().name());
    }
    decide(Outcome.NEXT, result);
  }

  @Override
  public void jump(int label) {
    decide(Outcome.JUMP, Value.NONE);
    destination = label;
  }

  @Override
  public void leave(Value result) {
    decide(Outcome.LEAVE, result);
  }

  @Override
  public void raise(Value thrown) {
    decide(Outcome.RAISE, thrown);
  }

  @Override
  public void enter(Address function, Invocation invocation) {
    decide(Outcome.ENTER, Value.NONE);
    callee = newFrame(builtins.code(function), invocation);
  }

  @Override
  public Address spawn(int label) {
    ConcreteObject coroutine = heap.allocate(0, "Coroutine", null);
    StackFrame body = new StackFrame(frame.routine, frame.entry, frame.registers, frame.began);
    body.label = label;
    coroutine.suspended = body;
    return coroutine;
  }

  @Override
  public void resume(Address coroutine, Value sent) {
    StackFrame body = ((ConcreteObject) coroutine).suspended;
    if (body == null || body.caller != null) {
      throw fault("no suspended coroutine");
    }
    decide(Outcome.RESUME, sent);
    callee = body;
  }

  @Override
  public void suspend(Value handed, boolean last) {
    decide(Outcome.SUSPEND, handed);
  }
}
