package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.List;
import org.purelog.machine.graph.Addresses;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Source;
import org.purelog.machine.semantics.Sourced;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;
import org.purelog.machine.value.Widening;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Hook;
import org.purelog.models.Trait;

/**
 * Sends a call that has very many callees through a dispatcher, which all such calls share. Linking
 * each of them to each callee would cost their product. The callees are still known, but each gets
 * the arguments of all those calls.
 */
final class MegamorphicCalls {
  /** Makes one call from the state whose step is being taken. */
  interface Sink {
    void call(Address function, Invocation invocation);
  }

  private final Addresses addresses;
  private final Budget budget;
  private final List<Invocation> held = new ArrayList<>();

  MegamorphicCalls(Addresses addresses, Budget budget) {
    this.addresses = addresses;
    this.budget = budget;
  }

  /** Holds back a call until the step has made all of its own. */
  void add(Invocation invocation) {
    held.add(invocation);
  }

  /** Makes the calls that were held back, those that differ only in their values together. */
  void flush(Context caller, Sink sink) {
    if (held.size() <= budget.callees() || isDispatcher(caller)) {
      callEach(held, sink);
      held.clear();
    }
    while (!held.isEmpty()) {
      Invocation first = held.getFirst();
      List<Invocation> alike = new ArrayList<>();
      held.removeIf(each -> Edge.haveSameSources(first, each) && alike.add(each));
      if (alike.size() <= budget.callees()) {
        callEach(alike, sink);
      } else {
        dispatch(alike, sink);
      }
    }
  }

  private static boolean isDispatcher(Context context) {
    Value callee = context.entry.callee().value();
    BuiltinObject model = callee.hasObjects() ? callee.addresses()[0].builtin() : null;
    return model != null && model.has(Trait.DISPATCHES);
  }

  private static void callEach(List<Invocation> calls, Sink sink) {
    for (int index = 0; index < calls.size(); index++) {
      sink.call(calls.get(index).callee().value().addresses()[0], calls.get(index));
    }
  }

  private void dispatch(List<Invocation> calls, Sink sink) {
    Invocation first = calls.getFirst();
    List<Address> callees = new ArrayList<>();
    Arguments arguments = first.arguments();
    Value subject = Value.NONE;
    for (Invocation each : calls) {
      callees.add(each.callee().value().addresses()[0]);
      arguments = arguments.join(each.arguments(), Widening.NONE);
      subject = subject.join(first.constructs() ? each.newTarget() : each.receiver().value());
    }
    Hook hook = first.constructs() ? Hook.CONSTRUCT_ANY : Hook.CALL_ANY;
    Address dispatcher = addresses.builtin(hook.function());
    Arguments all =
        arguments.prepend(
            first.callee().part(Value.of(callees)),
            new Sourced(subject, first.constructs() ? Source.STATIC : first.receiver().source()));
    Sourced self = new Sourced(dispatcher.value(), Source.STATIC);
    sink.call(
        dispatcher, new Invocation(self, Sourced.UNDEFINED, all, Value.UNDEFINED, first.answer()));
  }
}
