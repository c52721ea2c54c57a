package org.purelog.machine.fixpoint;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.TreeSet;
import org.purelog.js0.Code;
import org.purelog.js0.Operand;
import org.purelog.machine.Limits;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.value.Value;
import org.purelog.machine.value.Widening;

/** Carries results and exceptions to where they go: a call returns only to its own callers. */
final class Outcomes {
  private final Worklist worklist;
  private final Escapes escapes;
  private final HeapModel heapModel;
  private final Widening widening;
  private final Subsumption subsumption;
  private final Guards guards;
  private final Deque<SolverContext> throwing = new ArrayDeque<>();
  private final TreeSet<Integer> failedEntries = new TreeSet<>();

  /** Whether the root's handlers wait for {@link #skipFailedEntry}. */
  private final boolean postponesEntries;

  private int hugeRegisters;

  Outcomes(
      Worklist worklist,
      Escapes escapes,
      HeapModel heapModel,
      Widening widening,
      Budget budget,
      boolean postponesEntries) {
    subsumption = new Subsumption(escapes, budget);
    this.worklist = worklist;
    this.escapes = escapes;
    this.heapModel = heapModel;
    this.widening = widening;
    this.postponesEntries = postponesEntries;
    guards = new Guards(worklist);
  }

  /** Completes the instruction at a state without a call. */
  void complete(SolverContext context, int label, Value result) {
    guards.completed(context, label, result);
    next(context, label, result);
  }

  private void next(SolverContext context, int label, Value result) {
    assign(context, context.body.target(label), result);
    worklist.reach(context, label + 1);
  }

  /** Adds to a register, and wakes its users if that changes it. */
  void assign(SolverContext from, int register, Value arriving) {
    if (register != Operand.NONE) {
      SolverContext context = (SolverContext) from.holderOf(register);
      Value held = context.register(register);
      Value all =
          register < context.body.code().registers()
              ? join(context, register, held, arriving)
              : widening.join(held, arriving);
      if (all != held) {
        context.setRegister(register, all);
        hugeRegisters += isHuge(all) && !isHuge(held) ? 1 : 0;
        heapModel.inspect(all);
        worklist.wakeUsers(context, register);
      }
    }
  }

  /**
   * What a register holds once a value has arrived. A crowded one gives way to outside addresses.
   */
  private Value join(SolverContext context, int register, Value held, Value arriving) {
    if (!subsumption.collapses()) {
      Value admitted = subsumption.admit(held, arriving);
      if (admitted != arriving) {
        noteSubsumed(context, register);
      }
      return widening.join(held, admitted);
    }
    boolean again = context.hasSubsumed(register);
    Value all = again ? held.join(arriving) : widening.join(held, arriving);
    if (all == held || !(again || subsumption.isCrowded(all))) {
      return all;
    }
    noteSubsumed(context, register);
    Value collapsed = subsumption.collapse(all);
    return collapsed.equals(held) ? held : collapsed;
  }

  private void noteSubsumed(SolverContext context, int register) {
    if (context.subsume(register)) {
      worklist.wakeUsers(context, register);
    }
  }

  private static boolean isHuge(Value value) {
    return value.addresses().length >= Limits.TABLE
        && value.filter(each -> !each.isCallable()).addresses().length >= Limits.LIST;
  }

  /** How many registers have come to hold very many addresses. */
  int hugeRegisters() {
    return hugeRegisters;
  }

  /** Notes that a call passes more than it did, to a context that it already had. */
  void passedMore(Edge edge) {
    guards.returned(edge);
  }

  /** Hands a value to those that resume a context's coroutine. */
  void suspend(SolverContext context, Value handed) {
    SolverContext.Coroutine channel = context.coroutine();
    Value all = widening.join(channel.handed, handed);
    if (all != channel.handed) {
      channel.handed = all;
      channel.wake(worklist::wake);
    }
  }

  void leave(SolverContext context, Value result) {
    Value all = widening.join(context.result, result);
    if (all != context.result) {
      context.result = all;
      for (int index = 0; index < context.callers.size(); index++) {
        deliverResult(context.callers.get(index));
      }
    }
  }

