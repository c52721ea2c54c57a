package org.purelog.machine.semantics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.machine.Limits;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.Behaviour;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Hook;
import org.purelog.models.Role;
import org.purelog.models.Trait;

/** [[Call]] and [[Construct]]. */
final class Calls {

  private static final int MOST_ARGUMENTS = 500_000;

  private final Step step;
  private final Havoc havoc;
  private final LeafCalls leaves;

  /** The arguments of the calls of {@code Function.prototype.call} that are under way. */
  private final List<Arguments> forwarding = new ArrayList<>();

  Calls(Step step, Havoc havoc, LeafCalls leaves) {
    this.step = step;
    this.havoc = havoc;
    this.leaves = leaves;
  }

  void call(Sourced callee, Sourced receiver, Arguments arguments) {
    rejectPrimitives(callee.value());
    for (Address function : callee.value().addresses()) {
      invoke(function, Invocation.call(callee.part(function.value()), receiver, arguments));
    }
  }

  /** Calls each function on the receivers that it may have been loaded from. */
  void callOnOwners(Sourced callee, Sourced receiver, Arguments arguments) {
    rejectPrimitives(callee.value());
    for (Address function : callee.value().addresses()) {
      Sourced owners = receiver.part(step.control.receiverOf(function, receiver.value()));
      if (!owners.value().isEmpty()) {
        invoke(function, Invocation.call(callee.part(function.value()), owners, arguments));
      }
    }
  }

  void construct(Sourced callee, Sourced newTarget, Arguments arguments) {
    rejectPrimitives(callee.value());
    for (Address function : callee.value().addresses()) {
      Value target = newTarget.source() == callee.source() ? function.value() : newTarget.value();
      if (!function.isOutside() && !isConstructor(function)) {
        step.typeError("The value is not a constructor");
      } else if (target.hasObjects()) {
        invoke(function, Invocation.construct(callee.part(function.value()), arguments, target));
      }
    }
  }

  void rejectPrimitives(Value callee) {
    if (callee.hasPrimitives()) {
      step.typeError("The value is not a function");
    }
  }

  static boolean isConstructor(Address function) {
    Code code = function.code();
    BuiltinObject builtin = function.builtin();
    if (code != null) {
      return code.header().kind() == Code.Kind.FUNCTION || isClass(code);
    }
    return builtin == null ? function.isCallable() : builtin.constructor() && !function.isMembers();
  }

  static boolean isClass(Code code) {
    return code.header().kind().isClass();
  }

  /** Calls or constructs one object. */
  void invoke(Address function, Invocation invocation) {
    Code code = function.code();
    BuiltinObject builtin = function.builtin();
    if (code != null) {
      if (isClass(code) && !invocation.constructs()) {
        step.typeError("A class constructor cannot be invoked without 'new'");
      } else {
        step.control.enter(function, invocation);
      }
    } else if (function.isOutside() && invocation.constructs() && !Havoc.isForeign(function)) {
      constructOwn(function, invocation);
      callSaturated(function);
      // The callback makes the caller a procedure. If it is pure, `new` gives a new object.
      step.store.escapes().escape(invocation.newTarget(), function);
      step.listener.event(
          EffectListener.Event.CALLBACK, invocation.callee().source(), "a callback");
      Value made = havoc.handOver(function, invocation.receiver(), invocation.arguments());
      step.give(new Sourced(made.objects(), Source.NEW));
    } else if (function.isOutside()) {
      String label = Havoc.isForeign(function) ? "a function of unknown code" : "a callback";
      callDetached(function, invocation);
      callKeyed(function, invocation);
      runOutside(function, invocation.callee().source(), label, invocation);
    } else if (!function.isCallable()) {
      step.typeError("The value is not a function");
    } else if (builtin == null) {
      Sourced first =
          invocation.constructs()
              ? new Sourced(invocation.newTarget(), Source.STATIC)
              : invocation.receiver();
      Hook hook = invocation.constructs() ? Hook.PROXY_CONSTRUCT : Hook.PROXY_CALL;
      step.hook(hook, invocation.callee(), invocation.arguments().prepend(first));
    } else if (function.isMembers()) {
      callMembers(builtin, invocation);
    } else {
      callBuiltin(function, builtin, invocation);
    }
  }

  private void constructOwn(Address outside, Invocation invocation) {
    for (Address type : new OwnClasses(step).constructors(outside).addresses()) {
      Value target = invocation.newTarget().has(outside) ? type.value() : invocation.newTarget();
      Sourced callee = new Sourced(type.value(), Source.STATIC);
      invoke(type, Invocation.construct(callee, invocation.arguments(), target));
    }
  }

