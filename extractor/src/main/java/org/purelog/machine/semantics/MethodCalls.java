package org.purelog.machine.semantics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.purelog.js0.Code;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Hook;
import org.purelog.models.Trait;

/**
 * Calls what a call instruction names, each function on the receivers that it was found on. A
 * client's object has a method of the client's, or any known one of that name.
 */
final class MethodCalls {
  /** The arguments that {@link Hook#CALL_BY_NAME} passes on. */
  private static final int POSITIONS = 6;

  private final Step step;
  private final Havoc havoc;
  private final Calls calls;

  MethodCalls(Step step, Havoc havoc, Calls calls) {
    this.step = step;
    this.havoc = havoc;
    this.calls = calls;
  }

  void call(Sourced callee, Sourced receiver, Arguments arguments) {
    calls.rejectPrimitives(callee.value());
    boolean named = Havoc.anyClient(receiver.value()) && callByName(receiver, arguments);
    if (Havoc.anyClient(receiver.value())
        && !Havoc.anyClient(callee.value())
        && havoc.views.mayGive(receiver.value())) {
      // Where the name is trusted, the client's own method is left out, but a Buffer's is not.
      Address client = receiver.value().addresses()[0];
      Value any = havoc.supplier(client).withPrimitives();
      step.give(new Sourced(havoc.views.make(receiver, any), Source.NEW));
    }
    for (Address function : callee.value().addresses()) {
      Sourced self = receiver.part(step.control.receiverOf(function, receiver.value()));
      self =
          Havoc.anyClient(self.value())
              ? self.part(havoc.views.receiver(function, self.value()))
              : self;
      Code code = function.code();
      if (self.value().isEmpty()) {
        continue;
      } else if (function.isOutside()) {
        callOutside(function, callee, self, arguments, named);
      } else if (named && code != null && !Calls.isClass(code) && havoc.byName.isDispatching()) {
        callAsClient(callee.part(function.value()), code, receiver, arguments);
      } else {
        Sourced owner =
            step.control.loadsMethod()
                ? self.part(havoc.typed.asOwner(function, self.value()))
                : self;
        calls.invoke(function, Invocation.call(callee.part(function.value()), owner, arguments));
      }
    }
  }

  /**
   * Calls the program's methods of the call's name, if they are many; gives whether the name is
   * that of any known method.
   */
  private boolean callByName(Sourced receiver, Arguments arguments) {
    MethodsByName byName = havoc.byName;
    boolean named = false;
    for (Key key : step.control.methodKey().keys()) {
      named |= byName.standard(key).hasObjects();
      for (Address outside : receiver.value().addresses()) {
        if (!outside.isOutside() || Havoc.isForeign(outside)) {
          break;
        }
        Value own = byName.own(key, outside);
        named |= own.hasObjects();
        if (!byName.callsDirectly(own, outside, key)) {
          boolean kept =
              step.sort(outside) == ClientSort.INSTANCE
                  || step.sort(outside) == ClientSort.RECORD
                  || step.store.escapes().types().shape(outside) != null;
          dispatch(
              key,
              receiver.part((kept ? outside : havoc.supplier(outside)).withPrimitives()),
              arguments);
        }
      }
    }
    return named;
  }

  private void dispatch(Key key, Sourced receiver, Arguments arguments) {
    Address outside = receiver.value().addresses()[0];
    Value data = havoc.handOver(outside, Sourced.NONE, arguments);
    boolean kept = outside != havoc.supplier(outside);
    Sourced[] listed = new Sourced[POSITIONS];
    Arrays.setAll(listed, index -> havoc.passedOn(arguments.get(index)));
    Sourced dispatcher =
        new Sourced(step.store.builtin(Hook.CALL_BY_NAME.function()).value(), Source.STATIC);
    Arguments all = Arguments.of(listed).prepend(Sourced.plain(key.value()));
    step.listener.copy(Source.RESULT, Source.STATIC);
    step.control.enter(
        dispatcher.value().addresses()[0],
        new Invocation(dispatcher, receiver, all, Value.UNDEFINED, kept ? null : receiver.value()));
    calls.callFunctionsAmong(arguments, receiver.part(kept ? havoc.anyKept() : data));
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
    if (!(theirs || standard) || Havoc.isForeign(function)) {
      // A built-in method that an unknown key has found is assumed not to be stored in an object.
      boolean stored = step.sort(function) == ClientSort.KEYED && step.control.loadsMethod();
      Address plain = stored ? havoc.supplier(function) : function;
      Sourced called = new Sourced(plain.value(), theirs ? self.source() : callee.source());
      calls.invoke(plain, Invocation.call(called, self, arguments));
      return;
    }
    calls.callDetached(function, Invocation.call(callee, self, arguments));
    boolean isKnownName = theirs && havoc.byName.callsAllKnown(self.value());
    step.listener.event(
        EffectListener.Event.CALLBACK,
        theirs ? self.source() : callee.source(),
        isKnownName ? EffectListener.METHOD_BY_NAME : EffectListener.CALLBACK);
    Value any =
        havoc.handOver(
            function,
            self,
            theirs && isStringMethod(callee.value()) ? arguments.withoutRegExps() : arguments);
    if (havoc.views.mayGive(self.value())) {
      any = havoc.views.make(self, any);
    }
    // The callback makes the caller a procedure. If it is pure, it gives what the methods of its
    // name do. But plain data may hold a function of the client's under a name that the program
    // uses too.
    boolean known =
        standard
            || (named
                && !self.value()
                    .filter(each -> step.sort(each) != ClientSort.INSTANCE)
                    .hasObjects());
    step.give(
        known
            ? Sourced.plain(any.join(standard ? subclassed(self.value()) : Value.NONE))
            : new Sourced(any.join(havoc.givenBack(function, arguments)), Source.STATIC));
  }

  /** What a standard method makes of an instance of the program's subclass of a built-in. */
  private Value subclassed(Value receiver) {
    Store.EscapeState escapes = step.store.escapes();
    boolean derived =
        receiver.filter(each -> step.sort(each) == ClientSort.INSTANCE).hasObjects()
            && escapes.escaped(EscapedPart.SPECIES, Key.ANY_STRING).hasObjects();
    return derived ? escapes.client(ClientSort.INSTANCE).value() : Value.NONE;
  }

  /**
   * Calls one of several methods of a name with any arguments, as the client may have done already.
   */
  private void callAsClient(Sourced method, Code code, Sourced receiver, Arguments arguments) {
    // All arguments are alike, so that a method needs just two contexts for these calls.
    Value any =
        IntStream.range(0, POSITIONS)
            .mapToObj(index -> arguments.get(index).value())
            .reduce(Value.NONE, Value::join);
    Sourced[] listed = new Sourced[code.header().parameters().size()];
    Arrays.setAll(listed, index -> arguments.get(index).part(any));
    Value self = havoc.typed.asOwner(method.value().addresses()[0], any);
    Arguments anything =
        new Arguments(
            listed, arguments.get(Math.min(listed.length, POSITIONS - 1)).part(any), Value.NUMBER);
    step.control.enter(
        method.value().addresses()[0],
        new Invocation(method, receiver.part(self), anything, Value.UNDEFINED, null));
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
