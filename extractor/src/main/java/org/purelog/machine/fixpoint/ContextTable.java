package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.Limits;
import org.purelog.machine.graph.Body;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Value;

/** Makes contexts, files them under what their calls have in common, and counts them by tier. */
final class ContextTable {
  private final Worklist worklist;
  private final Budget budget;
  private final Map<List<Object>, FunctionAccount> accounts = new HashMap<>();
  private final Map<List<Object>, SolverContext> filed = new HashMap<>();
  private final Map<Body, Integer> namings = new IdentityHashMap<>();

  ContextTable(Worklist worklist, Budget budget) {
    this.worklist = worklist;
    this.budget = budget;
  }

  /** A context that no state calls: the root, or one that stands for outside code. */
  SolverContext createEntry(Body body, Invocation entry, boolean once) {
    return add(new SolverContext(worklist.contexts().size(), body, entry, once, null, Body.NONE));
  }

  /** A context for one call alone. */
  SolverContext create(Call call, boolean once) {
    SolverContext context =
        new SolverContext(
            worklist.contexts().size(),
            call.body(),
            call.invocation(),
            once,
            call.caller().host(),
            call.label());
    // A coroutine runs on the registers of the context that made it, which must stay its own.
    context.tier = once || call.body().isResumable() ? null : Tier.VALUES;
    context.account = call.body().isModel() ? call.caller().account : once ? null : account(call);
    return add(context);
  }

  private SolverContext add(SolverContext context) {
    worklist.contexts().add(context);
    return context;
  }

  /** The one context into which all calls of some code merge that have the same traits. */
  SolverContext shared(Call call, Object... traits) {
    List<Object> key = List.of(call.body(), call.constructs(), call.vagueness(), List.of(traits));
    SolverContext context = filed.get(key);
    return context != null ? context : file(key, call, null);
  }

  private SolverContext file(List<Object> key, Call call, @Nullable Tier tier) {
    SolverContext context = create(call, false);
    filed.put(key, context);
    context.tier = context.tier == null ? null : tier;
    context.merged = tier != Tier.VALUES;
    context.key = context.merged ? null : key;
    return context;
  }

  /** Files a context anew, whose only caller has added to its entry. */
  void refile(SolverContext context, Call call) {
    if (context.key != null) {
      filed.remove(context.key, context);
      List<Object> key = key(Tier.VALUES, call.with(context.entry));
      context.key = key;
      filed.putIfAbsent(key, context);
    }
  }

  /** Spends one of a function's contexts of a tier; gives whether it had one left. */
  boolean admits(Call call, Tier tier) {
    FunctionAccount account = account(call);
    int size = call.body().code().size();
    int used = account.contexts[tier.ordinal()];
    boolean room =
        tier == Tier.ONCE
            ? used < budget.singleCalls(size)
            : used < budget.contexts(size) * tier.share
                && (used == 0
                    || isEssential(call, tier)
                    || budget.affords(Math.max(account.states, account.promised)));
    account.contexts[tier.ordinal()] += room ? 1 : 0;
    // A recursive function asks for more before its new context has reached any state.
    account.promised += room && tier != Tier.ONCE ? size : 0;
    return room;
  }

  /**
   * Calls that share a context share their callees, so those are kept apart even at a high cost.
   */
  private static boolean isEssential(Call call, Tier tier) {
    return tier == Tier.CLOSURE
        || (tier == Tier.CALLBACKS && CallTraits.passesFunctions(call.invocation()));
  }

  private FunctionAccount account(Call call) {
    return accounts.computeIfAbsent(
        List.of(CallTraits.identity(call.function().value(), call.body()), call.vagueness()),
        added -> new FunctionAccount());
  }

  private static List<Object> key(Tier tier, Call call) {
    Invocation invocation = call.invocation();
    Body body = call.body();
    List<Object> key = new ArrayList<>();
    key.add(tier);
    key.add(call.vagueness());
    key.add(body.readsCallee() || call.constructs() ? invocation.callee().value() : body);
    key.add(call.constructs());
    key.add(CallTraits.classOf(invocation));
    if (tier == Tier.VALUES) {
      Arguments arguments = invocation.arguments();
      key.add(invocation.newTarget());
      key.add(body.readsThis() ? invocation.receiver().value() : Value.NONE);
      key.add(arguments.count());
      key.add(arguments.further().value());
      for (int index = 0; index < arguments.size(); index++) {
        key.add(call.argument(index));
      }
    } else if (tier != Tier.CLOSURE) {
      key.add(CallTraits.callbacks(invocation));
      key.add(call.shape());
    }
    // Objects that are made for different callers get different addresses.
    if (tier == Tier.VALUES && call.constructs()) {
      key.add(call.caller().state(call.label()));
    } else if (tier == Tier.SITE || (tier == Tier.VALUES && body.allocates())) {
      key.add(call.caller().body);
      key.add(call.label());
    }
    return key;
  }

  /** The context of a tier for a call; null if that is hot, or if the budget allows no new one. */
  @Nullable SolverContext inTier(Tier tier, Call call) {
    List<Object> key = key(tier, call);
    SolverContext context = filed.get(key);
    if (context != null) {
      return context.hot ? null : context;
    }
    return admits(call, tier) ? file(key, call, tier) : null;
  }

  /** The context for all calls of a closure that have one shape, whatever the budget. */
  SolverContext forShape(Call call) {
    return shared(call, call.function(), call.shape(), call.named());
  }

  /** The context for all calls that pass some names; null if their code has too many such. */
  @Nullable SolverContext forNames(Call call) {
    List<Object> key = key(Tier.CALLBACKS, call);
    SolverContext context = filed.get(key);
    if (context == null
        && budget.partitionsByName()
        && namings.merge(call.body(), call.body().code().size(), Integer::sum)
            <= Limits.TABLE * Limits.SHORT_BODY) {
      return file(key, call, null);
    }
    return context == null || context.hot ? null : context;
  }

  /** The context for all calls with just these values, whatever the budget; null if it is hot. */
  @Nullable SolverContext forValues(Call call) {
    List<Object> key = key(Tier.VALUES, call);
    SolverContext context = filed.get(key);
    return context == null ? file(key, call, Tier.VALUES) : context.hot ? null : context;
  }
}
