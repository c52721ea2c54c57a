package org.purelog.machine.semantics;

import java.util.Arrays;
import java.util.stream.Stream;
import org.purelog.js0.Code;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Hook;
import org.purelog.models.Role;
import org.purelog.models.Trait;

/**
 * Calls what a call instruction names, each function on the receivers that it was found on. A
 * client's object has a method of the client's, or any known one of that name.
 */
final class MethodCalls {
  /** The arguments that {@link Hook#CALL_NAMESAKES} passes on. */
  private static final int POSITIONS = 6;

  /** The slot in which the models of the host's writers look for what a view is of. */
  private static final Key VIEWED = Key.slot(Role.VIEWED.word());

  private final Step step;
  private final Outsiders outsiders;
  private final Calls calls;

  MethodCalls(Step step, Outsiders outsiders, Calls calls) {
    this.step = step;
    this.outsiders = outsiders;
    this.calls = calls;
  }

  void call(Sourced callee, Sourced receiver, Arguments arguments) {
    calls.rejectPrimitives(callee.value());
    boolean named = Outsiders.anyClient(receiver.value()) && callNamesakes(receiver, arguments);
    if (Outsiders.anyClient(receiver.value())
        && !Outsiders.anyClient(callee.value())
        && viewKeys().anyMatch(key -> !outsiders.typed.hasOnlyStandard(receiver.value(), key))) {
      // Where the name is trusted, the client's own method is left out, but a Buffer's is not.
      Address client = receiver.value().addresses()[0];
      Value any = outsiders.supplier(client).withPrimitives();
      step.give(new Sourced(view(client, receiver, any), Source.NEW));
    }
    for (Address function : callee.value().addresses()) {
      Sourced self = receiver.part(step.control.receiverOf(function, receiver.value()));
      Code code = function.code();
      if (self.value().isEmpty()) {
        continue;
      } else if (function.isOutside()) {
        callOutside(function, callee, self, arguments, named);
      } else if (named
          && code != null
          && !Calls.isClass(code)
          && outsiders.namesakes.isDispatching()) {
        callAsClient(callee.part(function.value()), code, receiver, arguments);
      } else {
        Sourced owner =
            step.control.loadsMethod()
                ? self.part(outsiders.typed.asOwner(function, self.value()))
                : self;
        calls.invoke(function, Invocation.call(callee.part(function.value()), owner, arguments));
      }
    }
  }

  /**
   * Calls the program's methods of the call's name, if they are many; gives whether the name is
   * that of any known method.
   */
  private boolean callNamesakes(Sourced receiver, Arguments arguments) {
    Namesakes namesakes = outsiders.namesakes;
    boolean named = false;
    for (Key key : step.control.methodKey().keys()) {
      named |= namesakes.standard(key).hasObjects();
      for (Address outside : receiver.value().addresses()) {
        if (!outside.isOutside() || Outsiders.isForeign(outside)) {
          break;
        }
        Value own = namesakes.own(key, outside);
        named |= own.hasObjects();
        if (!namesakes.callsDirectly(own, outside, key)) {
          dispatch(key, receiver.part(outside.withPrimitives()), arguments);
        }
      }
    }
    return named;
  }

  private void dispatch(Key key, Sourced receiver, Arguments arguments) {
    Address outside = receiver.value().addresses()[0];
    Value data = outsiders.handOver(outside, Sourced.NONE, arguments);
    Sourced[] listed = new Sourced[POSITIONS];
    Arrays.setAll(listed, index -> arguments.get(index).part(data));
    Sourced dispatcher =
        new Sourced(step.store.builtin(Hook.CALL_NAMESAKES.function()).value(), Source.STATIC);
    Arguments all = Arguments.of(listed).prepend(Sourced.plain(key.value()));
    step.listener.copy(Source.RESULT, Source.STATIC);
    step.control.enter(
        dispatcher.value().addresses()[0],
        new Invocation(dispatcher, receiver, all, Value.UNDEFINED, receiver.value()));
    calls.callFunctionsAmong(arguments, receiver.part(data));
  }

