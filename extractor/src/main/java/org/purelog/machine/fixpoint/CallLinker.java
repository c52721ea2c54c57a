package org.purelog.machine.fixpoint;

import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Widening;

/**
 * Links calls to contexts. It moves a call that outgrows a context which it shares, and the calls
 * of a context that has become hot.
 */
final class CallLinker {
  private final Builtins builtins;
  private final Worklist worklist;
  private final ContextTable contexts;
  private final ContextSelector selector;
  private final StrongUpdates strongUpdates;
  private final Dormancy dormancy;
  private final Outcomes outcomes;
  private final Widening widening;
  private final Budget budget;
  private final Plugin plugin;
  private final Map<Code, Body> bodies = new IdentityHashMap<>();
  private long links;

  CallLinker(
      Builtins builtins,
      Worklist worklist,
      ContextTable contexts,
      ContextSelector selector,
      StrongUpdates strongUpdates,
      Dormancy dormancy,
      Outcomes outcomes,
      Widening widening,
      Budget budget,
      Plugin plugin) {
    this.builtins = builtins;
    this.worklist = worklist;
    this.contexts = contexts;
    this.selector = selector;
    this.strongUpdates = strongUpdates;
    this.dormancy = dormancy;
    this.outcomes = outcomes;
    this.widening = widening;
    this.budget = budget;
    this.plugin = plugin;
  }

  /** How often a call has been linked: a measure of the work done. */
  long links() {
    return links;
  }

  Body body(Code code) {
    Body body = bodies.get(code);
    if (body == null) {
      body = new Body(code);
      bodies.put(code, body);
      budget.earn(code);
    }
    return body;
  }

  /** Makes a call; gives whether it has just joined a context that may lead back to the caller. */
  boolean call(SolverContext caller, int label, Address function, Invocation invocation) {
    Call whole = new Call(caller, label, function, body(builtins.code(function)), invocation);
    boolean cyclic = false;
    for (Call part : selector.split(whole)) {
      cyclic |= link(part, selector);
    }
    return cyclic;
  }

  /** Makes a call whose context is the one for all calls of its code that have the same traits. */
  void callShared(
      SolverContext caller, int label, Address function, Invocation invocation, Object... traits) {
    Call call = new Call(caller, label, function, body(builtins.code(function)), invocation);
    link(call, (linked, previous) -> contexts.shared(linked, traits));
  }

  /** Moves a call away from its context, which has become hot. */
  void move(Edge edge) {
    Address function = edge.invocation.callee().value().addresses()[0];
    Call whole =
        new Call(
            (SolverContext) edge.from, edge.label, function, edge.callee.body, edge.invocation);
    link(whole.part(edge.invocation, edge.shape), selector);
  }

  private boolean link(Call part, ContextSelector chooser) {
    links++;
    Edge known = part.caller().edge(part.label(), part.function());
    while (known != null && (known.shape != part.shape() || !known.matches(part.invocation()))) {
      known = known.sibling;
    }
    if (known == null) {
      return connect(part, chooser.select(part, null), null);
    }
    SolverContext previous = (SolverContext) known.callee;
    Invocation all = known.invocation.join(part.invocation(), widening);
    if (previous.hot || (all != known.invocation && !takes(previous, part.with(all)))) {
      Call grown = part.with(all);
      SolverContext chosen = chooser.select(grown, previous);
      if (chosen != previous) {
        return connect(grown, chosen, known);
      }
      grow(previous, all);
    }
    known.invocation = all;
    outcomes.passedMore(known);
    plugin.onCall(known);
    return false;
  }

  /** Adds an edge, which may replace an earlier one; gives whether its callee makes calls. */
  private boolean connect(Call call, SolverContext callee, @Nullable Edge earlier) {
    if (earlier != null) {
      dormancy.close(earlier);
      // After a strong update the old context has seen values that the new one never will.
      if (earlier.epoch == strongUpdates.epoch()) {
        earlier.superseded = true;
        earlier.callee.callers.remove(earlier);
      }
    }
    Edge edge =
        new Edge(call.caller(), call.label(), callee, call.invocation(), strongUpdates.epoch());
    edge.shape = call.shape();
    callee.shape = callee.callers.isEmpty() ? call.shape() : callee.shape;
    call.caller().addEdge(call.function(), edge, earlier);
    callee.callers.add(edge);
    dormancy.called(edge);
    grow(callee, call.invocation());
    if (!callee.reached.get(0)) {
      worklist.prefer(callee);
      worklist.reach(callee, 0);
    }
    outcomes.deliver(edge);
    plugin.onCall(edge);
    return !callee.calls.isEmpty();
  }

  /** Lets a context take a larger call, if it covers it already or no other caller would mind. */
  private boolean takes(SolverContext callee, Call call) {
    Invocation invocation = call.invocation();
    boolean alone = callee.callers.size() == 1 && (callee.once || !budget.isVague(invocation));
    if (!callee.once && call.vagueness().exceeds(Vagueness.of(callee.entry))) {
      return false;
    } else if (!alone && !callee.merged) {
      return callee.entry.join(invocation, Widening.NONE) == callee.entry;
    }
    if (grow(callee, invocation) && !callee.merged) {
      contexts.refile(callee, call);
    }
    return true;
  }

  private boolean grow(SolverContext callee, Invocation invocation) {
    Invocation entry = callee.entry.join(invocation, widening);
    if (entry == callee.entry) {
      return false;
    }
    callee.entry = entry;
    if (!callee.merged) {
      worklist.prefer(callee);
    }
    worklist.wakeUsers(callee, callee.body.entryRegister());
    return true;
  }
}