  /** Calls the known methods that an outside function may be, if it was loaded under their name. */
  void callDetached(Address outside, Invocation invocation) {
    callSaturated(outside);
    if (!havoc.passedBack.is(outside, ClientSort.DETACHED)) {
      return;
    }
    Value detached = havoc.passedBack.detached(outside);
    boolean dispatches = detached.filter(each -> each.builtin() == null).addresses().length > 1;
    if (dispatches) {
      dispatchDetached(Hook.CALL_DETACHED, outside, invocation);
    }
    boolean hasReceiver = !invocation.receiver().value().without(Types.NULLISH).isEmpty();
    if (hasReceiver && detached.filter(Calls::isDispatchedBuiltin).addresses().length > 1) {
      dispatchDetached(Hook.CALL_DETACHED_BUILTINS, outside, invocation);
      detached = detached.filter(each -> !isDispatchedBuiltin(each));
    }
    for (Address function : detached.addresses()) {
      // `call` is left out where it calls itself, as it would without end.
      if ((function.builtin() == null ? !dispatches : hasReceiver)
          && (forwarding.isEmpty() || !isForwarder(function))) {
        Sourced callee = new Sourced(function.value(), Source.STATIC);
        invoke(function, Invocation.call(callee, invocation.receiver(), invocation.arguments()));
      }
    }
  }

  /** The key under which the function was loaded may have been that of {@code pop} or the like. */
  private void callKeyed(Address outside, Invocation invocation) {
    Sourced receiver = invocation.receiver();
    if (step.sort(outside) == ClientSort.KEYED && receiver.value().hasObjects()) {
      step.hook(Hook.WRITE_RECEIVER, receiver.part(receiver.value().objects()), Arguments.of());
    }
  }

  /** Whether a function is a built-in that does more than pass its call on. */
  static boolean isDispatchedBuiltin(Address function) {
    return function.builtin() != null && !isForwarder(function);
  }

  /**
   * Calls the detached functions on a client's values, which stand for the call's own. One hook
   * does that for all calls, so that their edges add up and do not multiply.
   */
  private void dispatchDetached(Hook group, Address outside, Invocation invocation) {
    Arguments given = invocation.arguments();
    havoc.handOver(outside, invocation.receiver(), given);
    Sourced[] listed = new Sourced[Limits.FEW];
    Arrays.setAll(listed, index -> havoc.passedOn(given.get(index)));
    Address hook = step.store.builtin(group.function());
    Sourced callee = new Sourced(hook.value(), Source.STATIC);
    Sourced self = havoc.passedOn(invocation.receiver());
    step.control.enter(
        hook,
        new Invocation(
            callee,
            callee.part(outside.value()),
            Arguments.of(listed).prepend(self),
            Value.UNDEFINED,
            Value.NONE));
    callFunctionsAmong(given, self);
    if (group == Hook.CALL_DETACHED) {
      // The program's methods may give its own objects.
      step.give(new Sourced(havoc.anyKept(), Source.STATIC));
    }
  }

  /**
   * Functions that are called through a hook call the client's functions in place of the real ones,
   * so these are called here.
   */
  void callFunctionsAmong(Arguments arguments, Sourced receiver) {
    Value any = receiver.value();
    for (int index = 0; index < arguments.size(); index++) {
      for (Address function : arguments.get(index).value().addresses()) {
        Code code = function.code();
        if (code != null && !isClass(code)) {
          Sourced[] listed = new Sourced[code.header().parameters().size()];
          Arrays.fill(listed, receiver.part(any));
          Arguments anything = new Arguments(listed, receiver.part(any), Value.NUMBER);
          step.control.enter(
              function,
              new Invocation(
                  arguments.get(index).part(function.value()),
                  receiver.part(any),
                  anything,
                  Value.UNDEFINED,
                  any));
        }
      }
    }
  }

  /** The function may be one of the program's, whose effects are no callback's to excuse. */
  private void callSaturated(Address outside) {
    if (havoc.passedBack.is(outside, ClientSort.FUNCTION)
        || havoc.passedBack.is(outside, ClientSort.OPAQUE)) {
      step.listener.event(
          EffectListener.Event.UNKNOWN_CODE, Source.STATIC, "one of too many functions to follow");
    }
  }

  private static boolean isForwarder(Address function) {
    BuiltinObject builtin = function.builtin();
    return builtin != null && builtin.behaviour() instanceof Behaviour.Forward;
  }

  private void runOutside(Address outside, int subject, String label, Invocation invocation) {
    // What it makes for a subclass has that class's methods.
    step.store.escapes().escape(invocation.newTarget(), outside);
    // Unknown code has the global object in any case, so `window.f()` gives it no more than `f()`.
    Sourced receiver = invocation.receiver();
    if (Havoc.isForeign(outside)) {
      Value global = step.global().value();
      receiver = receiver.part(receiver.value().filter(object -> !global.has(object)));
    }
    havoc.run(outside, subject, label, receiver, invocation.arguments());
  }