  private static boolean hasBuiltin(Value callees) {
    for (Address function : callees.addresses()) {
      BuiltinObject builtin = function.builtin();
      if (builtin != null && !function.isMembers() && !isWriter(builtin)) {
        return true;
      }
    }
    return false;
  }

  /** The stand-ins for the host's methods say nothing of their results. */
  private static boolean isWriter(BuiltinObject function) {
    return function.has(Trait.PLACEHOLDER) || function.id().equals(Hook.WRITE_RECEIVER.function());
  }

  private void callOutside(
      Address function, Sourced callee, Sourced self, Arguments arguments, boolean named) {
    // An outside function that only outside objects have is called only if the receiver is one.
    boolean theirs =
        step.control.loadsMethod()
            && self.value().hasObjects()
            && self.value()
                .objects()
                .filter(each -> !each.kind().equals(function.kind()))
                .isEmpty();
    boolean standard = step.control.loadsMethod() && hasBuiltin(callee.value());
    if (!(theirs || standard) || Outsiders.isForeign(function)) {
      Sourced called = new Sourced(function.value(), theirs ? self.source() : callee.source());
      calls.invoke(function, Invocation.call(called, self, arguments));
      return;
    }
    calls.callDetached(function, Invocation.call(callee, self, arguments));
    step.listener.event(
        EffectListener.Event.CALLBACK, theirs ? self.source() : callee.source(), "a callback");
    Value any =
        outsiders.handOver(
            function,
            self,
            theirs && isStringMethod(callee.value()) ? arguments.withoutRegExps() : arguments);
    if (viewKeys().findAny().isPresent()) {
      any = view(function, self, any);
    }
    // The callback makes the caller a procedure. If it is pure, it gives what its namesakes do.
    any = standard ? any : any.join(outsiders.givenBack(function, arguments));
    step.give(new Sourced(any, named || standard ? Source.NEW : Source.STATIC));
  }

  /** The names that the called method may have, and under which it may give a view. */
  private Stream<Key> viewKeys() {
    Value names = step.control.methodKey();
    return step.builtins.object(Role.VIEWED).members().keySet().stream()
        .filter(name -> names.includes(Value.of(name)))
        .map(Key::of);
  }

  /** What such a method gives for a client's value, with a note of what it may be a view of. */
  private Value view(Address client, Sourced viewed, Value any) {
    Value slice =
        outsiders.passedBack.is(client, ClientSort.RELAYED)
            ? any
            : step.store.beyond().client(ClientSort.SLICE).withPrimitives();
    step.listener.store(viewed.source(), Source.NEW, slice.addresses()[0], VIEWED);
    return slice;
  }

  /**
   * Calls one of several methods of a name with any arguments, as the client may have done already.
   * Only its effects are of interest, and so its many namesakes do not mix their results here.
   */
  private void callAsClient(Sourced method, Code code, Sourced receiver, Arguments arguments) {
    Value any = outsiders.supplier(receiver.value().addresses()[0]).withPrimitives();
    Sourced[] listed = new Sourced[code.header().parameters().size()];
    Arrays.setAll(listed, index -> arguments.get(index).part(any));
    Value self = outsiders.typed.asOwner(method.value().addresses()[0], any);
    Arguments anything =
        new Arguments(listed, arguments.get(Math.min(listed.length, POSITIONS - 1)), Value.NUMBER);
    step.control.enter(
        method.value().addresses()[0],
        new Invocation(method, receiver.part(self), anything, Value.UNDEFINED, self));
  }

  /**
   * A client's method that has the name of one of strings is assumed not to keep a regular
   * expression. Otherwise {@code text.replace(pattern, "")} would hand out every pattern.
   */
  private static boolean isStringMethod(Value callees) {
    for (Address callee : callees.addresses()) {
      BuiltinObject builtin = callee.builtin();
      if (builtin != null && builtin.has(Trait.TAKES_PATTERN)) {
        return true;
      }
    }
    return false;
  }
}
