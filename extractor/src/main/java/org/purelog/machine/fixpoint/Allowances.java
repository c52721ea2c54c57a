package org.purelog.machine.fixpoint;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.purelog.machine.graph.Body;

/**
 * Pays for contexts beyond a function's budget. A helper that merged all its callers would mix the
 * objects of each with those of every other, at a cost that is quadratic in the program. So each
 * call in the source may spend a few instructions on contexts of its own, which is linear.
 */
final class Allowances {
  private static final int INSTRUCTIONS_PER_SITE = 200;

  private record Site(Body body, int label) {}

  private final Map<Site, Integer> spent = new HashMap<>();
  private final Map<Frame, Site> payers = new IdentityHashMap<>();

  /** Pays for a context of the body, if the allowance behind the call covers it. */
  boolean spend(Frame caller, int label, Body body) {
    Site payer = payer(caller, label);
    int total = spent.getOrDefault(payer, 0) + body.code().size();
    if (total <= INSTRUCTIONS_PER_SITE) {
      spent.put(payer, total);
    }
    return total <= INSTRUCTIONS_PER_SITE;
  }

  /** Lets the calls of a context that was paid for draw on the same allowance. */
  Frame charge(Frame caller, int label, Frame callee) {
    payers.put(callee, payer(caller, label));
    return callee;
  }

  private Site payer(Frame caller, int label) {
    Site payer = payers.get(caller);
    Frame above = caller.above();
    if (payer != null) {
      return payer;
    }
    return caller.modelDepth > 0 && above != null
        ? payer(above, caller.parentLabel)
        : new Site(caller.body, label);
  }
}
