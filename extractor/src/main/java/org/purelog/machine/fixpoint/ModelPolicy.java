package org.purelog.machine.fixpoint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.purelog.machine.fixpoint.Contexts.Tier;
import org.purelog.machine.graph.Body;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Transition;
import org.purelog.machine.value.Address;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Trait;

/** Chooses the context of a built-in's model, which is as far as possible a part of its caller. */
final class ModelPolicy {
  /** Up to this depth, a model has a context for each state that calls it. */
  private static final int MODEL_DEPTH = 4;

  private static final int CLOSURES_PER_STATE = 8;

  private final Contexts contexts;
  private final Budget budget;
  private final Map<List<Object>, Integer> modelCounts = new HashMap<>();

  ModelPolicy(Contexts contexts, Budget budget) {
    this.contexts = contexts;
    this.budget = budget;
  }

  Frame select(
      Frame caller,
      int label,
      Address function,
      Body body,
      Invocation call,
      boolean once,
      boolean growing) {
    if (budget.isLast() && !once) {
      return contexts.shared(
          List.of(body, call.constructs(), CallTraits.callbacks(call)), caller, label, body, call);
    }
    BuiltinObject model = function.builtin();
    Set<Trait> traits = model == null ? Set.of() : model.traits();
    if (body.evaluates() || traits.contains(Trait.SHARED)) {
      // All that a model of eval is given goes to unknown code, whoever calls it.
      return contexts.shared(List.of(body, call.constructs()), caller, label, body, call);
    } else if (traits.contains(Trait.MAKES_ERROR) && CallTraits.isPrimitive(call.arguments())) {
      return contexts.shared(List.of(function, call.newTarget()), caller, label, body, call);
    }
    if (traits.contains(Trait.CONVERTS)
        && CallTraits.mostObjects(call) > Transition.MOST_CONVERTED) {
      return contexts.shared(
          List.of(body, call.arguments().get(1).value()), caller, label, body, call);
    } else if (contexts.isVague(call) || (!once && traits.contains(Trait.WALKS))) {
      return forHost(caller, label, body, call);
    } else if (function.code() != null && contexts.admits(function, body, Tier.CLOSURE)) {
      // All jobs are called from one state, and what they call must not merge on that account.
      Frame closure = contexts.create(body, call, once, caller, label);
      closure.modelDepth = 0;
      return closure;
    } else if (function.code() == null
        && !once
        && !growing
        && !body.creates()
        && !call.constructs()
        && caller.modelDepth < MODEL_DEPTH) {
      // Calls with equal values do the same, unless they make objects.
      return contexts.forValues(caller, label, body, call);
    }
    boolean crowded =
        function.code() != null
            && modelCounts.merge(List.of(caller.state(label), body), 1, Integer::sum)
                > CLOSURES_PER_STATE;
    if (modelCounts.merge(List.of(body), 1, Integer::sum) > budget.instructions()) {
      return forHost(caller, label, body, call);
    } else if (caller.modelDepth < MODEL_DEPTH && !crowded) {
      return contexts.create(body, call, once, caller, label);
    }
    Frame owner = caller;
    int site = label;
    for (Frame above = owner.above();
        owner.modelDepth > 0 && above != null;
        above = owner.above()) {
      site = owner.parentLabel;
      owner = above;
    }
    return contexts.shared(
        List.of(body, call.constructs(), owner.state(site)), caller, label, body, call);
  }

  /** One context of a model for all contexts of the function that calls it. */
  private Frame forHost(Frame caller, int label, Body body, Invocation call) {
    Frame host = caller;
    while (host.modelDepth > 0 && host.above() != null) {
      host = Objects.requireNonNull(host.above());
    }
    Object callbacks = contexts.isVague(call) ? Set.of() : CallTraits.callbacks(call);
    return contexts.shared(
        List.of(body, call.constructs(), host.body, caller.body, label, callbacks),
        caller,
        label,
        body,
        call);
  }
}
