package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.value.Types;
import org.purelog.pointsto.CallSite.Target;
import org.purelog.pointsto.Statement.Given;
import org.purelog.pointsto.Statement.Hooked;

/** Exports the calls of one subroutine: those written, and those of accessors and conversions. */
final class CallFacts {
  private static final int ALL_POSITIONS = -1;

  final Locals locals;

  private final StatementFacts out;
  private final Subroutine subroutine;
  private final Definers definers;
  private final Map<Statement, List<Integer>> exported = new IdentityHashMap<>();
  private final Map<Pointer, Boolean> converted = new IdentityHashMap<>();

  CallFacts(StatementFacts out, Subroutine subroutine) {
    this.out = out;
    this.subroutine = subroutine;
    definers = out.definers(subroutine);
    locals = new Locals(out, subroutine, definers, this::result);
  }

  void convert(Statement.Converted conversion) {
    Pointer value = conversion.value();
    if (!value.hasObjects || converted.put(value, true) != null) {
      return;
    }
    convert(conversion, false);
    convert(conversion, true);
  }

  private void convert(Statement.Converted conversion, boolean ofTargets) {
    List<Subroutine> callees = new ArrayList<>();
    for (AbstractObject object : conversion.value().objects()) {
      if (Atoms.isOutside(object) == ofTargets
          && object.conversion != null
          && out.activity.acts(object.conversion)) {
        callees.add(object.conversion);
      }
    }
    if (!callees.isEmpty()) {
      int call = call(conversion.label(), callees, out.regions.fresh(subroutine));
      pass(call, 0, conversion.value());
      if (ofTargets) {
        guard(call, conversion.value());
      }
    }
  }

  /** An access may run a trap of an escape target's object, unless its base is plain data. */
  void trap(int label, EscapeTarget owner, Pointer base) {
    guard(call(label, List.of(owner.trap), out.regions.fresh(subroutine)), base);
  }

  /** A call that does nothing is left out, unless its result is needed. */
  void exportIfItActs(Statement call) {
    if (Activity.callees(call).stream().anyMatch(out.activity::acts)) {
      export(call);
    }
  }

  private void result(Statement statement, int local) {
    export(statement).forEach(call -> out.results.add(call, local));
    if (statement instanceof CallSite site && givesAnything(site)) {
      out.sources.add(local, Regions.STATIC);
    } else if (statement instanceof CallSite site && site.newTarget != null) {
      // A pure constructor of the client's is taken to give a new object.
      out.sources.add(local, out.regions.fresh(subroutine));
    }
  }

  private boolean givesAnything(CallSite site) {
    return site.targets.stream()
        .anyMatch(target -> !sparesNew(site, target) && out.callees.givesAnything(site, target));
  }

  private List<Integer> export(Statement statement) {
    List<Integer> calls = exported.get(statement);
    if (calls == null) {
      calls =
          statement instanceof CallSite site ? export(site) : List.of(export((Hooked) statement));
      exported.put(statement, calls);
    }
    return calls;
  }

  private int export(Hooked access) {
    int call = call(access.label(), Activity.callees(access), out.regions.fresh(subroutine));
    pass(call, 0, access.base());
    pass(call, 1, access.value());
    Pointer base = access.base();
    UnknownCode unknown = out.parts.unknown;
    if (access.accessors().stream().allMatch(it -> it == unknown.accessor || it == unknown.mark)
        && hasIntactPrototypes(base)) {
      guardOld(call, base);
    } else if (base.hasAnyObject || !base.hasObject(object -> !object.isStandIn())) {
      // Otherwise the program is seen to pass the object, and its accessors count as they are.
      guard(call, base);
    }
    return call;
  }

