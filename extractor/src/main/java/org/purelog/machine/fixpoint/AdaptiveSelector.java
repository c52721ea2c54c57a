package org.purelog.machine.fixpoint;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.machine.Limits;
import org.purelog.machine.Limits.Precision;
import org.purelog.machine.graph.Body;
import org.purelog.machine.semantics.Invocation;

/**
 * The default choice of contexts. A call gets the finest {@link Tier} in which its function has
 * budget left, and a call that has made its context hot moves on to a coarser one.
 */
final class AdaptiveSelector implements ContextSelector {

  private static final Tier[] TIERS = Tier.values();

  private final ContextTable contexts;
  private final ModelSelector models;
  private final Allowances allowances;
  private final StrongUpdates strongUpdates;
  private final Budget budget;
  private final boolean partitions;
  private final Set<Code> merged = new LinkedHashSet<>();
  private final Set<Body> startedModules = new HashSet<>();
  private final Map<Object, Integer> uncertainCalls = new HashMap<>();

  /**
   * Starts with no context.
   *
   * @param partitions whether calls may be split by {@link ValuePartitioning}
   */
  AdaptiveSelector(
      ContextTable contexts, StrongUpdates strongUpdates, Budget budget, boolean partitions) {
    this.contexts = contexts;
    this.strongUpdates = strongUpdates;
    this.budget = budget;
    this.partitions = partitions;
    models = new ModelSelector(contexts, budget);
    allowances = new Allowances(contexts);
  }

  /** The functions that ran out of contexts that tell callbacks apart. */
  Set<Code> merged() {
    return merged;
  }

  @Override
  public List<Call> split(Call call) {
    if (!partitions || !budget.partitions()) {
      return List.of(call);
    } else if (isGuard(call)) {
      return ValuePartitioning.ofGuard(call);
    } else if (budget.isOpen()) {
      return ValuePartitioning.of(call);
    }
    List<Call> definitions = ValuePartitioning.ofDefinition(call);
    if (!definitions.isEmpty()) {
      return definitions;
    }
    List<Call> parts = ValuePartitioning.of(call);
    return ValuePartitioning.names(call) == 0
        ? parts
        : parts.stream().map(ValuePartitioning::withNames).toList();
  }

  /**
   * Whether a call is one of the {@link Guards}, or helps one. No test tells a client's objects
   * apart, so an open world has none.
   */
  private boolean isGuard(Call call) {
    SolverContext caller = call.caller();
    return call.body().isPredicate()
        && partitions
        && budget.partitions()
        && !budget.isOpen()
        && !caller.isOutside()
        && (caller.guards || caller.body.correlations().tested(call.label()) != Operand.NONE);
  }

  @Override
  public SolverContext select(Call call, @Nullable SolverContext previous) {
    if (budget.isOverdrawn() && !call.body().isTopLevel()) {
      SolverContext only = contexts.shared(call, Precision.COARSEST);
      only.last = true;
      return only;
    }
    SolverContext chosen = choose(call, previous);
    if (chosen.merged && previous == null && isSwamped(chosen, call)) {
      chosen = Objects.requireNonNullElse(allowances.buy(call, false), chosen);
    }
    chosen.guards |= isGuard(call);
    return chosen;
  }

  /** Whether a shared context would mix a call's few objects with very many others. */
  private boolean isSwamped(SolverContext shared, Call call) {
    return budget.precision() != Precision.COARSEST
        && !budget.isStrainedByClient()
        && CallTraits.isPrecise(call.invocation())
        && (CallTraits.isSaturated(shared.entry)
            || CallTraits.mostObjects(shared.entry) > Precision.FINE.bySite);
  }

  private SolverContext choose(Call call, @Nullable SolverContext previous) {
    Body body = call.body();
    boolean closure = call.function().code() != null;
    if (closure && CallTraits.isFromOutside(call.invocation())) {
      return contexts.shared(call, call.function(), call.invocation().receiver().value());
    } else if (call.named()) {
      SolverContext definition = contexts.forShape(call);
      definition.named = true;
      return definition;
    }
    SolverContext ancestor = closure || !body.isModel() ? recursion(call) : null;
    boolean once = ancestor == null && happensOnce(call);
    if (ancestor != null && !ancestor.once) {
      ancestor.merged = true;
      return ancestor;
    } else if (body.isModel() && !once && previous != null && !previous.hot && isGuard(call)) {
      return contexts.forShape(call);
    } else if (body.isModel() && !call.caller().isOutside()) {
      return models.select(call, once, previous);
    } else if (body.isTopLevel()) {
      // A module runs once, though the machine may not see which request starts it.
      return once && startedModules.add(body) ? contexts.create(call, true) : contexts.shared(call);
    }
    SolverContext own = previous == null ? allowances.buyForName(call) : null;
    own = own != null ? own : own(call, once, previous);
    return own != null ? own : inTiers(call, finestTier(call, previous));
  }