  /** Gives a new caller what its callee has already returned and thrown. */
  void deliver(Edge edge) {
    deliverResult(edge);
    deliverThrown(edge);
    drain();
  }

  private void deliverResult(Edge edge) {
    SolverContext caller = (SolverContext) edge.from;
    Value result = edge.callee.result;
    Value answer = edge.invocation.answer();
    if (result.isEmpty() || edge.superseded) {
      return;
    } else if (caller.isOutside()) {
      handOut(caller, result);
    } else if (!StrongUpdates.isPast(caller.host(), edge.label)) {
      guards.returned(edge);
      next(caller, edge.label, answer == null ? result : answer);
    }
  }

  private void deliverThrown(Edge edge) {
    SolverContext caller = (SolverContext) edge.from;
    if (edge.callee.thrown.isEmpty() || edge.superseded) {
      return;
    } else if (caller.isOutside()) {
      handOut(caller, edge.callee.thrown);
    } else if (!StrongUpdates.isPast(caller.host(), edge.label)) {
      caller.raising.set(edge.label);
      route(caller, edge.label, edge.callee.thrown);
    }
  }

  private void handOut(SolverContext outside, Value value) {
    escapes.escape(value, outside.entry.receiver().value().addresses()[0]);
  }

  void raise(SolverContext context, int label, Value thrown) {
    context.raising.set(label);
    route(context, label, thrown);
    drain();
  }

  /**
   * Goes on after a module that can only throw; gives whether there was one. An exception ends a
   * real run, so the root's handlers serve only to keep such an entry from hiding the others.
   */
  boolean skipFailedEntry(SolverContext root) {
    for (Integer label = failedEntries.pollFirst();
        label != null;
        label = failedEntries.pollFirst()) {
      int handler = root.body.code().handler(label);
      if (!root.reached.get(label + 1) && !root.reached.get(handler)) {
        assign(root, root.body.target(handler), Value.UNDEFINED);
        worklist.reach(root, handler);
        return true;
      }
    }
    return false;
  }

  /** Whether a context loads a module whose failure nothing catches, so that none tries again. */
  private boolean isLastAttempt(SolverContext context) {
    return postponesEntries && context.once && isLoader(context) && !isCaught(context, 0);
  }

  /** Whether a run may go on after an exception at a state of a context that runs once. */
  static boolean isCaught(SolverContext context, int label) {
    int at = label;
    for (SolverContext each = context; each != null && each.parent != null; each = each.above()) {
      if (!isLoader(each) && each.body.code().handler(at) != Code.NO_HANDLER) {
        return true;
      }
      at = each.parentLabel;
    }
    return false;
  }

  private static boolean isLoader(SolverContext context) {
    Code.Header header = context.body.source().header();
    return header.kind() == Code.Kind.TOP_LEVEL && header.name().equals(Code.LOADER);
  }

  private void drain() {
    while (!throwing.isEmpty()) {
      SolverContext context = throwing.poll();
      for (int index = 0; index < context.callers.size(); index++) {
        deliverThrown(context.callers.get(index));
      }
    }
  }

  private void route(SolverContext context, int label, Value thrown) {
    int handler = isLastAttempt(context) ? Code.NO_HANDLER : context.body.code().handler(label);
    if (handler != Code.NO_HANDLER && context.parent == null && postponesEntries) {
      failedEntries.add(label);
    } else if (handler != Code.NO_HANDLER) {
      assign(context, context.body.target(handler), thrown);
      worklist.reach(context, handler);
    } else if (context.loop != null) {
      route(context.host(), label, thrown);
    } else if (label >= context.body.coroutineStart()) {
      SolverContext.Coroutine coroutine = context.coroutine();
      Value all = widening.join(coroutine.thrown, thrown);
      if (all != coroutine.thrown) {
        coroutine.thrown = all;
        coroutine.wake(worklist::wake);
      }
    } else {
      Value all = widening.join(context.thrown, thrown);
      if (all != context.thrown) {
        context.thrown = all;
        throwing.add(context);
      }
    }
  }
}