  private List<Integer> export(CallSite site) {
    int position =
        site.newTarget == null && !site.isMethodCall() ? definers.argument(site.callee) : 0;
    List<Subroutine> certain = new ArrayList<>();
    List<Subroutine> conditional = new ArrayList<>();
    List<Integer> calls = new ArrayList<>(1);
    for (Target target : site.targets) {
      Subroutine callee = target.subroutine;
      if (callee != null && sparesNew(site, target)) {
        calls.add(export(site, List.of(callee), callee.positions()));
        guardOld(calls.getLast(), site.receiver);
      } else if (callee != null) {
        boolean depends =
            position == 0 ? out.callees.isGuarded(site, target) : target.function.builtin == null;
        (depends ? conditional : certain).add(callee);
        if (out.callees.hidesUnknown(site, callee)) {
          (depends ? conditional : certain).add(out.parts.unknown.function);
        }
      }
    }
    if (!certain.isEmpty()) {
      calls.add(export(site, certain, positions(certain)));
      if (!site.isMethodCall() && out.holdsOwnClosures(definers, site.callee)) {
        out.closureCalls.add(calls.getLast());
      }
    }
    if (!conditional.isEmpty()) {
      // A caller may fill in any function for a parameter, so that gets all arguments.
      calls.add(export(site, conditional, position == 0 ? positions(conditional) : ALL_POSITIONS));
      if (position == 0) {
        guard(calls.getLast(), site.isMethodCall() ? site.receiver : site.callee);
      } else {
        out.parameterCalls.add(calls.getLast(), Regions.given(position));
      }
    }
    return calls;
  }

  private boolean sparesNew(CallSite site, Target target) {
    return target.tampered && hasIntactPrototypes(site.receiver);
  }

  private static int positions(List<Subroutine> callees) {
    return callees.stream().mapToInt(Subroutine::positions).reduce(0, (a, b) -> a | b);
  }

  private int export(CallSite site, List<Subroutine> callees, int positions) {
    int made = out.regions.fresh(subroutine);
    int call = call(site.point.label(), callees, made);
    if ((positions & 1) != 0) {
      pass(call, 0, site.newTarget == null ? site.receiver : site.instance);
    }
    if (site.newTarget == null
        && mayBeBoxed(site)
        && callees.stream().anyMatch(it -> it.boxesReceiver)) {
      out.arguments.add(call, Regions.given(0), StatementFacts.STATIC_LOCAL);
    }
    for (int position = 1; position < Given.REST; position++) {
      Pointer argument =
          position <= site.arguments.size() ? site.arguments.get(position - 1) : site.further;
      if ((positions & 1 << position) != 0 && argument != null) {
        pass(call, position, argument);
        callback(call, site, position, argument, made);
      }
    }
    if ((positions & 1 << Given.REST) != 0) {
      Expansions.argumentsFrom(site, 0).forEach(argument -> pass(call, Given.REST, argument));
    }
    return call;
  }

  /** Whether the receiver may be a primitive, for which sloppy code takes some older object. */
  private static boolean mayBeBoxed(CallSite site) {
    Pointer receiver = site.receiver;
    int ignored = site.isMethodCall() ? Types.NULLISH : 0;
    return (receiver.sorts & ~ignored) != 0
        || receiver.names > 0
        || (receiver.size > 0 && !receiver.hasObjects);
  }

  /** The call that the callee makes if it calls this argument. */
  private void callback(int call, CallSite site, int position, Pointer argument, int made) {
    List<Subroutine> functions =
        argument.hasObjects
            ? out.callees.ofArgument(argument, definers.isFromArguments(argument))
            : List.of();
    if (functions.isEmpty()) {
      return;
    }
    int callback = call(site.point.label(), functions, made);
    out.callbacks.add(call, Regions.given(position), callback);
    int passedOn = definers.argument(argument);
    if (passedOn != 0) {
      out.parameterCalls.add(callback, Regions.given(passedOn));
    } else if (out.holdsOwnClosures(definers, argument)) {
      out.closureCalls.add(callback);
    }
  }

  private int call(int label, List<Subroutine> callees, int made) {
    int call = out.newCall();
    out.calls.add(call, subroutine.id, out.site(subroutine, label), out.choice(callees), made);
    return call;
  }

  private void pass(int call, int position, @Nullable Pointer value) {
    if (value != null && value.hasObjects) {
      out.arguments.add(call, Regions.given(position), locals.of(value));
    }
  }

  /** Unknown code has changed no object that a call has made, unless the call runs that code. */
  private void guardOld(int call, Pointer value) {
    guard(call, value);
    out.sparesNew.add(call);
  }

  private boolean hasIntactPrototypes(Pointer base) {
    return !subroutine.suspends && !base.hasUnknown && out.mutations.inheritsNothingUnknown(base);
  }

  private void guard(int call, Pointer value) {
    if (!locals.isStatic(value)) {
      out.guards.add(call, locals.of(value));
    }
  }
}
