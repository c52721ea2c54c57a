package org.purelog.frontend.lower;

import java.util.List;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;

/**
 * Generators and async functions. The body is a coroutine, driven by {@code js/runtime}; the two
 * talk through the slots of a task, which is the generator object if there is one.
 */
final class Coroutines extends Part {
  private final Frame frame;
  private final Label failure = new Label();
  private int task = Operand.NONE;
  private int promise = Operand.NONE;

  /** How a suspended generator goes on: "next", "throw" or "return", and with what value. */
  private record Resumption(int mode, int value) {}

  Coroutines(Emitter emit) {
    super(emit);
    this.frame = emit.frame;
  }

  /** If the frame can be suspended, returns from the call and begins the coroutine. */
  void start() {
    if (frame.generator) {
      int callee = code.register();
      code.emit(new Instruction.Callee(callee));
      task = code.callModel(frame.async ? "asyncGeneratorCreate" : "generatorCreate", callee);
    } else if (frame.async) {
      task = code.primitive(Intrinsic.CREATE, code.string("List"), code.nullValue());
      promise = code.callModel("newPromise");
    } else {
      return;
    }
    Label body = new Label();
    int coroutine = code.spawn(body);
    code.perform(Intrinsic.INIT_SLOT, task, code.string("coroutine"), coroutine);
    if (!frame.generator) {
      code.perform(Intrinsic.RESUME, coroutine, code.undefined());
    }
    code.emit(new Instruction.Return(frame.generator ? task : promise));
    code.bind(body);
    code.handleWith(frame.async ? failure : null);
    emit.control.collectReturns();
  }

  /** Ends the coroutine, if there is one, after the last statement of the body. */
  void finish() {
    if (task == Operand.NONE) {
      return;
    }
    code.handleWith(null);
    int result = emit.control.bindReturns();
    if (frame.async) {
      settle(true, result);
      settle(false, code.catchAt(failure));
    } else {
      code.emit(new Instruction.Finish(kept(iteratorResult(result, true))));
    }
  }

  private void settle(boolean fulfilled, int value) {
    if (frame.generator) {
      code.callModel("asyncGeneratorFinish", task, code.bool(fulfilled), value);
    } else {
      code.callModel(fulfilled ? "resolvePromise" : "rejectPromise", promise, value);
    }
    code.emit(new Instruction.Finish(code.undefined()));
  }

  /** A result goes through the generator object, so that it is as fresh for a caller as that is. */
  private int kept(int result) {
    code.perform(Intrinsic.INIT_SLOT, task, code.string("result"), result);
    return result;
  }

  private int iteratorResult(int value, boolean done) {
    return code.newObject(List.of("value", "done"), List.of(value, code.bool(done)));
  }

  int await(int value) {
    int outcome = code.callModel("awaitOutcome", task, value);
    code.emit(new Instruction.Yield(Operand.NONE, code.undefined()));
    Label fulfilled = new Label();
    code.jumpIf(code.slot(outcome, "fulfilled"), true, fulfilled);
    code.emit(new Instruction.Throw(code.slot(outcome, "reason")));
    code.bind(fulfilled);
    return code.callModel("awaitedValue", outcome);
  }

  private int awaitIfAsync(int value) {
    return frame.async ? await(value) : value;
  }

  int yieldValue(int value) {
    Resumption resumed =
        frame.async ? suspendAsync(await(value)) : suspend(iteratorResult(value, false));
    Label next = new Label();
    Label returning = new Label();
    code.jumpIf(isMode(resumed.mode(), "next"), true, next);
    code.jumpIf(isMode(resumed.mode(), "return"), true, returning);
    code.emit(new Instruction.Throw(resumed.value()));
    code.bind(returning);
    emit.control.returnValue(awaitIfAsync(resumed.value()));
    code.bind(next);
    return resumed.value();
  }

  private int isMode(int mode, String expected) {
    return code.same(mode, code.string(expected));
  }

  private Resumption suspend(int result) {
    code.perform(Intrinsic.SET_SLOT, task, code.string("state"), code.string("suspended"));
    int sent = code.register();
    code.emit(new Instruction.Yield(sent, kept(result)));
    return new Resumption(code.slot(task, "mode"), sent);
  }

  private Resumption suspendAsync(int value) {
    Label requested = new Label();
    code.jumpIf(code.callModel("asyncGeneratorYield", task, value), true, requested);
    code.emit(new Instruction.Yield(Operand.NONE, code.undefined()));
    code.bind(requested);
    return new Resumption(code.slot(task, "mode"), code.slot(task, "sent"));
  }

  /** Lowers {@code yield*}. */
  int delegate(int iterable) {
    int iterator = code.callModel(frame.async ? "asyncIteratorOpen" : "iteratorOpen", iterable);
    int next = code.get(iterator, code.string("next"));
    Resumption state = new Resumption(code.copy(code.string("next")), code.copy(code.undefined()));
    Label round = new Label();
    Label done = new Label();
    code.bind(round);
    int method = delegatedMethod(iterator, next, state);
    int result = awaitIfAsync(code.call(method, iterator, List.of(state.value())));
    emit.iteration.requireResult(result);
    code.jumpIf(code.get(result, code.string("done")), true, done);
    Resumption resumed =
        frame.async ? suspendAsync(code.get(result, code.string("value"))) : suspend(result);
    code.move(state.mode(), resumed.mode());
    code.move(state.value(), resumed.value());
    if (frame.async) {
      awaitReturned(state, round);
    }
    code.jump(round);
    code.bind(done);
    int value = code.get(result, code.string("value"));
    Label onward = new Label();
    code.jumpIf(isMode(state.mode(), "return"), false, onward);
    emit.control.returnValue(value);
    code.bind(onward);
    return value;
  }

  /** The inner iterator's method for a resumption. Without one, the delegation ends. */
  private int delegatedMethod(int iterator, int next, Resumption state) {
    int method = code.copy(next);
    Label found = new Label();
    Label throwing = new Label();
    code.jumpIf(isMode(state.mode(), "next"), true, found);
    code.move(method, code.get(iterator, state.mode()));
    code.jumpIf(code.isNullish(method), false, found);
    code.jumpIf(isMode(state.mode(), "return"), false, throwing);
    emit.control.returnValue(awaitIfAsync(state.value()));
    code.bind(throwing);
    emit.iteration.close(iterator, frame.async);
    code.throwError("typeError", "The iterator does not provide a 'throw' method");
    code.bind(found);
    return method;
  }

  /** Awaits the value of a return request; a rejection turns the request into a throw. */
  private void awaitReturned(Resumption state, Label round) {
    code.jumpIf(isMode(state.mode(), "return"), false, round);
    Label rejected = new Label();
    Label outer = code.handleWith(rejected);
    code.move(state.value(), await(state.value()));
    code.handleWith(outer);
    code.jump(round);
    code.move(state.value(), code.catchAt(rejected));
    code.move(state.mode(), code.string("throw"));
  }
}
