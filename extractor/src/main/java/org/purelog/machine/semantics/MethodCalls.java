package org.purelog.machine.semantics;

import java.util.Arrays;
import java.util.List;
import org.purelog.js0.Code;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;

/**
 * Calls what a call instruction names, each function on the receivers that it was found on. A
 * client's object has a method of the client's, or any known one of that name.
 */
final class MethodCalls {
  private static final List<String> PATTERN_METHODS =
      List.of(
          "String.prototype.match",
          "String.prototype.matchAll",
          "String.prototype.replace",
          "String.prototype.replaceAll",
          "String.prototype.search",
          "String.prototype.split");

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
    boolean named =
        step.control.loadsMethod()
            && Outsiders.anyOutside(receiver.value())
            && !Outsiders.isForeign(receiver.value().addresses()[0]);
    int builtins = named ? countNamed(callee.value(), receiver.value(), true) : 0;
    int own = named ? countNamed(callee.value(), receiver.value(), false) : 0;
    for (Address function : callee.value().addresses()) {
      Value owners = step.control.receiverOf(function, receiver.value());
      Code code = function.code();
      if (own > 1 && code != null && !Calls.isClass(code) && Outsiders.anyOutside(owners)) {
        callAsClient(callee.part(function.value()), code, receiver, arguments);
        owners = owners.filter(each -> each != receiver.value().addresses()[0]);
      }
      if (function.isOutside() && !owners.isEmpty()) {
        callOutside(function, callee, receiver.part(owners), arguments, builtins + own > 0);
      } else if (!owners.isEmpty()) {
        calls.invoke(
            function,
            Invocation.call(callee.part(function.value()), receiver.part(owners), arguments));
      }
    }
    if (own > 1) {
      callFunctionsAmong(arguments, receiver);
    }
  }

  /** How many built-in methods, or how many of the program's, were found on the client's object. */
  private int countNamed(Value callees, Value receiver, boolean builtin) {
    int count = 0;
    for (Address function : callees.addresses()) {
      boolean counts = builtin ? function.builtin() != null : function.code() != null;
      count += counts && Outsiders.anyOutside(step.control.receiverOf(function, receiver)) ? 1 : 0;
    }
    return count;
  }

  private void callOutside(
      Address function, Sourced callee, Sourced self, Arguments arguments, boolean named) {
    // An outside function that only outside objects have is called only if the receiver is one.
    boolean theirs = step.control.loadsMethod() && self.value().objects().equals(function.value());
    if (!theirs || Outsiders.isForeign(function)) {
      Sourced called = new Sourced(function.value(), theirs ? self.source() : callee.source());
      calls.invoke(function, Invocation.call(called, self, arguments));
      return;
    }
    step.observer.event(Observer.Event.CALLBACK, self.source(), "a callback");
    Value any =
        outsiders.handOver(
            function,
            self,
            isStringMethod(callee.value()) ? arguments.withoutRegExps() : arguments);
    // The callback makes the caller a procedure. If it is pure, it gives what its namesakes do.
    step.give(new Sourced(any, named ? Source.NEW : Source.STATIC));
  }

  /**
   * Calls one of several methods of a name with any arguments, as the client may have done already.
   * Only its effects are of interest, and so its many namesakes do not mix their results here.
   */
  private void callAsClient(Sourced method, Code code, Sourced receiver, Arguments arguments) {
    Address client = receiver.value().addresses()[0];
    Value any = outsiders.handOver(client, method, arguments);
    Sourced[] listed = new Sourced[Math.max(arguments.size(), code.header().parameters().size())];
    Arrays.setAll(listed, index -> arguments.get(index).part(any));
    Arguments anything = new Arguments(listed, arguments.further().part(any), Value.NUMBER);
    step.observer.copy(Source.RESULT, Source.STATIC);
    step.control.enter(
        method.value().addresses()[0],
        new Invocation(method, receiver.part(any), anything, Value.UNDEFINED, any));
  }

  /**
   * Those methods call the client's functions in place of the real ones, so these are called here.
   */
  private void callFunctionsAmong(Arguments arguments, Sourced receiver) {
    Value any = Outsiders.anyFrom(receiver.value().addresses()[0].value());
    for (int index = 0; index < arguments.size(); index++) {
      for (Address function : arguments.get(index).value().addresses()) {
        Code code = function.code();
        if (code != null && !Calls.isClass(code)) {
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

  /**
   * A client's method that has the name of one of strings is assumed not to keep a regular
   * expression. Otherwise {@code text.replace(pattern, "")} would hand out every pattern.
   */
  private static boolean isStringMethod(Value callees) {
    for (Address callee : callees.addresses()) {
      BuiltinObject builtin = callee.builtin();
      if (builtin != null && PATTERN_METHODS.contains(builtin.id())) {
        return true;
      }
    }
    return false;
  }
}