  /** A context for this call alone; null if it is not worth one. */
  private @Nullable SolverContext own(Call call, boolean once, @Nullable SolverContext previous) {
    if (once && CallTraits.isPrecise(call.invocation()) && isWorthOnce(call)) {
      if (contexts.admits(call, Tier.ONCE)) {
        return contexts.create(call, true);
      }
      SolverContext bought = strongUpdates.isEmpty() ? allowances.buy(call, true) : null;
      if (bought != null) {
        return bought;
      }
    }
    // Arguments that have grown once will grow again, and sharing would only be undone.
    boolean growing = previous != null && finestTier(call, previous) == Tier.VALUES;
    return growing && contexts.admits(call, Tier.VALUES) ? contexts.create(call, false) : null;
  }

  private Tier finestTier(Call call, @Nullable SolverContext previous) {
    boolean vague = (previous != null && previous.hot) || budget.isVague(call.invocation());
    return vague ? Tier.CALLBACKS : Tier.VALUES;
  }

  private SolverContext inTiers(Call call, Tier finest) {
    for (int index = finest.ordinal(); index < TIERS.length; index++) {
      Tier tier = TIERS[index];
      if (tier != Tier.VALUES && isGuard(call)) {
        return contexts.forShape(call);
      }
      SolverContext context =
          tier != Tier.VALUES && passesNames(call) ? contexts.forNames(call) : null;
      context = context != null ? context : contexts.inTier(tier, call);
      if (context != null) {
        return context;
      } else if (tier == Tier.CALLBACKS && CallTraits.passesFunctions(call.invocation())) {
        merged.add(call.body().source());
      }
    }
    return contexts.shared(call, CallTraits.classOf(call.invocation()));
  }

  /**
   * Whether a call is told apart by the property names that it passes. Calls of {@code get(object,
   * name)} that share a context would each get the values of all names.
   */
  private boolean passesNames(Call call) {
    return partitions && !budget.isOpen() && ValuePartitioning.names(call) != 0;
  }

  private static boolean happensOnce(Call call) {
    return call.caller().isOnce(call.label())
        && !standsForMany(call)
        && !call.body().isResumable()
        && depth(call.caller()) < Limits.CALL_DEPTH;
  }

  /**
   * A context that runs once pays by its strong updates, and there are none while other paths are
   * under way. Deep in such calls a function gets just a few, lest a parser's branches be unfolded
   * to a tree.
   */
  private boolean isWorthOnce(Call call) {
    Object function = CallTraits.identity(call.function().value(), call.body());
    return strongUpdates.isEmpty()
        || depth(call.caller()) < Limits.CASES
        || uncertainCalls.merge(function, 1, Integer::sum) <= Limits.FEW;
  }

  /**
   * Whether one call may stand for several of a real run. A model's brief path reads or converts
   * one element for all, so of its calls into the program only those that pass on a list are exact.
   */
  private static boolean standsForMany(Call call) {
    Body caller = call.caller().body;
    boolean forwards =
        caller.code().instruction(call.label()) instanceof Instruction.Primitive primitive
            && (primitive.intrinsic() == Intrinsic.APPLY
                || primitive.intrinsic() == Intrinsic.CONSTRUCT);
    return caller.isModel() && !call.body().isModel() && !call.body().isTopLevel() && !forwards;
  }

  /** How many calls that run once, other than those of modules, lead to a context. */
  private static int depth(SolverContext context) {
    int depth = 0;
    for (SolverContext each = context; each != null && each.once; each = each.above()) {
      depth += each.body.isTopLevel() ? 0 : 1;
    }
    return depth;
  }

  /** The nearest call under way of the same closure with the same callbacks. */
  private static @Nullable SolverContext recursion(Call call) {
    SolverContext each = call.caller().host();
    for (int depth = 0; each != null && depth < Limits.CALL_DEPTH; depth++) {
      Invocation entry = each.entry;
      if (each.body == call.body()
          && !each.hot
          && !call.vagueness().exceeds(Vagueness.of(entry))
          && entry.callee().value().has(call.function())
          && each.shape == call.shape()
          && entry.constructs() == call.constructs()
          && CallTraits.callbacks(entry).containsAll(CallTraits.callbacks(call.invocation()))) {
        return each;
      }
      each = each.above();
    }
    return null;
  }
}
