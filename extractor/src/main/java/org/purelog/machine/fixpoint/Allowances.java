package org.purelog.machine.fixpoint;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.Limits;

/**
 * Pays for contexts beyond a function's budget. A helper that merged all its callers would mix the
 * objects of each with those of every other. So each call in the source may spend a few
 * instructions on contexts of its own, which is linear in the program.
 */
final class Allowances {

  private final ContextTable contexts;
  private final Map<Object, Integer> spent = new HashMap<>();
  private final Map<SolverContext, Object> payers = new IdentityHashMap<>();

  Allowances(ContextTable contexts) {
    this.contexts = contexts;
  }

  /**
   * A context for one call alone, whose own calls draw on the same allowance; null if the allowance
   * behind the call does not cover it.
   */
  @Nullable SolverContext buy(Call call, boolean once) {
    Object payer = payer(call.caller(), call.label());
    int total = spent.getOrDefault(payer, 0) + call.body().code().size();
    if (total > Limits.SHORT_BODY) {
      return null;
    }
    spent.put(payer, total);
    SolverContext context = contexts.create(call, once);
    payers.put(context, payer);
    return context;
  }

  /**
   * A context for a call that a loop makes for one name, so that a helper which converts the name
   * or defines it does not mix it with the others; null if it is no such call, or too costly.
   */
  @Nullable SolverContext buyForName(Call call) {
    boolean named = payer(call.caller(), call.label()) instanceof SolverContext;
    SolverContext context = named ? buy(call, false) : null;
    if (context != null) {
      context.named = true;
    }
    return context;
  }

  /** The call in the source that pays, or the iteration for one name. */
  private Object payer(SolverContext caller, int label) {
    Object payer = caller.loop != null && caller.named ? caller : payers.get(caller);
    SolverContext above = caller.above();
    if (payer != null) {
      return payer;
    }
    return caller.modelDepth > 0 && above != null
        ? payer(above, caller.parentLabel)
        : new CodeSite(caller.body, label);
  }
}
