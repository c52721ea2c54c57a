package org.purelog.machine.semantics;

import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.machine.value.Truth;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.Hook;

/**
 * The meaning of JS0, on sets of values. Each instruction either finishes here or makes one call,
 * so a machine needs no frames but those of calls.
 */
public final class Transition {

  private final Step step;
  private final Control control;
  private final Havoc havoc;
  private final Calls calls;
  private final MethodCalls methods;
  private final Reads reads;
  private final Writes writes;
  private final Arithmetic arithmetic;
  private final Instances instances;
  private final Allocations allocations;
  private final Variables variables;
  private final Intrinsics intrinsics;

  public Transition(Control control, Store store, EffectListener listener, Builtins builtins) {
    this.control = control;
    step = new Step(control, store, listener, builtins);
    havoc = new Havoc(step);
    Lookup lookup = new Lookup(step, havoc);
    Updates updates = new Updates(step);
    Coercion coercion = new Coercion(step, havoc, lookup);
    LeafCalls leaves = new LeafCalls(step, coercion);
    calls = new Calls(step, havoc, leaves);
    methods = new MethodCalls(step, havoc, calls);
    reads = new Reads(step, havoc, lookup, calls);
    writes = new Writes(step, havoc, lookup, updates, calls);
    arithmetic = new Arithmetic(step, coercion);
    instances = new Instances(step, havoc, lookup);
    allocations = new Allocations(step);
    variables = new Variables(step);
    Reflection reflection = new Reflection(step, havoc, lookup, updates, allocations);
    intrinsics =
        new Intrinsics(step, havoc, reflection, allocations, reads, writes, calls, methods, leaves);
  }

  /** One of the language's own errors, such as the RangeError of a full stack. */
  public Value error(String type, String message) {
    return step.error(type, message);
  }

  /** Takes a step. The machine has put the thrown value in the target of a {@code Catch}. */
  public void run(Instruction instruction) {
    switch (instruction) {
      case Instruction.Move move -> step.give(step.operand(move.source()));
      case Instruction.Get get ->
          reads.get(step.operand(get.object()), step.operand(get.key()), null);
      case Instruction.Branch branch -> branch(branch);
      case Instruction.Binary binary -> binary(binary);
      case Instruction.Jump jump -> control.jump(jump.label());
      case Instruction.Narrow narrow -> narrow(narrow);
      case Instruction.Unary unary ->
          arithmetic.unary(unary.operator(), step.operand(unary.operand()));
      case Instruction.Parameter parameter -> parameter(parameter.index());
      case Instruction.Call call ->
          methods.call(
              step.operand(call.callee()),
              step.operand(call.receiver()),
              step.arguments(call.arguments(), 0));
      case Instruction.Primitive primitive -> intrinsics.run(primitive);
      case Instruction.Load load -> variables.load(load);
      case Instruction.Store store -> variables.store(store);
      case Instruction.Put put ->
          writes.set(
              step.operand(put.object()),
              step.operand(put.key()),
              step.operand(put.value()),
              null,
              step.strict());
      case Instruction.Return result -> leave(returned(step.operand(result.value())));
      case Instruction.LoadGlobal load -> reads.global(load.name(), load.underTypeof());
      case Instruction.This self -> self();
      case Instruction.ClosureScope scope -> variables.enclosing(callee());
      case Instruction.ParentScope scope -> variables.enclosing(step.operand(scope.scope()));
      case Instruction.NewScope scope -> variables.newScope(scope.parent());
      case Instruction.NewObject object -> allocations.object(object);
      case Instruction.NewArray array -> allocations.array(array.elements());
      case Instruction.NewClosure closure -> allocations.closure(closure.code(), closure.scope());
      case Instruction.Construct construct ->
          calls.construct(
              step.operand(construct.callee()),
              step.operand(construct.newTarget()),
              step.arguments(construct.arguments(), 0));
      case Instruction.StoreGlobal store ->
          writes.global(store.name(), step.operand(store.value()));
      case Instruction.DeclareGlobal declare ->
          variables.declareGlobal(declare.name(), declare.value());
      case Instruction.Delete delete ->
          writes.delete(step.operand(delete.object()), step.operand(delete.key()), step.strict());
      case Instruction.Rest rest -> allocations.rest(rest.from());
      case Instruction.Arguments arguments -> allocations.arguments();
      case Instruction.Callee callee -> step.give(callee());
      case Instruction.NewTarget target ->
          step.give(new Sourced(control.entry().newTarget(), Source.STATIC));
      case Instruction.Throw thrown -> raise(step.operand(thrown.value()));
      case Instruction.Catch handler ->
          step.complete(
              handler.target() == Operand.NONE
                  ? Value.UNDEFINED
                  : control.operand(handler.target()));
      case Instruction.Spawn spawn -> step.complete(control.spawn(spawn.label()).value());
      case Instruction.Yield yielded -> {
        step.listener.copy(Source.RESULT, Source.STATIC);
        control.suspend(step.operand(yielded.value()).value(), false);
      }
      case Instruction.Finish finish -> control.suspend(step.operand(finish.value()).value(), true);
    }
  }

