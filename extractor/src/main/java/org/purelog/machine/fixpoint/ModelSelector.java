package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.Limits;
import org.purelog.machine.Limits.Precision;
import org.purelog.machine.graph.Body;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Trait;

/** Chooses the context of a built-in's model, which is as far as possible a part of its caller. */
final class ModelSelector {

  private final ContextTable contexts;
  private final Budget budget;
  private final Map<Object, Integer> counts = new HashMap<>();

  ModelSelector(ContextTable contexts, Budget budget) {
    this.contexts = contexts;
    this.budget = budget;
  }

  SolverContext select(Call call, boolean once, @Nullable SolverContext previous) {
    Body body = call.body();
    Invocation invocation = call.invocation();
    BuiltinObject model = call.function().builtin();
    Set<Trait> traits = model == null ? Set.of() : model.traits();
    if (traits.contains(Trait.DISPATCHES)) {
      // Sets of callees that start with different functions are most likely different tables.
      return contexts.shared(call, call.argument(0).addresses()[0]);
    } else if (body.evaluates() || traits.contains(Trait.SHARED)) {
      // All that a model of eval is given goes to unknown code, whoever calls it.
      return contexts.shared(call);
    } else if (traits.contains(Trait.MAKES_ERROR)
        && CallTraits.isPrimitive(invocation.arguments())) {
      return contexts.shared(call, call.function(), invocation.newTarget());
    } else if (traits.contains(Trait.CONVERTS)
        && CallTraits.mostObjects(invocation) > Limits.LIST) {
      return contexts.shared(call, call.argument(1));
    } else if (model != null
        && budget.isStrainedByClient()
        && CallTraits.passesOnlyOutside(invocation)) {
      // A client's values are alike wherever they are passed, but one of several sorts may be the
      // program's own. A primitive may be a property name.
      List<Object> values = new ArrayList<>(List.of(invocation.receiver().value().objects()));
      for (int index = 0; index < invocation.arguments().size(); index++) {
        Value argument = call.argument(index);
        values.add(argument.hasObjects() ? argument.addresses().length > 1 : argument);
      }
      return contexts.shared(call, call.function(), invocation.newTarget(), values);
    }
    boolean costly =
        (previous != null && previous.hot)
            || budget.isVague(invocation)
            || (!once
                && model != null
                && budget.isStrained()
                && CallTraits.passesOutside(invocation))
            || (!once && traits.contains(Trait.WALKS));
    SolverContext own = costly ? null : own(call, once, previous != null);
    return own != null ? own : forSite(call);
  }

  /** A context that belongs to the calling state, or to the values; null if none is to be had. */
  private @Nullable SolverContext own(Call call, boolean once, boolean growing) {
    SolverContext caller = call.caller();
    Body body = call.body();
    boolean closure = call.function().code() != null;
    boolean shallow = caller.modelDepth < Limits.FEW;
    if (closure && contexts.admits(call, Tier.CLOSURE)) {
      // All jobs are called from one state, and what they call must not merge on that account.
      SolverContext context = contexts.create(call, once);
      context.modelDepth = 0;
      return context;
    } else if (!once && budget.precision().compareTo(Precision.COARSE) >= 0) {
      return null;
    } else if (!closure && !once && !growing && shallow && !body.creates() && !call.constructs()) {
      // Calls with equal values do the same, unless they make objects.
      return contexts.forValues(call);
    } else if (count(body)
        > Math.max(budget.precision().instructions(), Precision.COARSE.instructions())) {
      return null;
    } else if (shallow
        && (!closure || count(List.of(caller.state(call.label()), body)) <= Limits.CASES)) {
      return contexts.create(call, once);
    }
    SolverContext shared = contexts.shared(call, hostState(caller, call.label()));
    shared.tier = Tier.SITE;
    return shared.hot ? null : shared;
  }

  private int count(Object counted) {
    return counts.merge(counted, 1, Integer::sum);
  }

  /** The state of the program's own code that has led to a state of a model. */
  private static long hostState(SolverContext context, int label) {
    SolverContext above = context.above();
    return context.modelDepth > 0 && above != null
        ? hostState(above, context.parentLabel)
        : context.state(label);
  }

  /** One context of a model for all contexts of the function that calls it. */
  private SolverContext forSite(Call call) {
    Invocation invocation = call.invocation();
    if (budget.precision() != Precision.COARSEST || CallTraits.isPrecise(invocation)) {
      SolverContext host = call.caller();
      while (host.modelDepth > 0 && host.above() != null) {
        host = Objects.requireNonNull(host.above());
      }
      Object callbacks = budget.isVague(invocation) ? Set.of() : CallTraits.callbacks(invocation);
      SolverContext shared =
          contexts.shared(call, host.body, call.caller().body, call.label(), callbacks);
      shared.tier = budget.precision().compareTo(Precision.COARSE) < 0 ? null : Tier.SITE;
      if (!shared.hot) {
        return shared;
      }
    }
    return contexts.shared(call, CallTraits.callbacks(invocation));
  }
}
