package org.purelog.machine.fixpoint;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;

/** Links calls to contexts, and moves a call whose arguments outgrow a context that it shares. */
final class Linking {
  private final Builtins builtins;
  private final Worklist worklist;
  private final Contexts contexts;
  private final Policy policy;
  private final Staging staging;
  private final Dormancy dormancy;
  private final Propagation propagation;
  private final Map<Code, Body> bodies = new IdentityHashMap<>();

  @Nullable Refinement refinement;
  private long links;

  Linking(
      Builtins builtins,
      Worklist worklist,
      Contexts contexts,
      Policy policy,
      Staging staging,
      Dormancy dormancy,
      Propagation propagation) {
    this.dormancy = dormancy;
    this.builtins = builtins;
    this.worklist = worklist;
    this.contexts = contexts;
    this.policy = policy;
    this.staging = staging;
    this.propagation = propagation;
  }

  /** How often a call has been linked: a measure of the work done. */
  long links() {
    return links;
  }

  Body body(Code code) {
    return bodies.computeIfAbsent(code, Body::new);
  }

  /**
   * Makes a call.
   *
   * @param sharing if not null, the key of one context for all such calls
   * @return whether the call has just joined a context that may lead back to the caller
   */
  boolean call(
      Frame caller,
      int label,
      Address function,
      Invocation invocation,
      @Nullable List<Object> sharing) {
    Body body = body(builtins.code(function));

    boolean cyclic = false;
    for (Cases.Case part : policy.split(caller, label, body, invocation)) {
      cyclic |= link(caller, label, function, body, part, sharing);
    }
    return cyclic;
  }

  private boolean link(
      Frame caller,
      int label,
      Address function,
      Body body,
      Cases.Case part,
      @Nullable List<Object> sharing) {
    links++;
    Invocation invocation = part.call();
    Edge known = caller.edge(label, function);
    while (known != null && (known.shape != part.shape() || !known.matches(invocation))) {
      known = known.sibling;
    }
    Invocation call = invocation;
    if (known != null) {
      call = known.invocation.join(invocation);
      if (call == known.invocation || absorbs((Frame) known.callee, call)) {
        known.invocation = call;
        propagation.guards.returned(known);
        announce(known);
        return false;
      }
    }
    Frame callee =
        sharing == null
            ? policy.select(
                caller,
                label,
                function,
                body,
                new Cases.Case(call, part.shape(), part.named()),
                known != null)
            : contexts.shared(sharing, caller, label, body, call);
    if (known != null && known.epoch == staging.epoch()) {
      // After a strong update the old context has seen values that the new one never will.
      known.superseded = true;
      known.callee.callers.remove(known);
    }
    Edge edge = new Edge(caller, label, callee, call, staging.epoch());
    edge.shape = part.shape();
    callee.guards |= policy.isGuard(caller, label, body);
    callee.shape = callee.callers.isEmpty() ? part.shape() : callee.shape;
    caller.addEdge(function, edge, known);
    callee.callers.add(edge);
    dormancy.called(edge);
    grow(callee, call);
    if (!callee.reached.get(0)) {
      worklist.prefer(callee);
      worklist.reach(callee, 0);
    }
    if (known != null && refinement == null) {
      retire((Frame) known.callee);
    }
    propagation.deliver(edge);
    announce(edge);
    return !callee.calls.isEmpty();
  }

  /** Stops a context that has lost its last caller, and so on down. */
  private void retire(Frame first) {
    Deque<Frame> pending = new ArrayDeque<>();
    for (Frame frame = first; frame != null; frame = pending.poll()) {
      if (frame.callers.isEmpty() && !frame.merged && !frame.retired && !frame.body.isResumable()) {
        frame.retired = true;
        contexts.unfile(frame);
        for (Edge edge : frame.calls) {
          if (!edge.superseded) {
            edge.superseded = true;
            edge.callee.callers.remove(edge);
            pending.add((Frame) edge.callee);
          }
        }
      }
    }
  }

  private void announce(Edge edge) {
    if (refinement != null) {
      refinement.linked(edge);
    }
  }

  /** Lets a context take a larger call, if it covers it already or no other caller would mind. */
  private boolean absorbs(Frame callee, Invocation call) {
    boolean alone = callee.callers.size() == 1 && (callee.once || !contexts.isVague(call));
    if (!alone && !callee.merged) {
      return callee.entry.join(call) == callee.entry;
    }
    if (grow(callee, call) && !callee.merged) {
      contexts.refile(callee);
    }
    return true;
  }

  private boolean grow(Frame callee, Invocation call) {
    Invocation entry = callee.entry.join(call);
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
