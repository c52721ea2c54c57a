package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.machine.graph.Addresses;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.HeapObject;

/**
 * The contexts and addresses of k-CFA: both are named by the last K call sites on the stack, and an
 * address also by its own site.
 */
final class CallStrings implements ContextSelector, HeapModel {
  /**
   * The top of a stack.
   *
   * @param calls the latest sites, in the program's own code, of calls that led to its functions
   * @param models the sites that lead from the topmost of those functions to a model that it runs
   */
  private record History(List<CodeSite> calls, List<CodeSite> models) {
    static final History EMPTY = new History(List.of(), List.of());
  }

  private record Allocation(History history, CodeSite site, int ordinal, int shape) {}

  private final int depth;
  private final ContextTable contexts;
  private final ContextSelector others;
  private final Addresses addresses;
  private final Map<Context, History> histories = new HashMap<>();
  private final Map<Allocation, HeapObject> allocations = new HashMap<>();

  /**
   * Starts with no history.
   *
   * @param others chooses for the calls that take none of the K places: of models and of modules
   */
  CallStrings(int depth, ContextTable contexts, ContextSelector others, Addresses addresses) {
    this.depth = depth;
    this.contexts = contexts;
    this.others = others;
    this.addresses = addresses;
  }

  private static boolean takesPlace(Body body) {
    return !body.isModel() && !body.isTopLevel();
  }

  @Override
  public SolverContext select(Call call, @Nullable SolverContext previous) {
    if (!takesPlace(call.body())) {
      return others.select(call, previous);
    }
    History history = after(call.caller(), call.label(), call.body());
    return contexts.shared(call, call.function(), history);
  }

  @Override
  public HeapObject allocate(
      SolverContext owner, int label, int ordinal, String kind, @Nullable Code code) {
    if (owner.once) {
      return addresses.create(kind, code, owner.isOnce(label), owner, label);
    }
    CodeSite site = new CodeSite(owner.body, label);
    return allocations.computeIfAbsent(
        new Allocation(of(owner), site, ordinal, HeapModel.shape(owner, label)),
        added -> addresses.create(kind, code, false, owner, label));
  }

  private History of(Context context) {
    History history = histories.get(context);
    if (history == null) {
      Context parent = context.parent;
      history = parent == null ? History.EMPTY : after(parent, context.parentLabel, context.body);
      histories.put(context, history);
    }
    return history;
  }

  private History after(Context caller, int label, Body callee) {
    History before = of(caller);
    List<CodeSite> models = append(before.models(), new CodeSite(caller.body, label));
    if (!takesPlace(callee)) {
      return callee.isModel() ? new History(before.calls(), models) : History.EMPTY;
    }
    List<CodeSite> calls = append(before.calls(), models.getFirst());
    return new History(calls.subList(Math.max(0, calls.size() - depth), calls.size()), List.of());
  }

  private static List<CodeSite> append(List<CodeSite> sites, CodeSite last) {
    List<CodeSite> all = new ArrayList<>(sites);
    all.add(last);
    return all;
  }
}