  private Sourced callee() {
    return new Sourced(control.entry().callee().value(), Source.CALLEE);
  }

  private void parameter(int index) {
    Arguments arguments = control.entry().arguments();
    int source = Source.argument(index);
    step.give(new Sourced(arguments.get(index).value(), source));
  }

  private void branch(Instruction.Branch branch) {
    Value condition = control.operand(branch.condition());
    if (Truth.mayHold(condition)) {
      control.jump(branch.thenLabel());
    }
    if (Truth.mayFail(condition)) {
      control.jump(branch.elseLabel());
    }
  }

  private void narrow(Instruction.Narrow narrow) {
    Sourced source = step.operand(narrow.source());
    if (narrow.test() == Instruction.Test.ACCEPTED) {
      step.give(source.part(control.accepted(source.value(), narrow.outcome())));
      return;
    }
    Value other = step.operand(narrow.other()).value();
    step.give(source.part(Tests.narrow(source.value(), narrow.test(), other, narrow.outcome())));
  }

  private void binary(Instruction.Binary binary) {
    Sourced left = step.operand(binary.left());
    Sourced right = step.operand(binary.right());
    switch (binary.operator()) {
      case IN -> reads.has(right, left);
      case INSTANCEOF -> instances.instanceOf(left, right);
      default -> arithmetic.binary(binary.operator(), left, right);
    }
  }

  private void self() {
    Invocation entry = control.entry();
    Value receiver = entry.receiver().value();
    if (control.code().header().author() == Code.Author.USER) {
      receiver = havoc.asReceiver(receiver);
    }
    if (entry.constructs() && control.code().header().kind() != Code.Kind.MODEL) {
      instances.createThis(entry.newTarget());
    } else if (step.strict() || !receiver.hasPrimitives()) {
      step.give(new Sourced(receiver, Source.RECEIVER));
    } else {
      // An outside object also stands for the boxes of outside primitives.
      boolean boxed = Havoc.anyOutside(receiver);
      Value primitives = receiver.primitives().without(Types.NULLISH);
      if (!boxed && !primitives.isEmpty()) {
        step.hook(Hook.TO_OBJECT, Sourced.plain(primitives));
      }
      if (!boxed && receiver.mayBe(Types.NULLISH)) {
        step.give(step.global());
      }
      step.give(new Sourced(receiver.objects(), Source.RECEIVER));
    }
  }

  /** The many methods of one name would flood their callers with what they return. */
  private Sourced returned(Sourced result) {
    return havoc.byName.isDispatching()
        ? new Sourced(step.store.escapes().handOut(result.value()), Source.STATIC)
        : result;
  }

  private void leave(Sourced result) {
    Value value = result.value();
    if (value.hasObjects()) {
      step.listener.copy(Source.RETURNED, result.source());
    }
    if (control.entry().constructs() && value.hasPrimitives() && control.self().hasObjects()) {
      step.listener.copy(Source.RETURNED, Source.CONSTRUCTED);
      value = value.objects().join(control.self());
    }
    control.leave(value);
  }

  private void raise(Sourced thrown) {
    if (thrown.value().hasObjects()) {
      step.listener.copy(Source.THROWN, thrown.source());
    }
    control.raise(thrown.value());
  }
}