  private void callBuiltin(Address function, BuiltinObject builtin, Invocation invocation) {
    switch (builtin.behaviour()) {
      case null -> step.typeError("The value is not a function");
      case Behaviour.Script script -> {
        if (!builtin.has(Trait.BOXES) || !boxAsClient(invocation.arguments().get(0))) {
          step.control.enter(function, invocation);
        }
      }
      case Behaviour.Leaf leaf -> leaves.call(function, leaf, invocation);
      case Behaviour.Forward forward -> forward(invocation);
      case Behaviour.Unknown unknown ->
          runOutside(havoc.foreign(builtin.id()), Source.STATIC, builtin.id(), invocation);
    }
  }

  /**
   * A client's object also stands for the boxes of its primitives, which would otherwise follow it
   * everywhere. Gives whether an argument is the primitive part of such a value.
   */
  private boolean boxAsClient(Sourced argument) {
    if (step.exact || argument.value().hasObjects()) {
      return false;
    }
    Address data = step.store.escapes().client(ClientSort.DATA);
    if (!step.beforeTests(argument).value().has(data)) {
      return false;
    }
    step.typeError("");
    step.give(Sourced.plain(data.value()));
    return true;
  }

  private void forward(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    // With arguments of unknown number, `call` may be applied to itself without end.
    int exhausted = 0;
    for (Arguments outer : forwarding) {
      exhausted += outer.size() == 0 ? 1 : 0;
    }
    if (exhausted < 2 || step.exact) {
      forwarding.add(arguments);
      try {
        call(invocation.receiver(), arguments.get(0), arguments.drop(1));
      } finally {
        forwarding.removeLast();
      }
    }
  }

  /**
   * Calls any method of a built-in prototype. Where a client picks the method it is, in effect, the
   * client that acts on the receiver; and those of every object only look at it.
   */
  private void callMembersForClient(BuiltinObject prototype, Invocation invocation) {
    Sourced receiver = invocation.receiver();
    if (prototype == step.builtins.object(Role.OBJECT_PROTOTYPE)) {
      step.typeError("");
      step.give(receiver.part(receiver.value().join(Value.PRIMITIVE)));
      return;
    }
    for (Address object : receiver.value().addresses()) {
      if (!object.isCallable()) {
        step.write(receiver.source(), object, Key.STATE);
      }
    }
    Address client = step.store.escapes().outside(Address.CLIENT);
    havoc.run(
        client,
        Source.STATIC,
        "a method that the client chooses",
        receiver,
        invocation.arguments());
  }

  private void callMembers(BuiltinObject prototype, Invocation invocation) {
    if (step.store.escapes().hasClient()) {
      callMembersForClient(prototype, invocation);
      return;
    }
    prototype
        .members()
        .forEach(
            (name, member) -> {
              if (!Havoc.isLegacy(name)
                  && member instanceof BuiltinObject.Data data
                  && !data.optional()
                  && data.value() instanceof Constant.Builtin method) {
                Address function = step.store.builtin(method.id());
                Sourced callee = new Sourced(function.value(), Source.STATIC);
                invoke(
                    function,
                    Invocation.call(callee, invocation.receiver(), invocation.arguments()));
              }
            });
  }

  /** The elements of a dense array as arguments; null if there are too many. */
  @Nullable Arguments spread(Sourced list) {
    Value lengths = Value.NONE;
    for (Address array : list.value().addresses()) {
      boolean open =
          array.isOutside() || (!step.exact && step.store.escapes().escapedTo(array).hasObjects());
      step.read(list.source(), array, Key.LENGTH);
      lengths = lengths.join(open ? Value.NUMBER : step.store.property(array, Key.LENGTH).data());
    }
    double longest = lengths.types() == 0 ? 0 : Double.POSITIVE_INFINITY;
    for (Constant length : lengths.constants()) {
      longest =
          Math.max(
              longest,
              length instanceof Constant.Num size ? size.value() : Double.POSITIVE_INFINITY);
    }
    if (step.exact && longest > MOST_ARGUMENTS) {
      step.fail("RangeError", "Maximum call stack size exceeded");
      return null;
    } else if (lengths.isEmpty()) {
      return null;
    }
    boolean bounded = step.exact || longest <= Limits.LIST;
    Sourced[] listed = new Sourced[bounded ? (int) longest : Limits.FEW];
    for (int index = 0; index < listed.length; index++) {
      listed[index] = element(list, Key.index(index), Source.scratch(index + 1));
    }
    Sourced further = bounded ? Sourced.NONE : element(list, Key.ANY_NUMERAL, Source.scratch(0));
    return new Arguments(listed, further, bounded ? lengths : Value.NUMBER);
  }

  private Sourced element(Sourced list, Key key, int into) {
    Value element = Value.NONE;
    for (Address array : list.value().addresses()) {
      if (array.isOutside()) {
        element = element.join(havoc.get(into, list.source(), array, key));
        continue;
      }
      Property own = step.store.property(array, key);
      Value data = own.data().join(havoc.intrusion(array, key, own, false));
      step.read(list.source(), array, key);
      element = element.join(step.load(into, list.source(), array, key, data));
      element = own.may(Property.ABSENT) ? element.join(Value.UNDEFINED) : element;
    }
    return new Sourced(element, into);
  }
}
