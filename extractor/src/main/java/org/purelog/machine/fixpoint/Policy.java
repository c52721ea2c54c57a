package org.purelog.machine.fixpoint;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.machine.fixpoint.Contexts.Tier;
import org.purelog.machine.graph.Body;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;

/**
 * Chooses the context of a call. A function that has used up its budget in one tier goes on in the
 * next.
 */
final class Policy {
  private static final int ANCESTORS_SEARCHED = 48;
  private static final int ONCE_DEPTH = 64;
  private static final int UNCERTAIN_CALLS = 4;
  private static final int UNCERTAIN_DEPTH = 6;
  private static final int CROWDED_OBJECTS = 48;

  private final Contexts contexts;
  private final ModelPolicy models;
  private final Staging staging;
  private final Budget budget;
  private final @Nullable CallStrings callStrings;
  private final Set<Code> merged = new LinkedHashSet<>();
  private final Set<Body> started = new HashSet<>();
  private final Map<Object, Integer> uncertain = new HashMap<>();
  private final Allowances allowances = new Allowances();

  Policy(Contexts contexts, Staging staging, Budget budget, @Nullable CallStrings callStrings) {
    this.callStrings = callStrings;
    this.contexts = contexts;
    this.staging = staging;
    this.models = new ModelPolicy(contexts, budget);
    this.budget = budget;
  }

  /** The functions that ran out of contexts that tell callbacks apart. */
  Set<Code> merged() {
    return merged;
  }

  /** Whether calls are split into {@link Cases}. */
  boolean splitsCalls() {
    return callStrings == null && !budget.isLast();
  }

  /** The parts of a call that get contexts of their own. */
  List<Cases.Case> split(Frame caller, int label, Body body, Invocation call) {
    if (isGuard(caller, label, body)) {
      return Cases.ofGuard(call);
    }
    List<Cases.Case> named =
        splitsCalls() && !budget.absorbs()
            ? Cases.ofDefinition(caller, label, body, call)
            : List.of();
    if (!named.isEmpty()) {
      return named;
    }
    return splitsCalls() && (body.dispatchesOn().length > 0 || caller.keyedCall(label) != null)
        ? Cases.of(caller, label, body, call)
        : List.of(new Cases.Case(call, 0));
  }

  /**
   * Whether a call is one of the {@link Guards}, or helps one. No test tells outside objects apart,
   * so there are none where values are absorbed.
   */
  boolean isGuard(Frame caller, int label, Body callee) {
    return callee.isPredicate()
        && splitsCalls()
        && !budget.absorbs()
        && !caller.isOutside()
        && (caller.guards || caller.body.pairings().tested(label) != Operand.NONE);
  }

  /**
   * The context for a call. The caller joins the call into its entry.
   *
   * @param growing whether the call has outgrown another context
   */
  Frame select(
      Frame caller, int label, Address function, Body body, Cases.Case part, boolean growing) {
    Frame chosen = choose(caller, label, function, body, part, growing);
    boolean apart =
        chosen.merged
            && splitsCalls()
            && CallTraits.mostObjects(chosen.entry) > CROWDED_OBJECTS
            && CallTraits.isPrecise(part.call())
            && allowances.spend(caller, label, body);
    return apart
        ? allowances.charge(caller, label, contexts.create(body, part.call(), false, caller, label))
        : chosen;
  }

  private Frame choose(
      Frame caller, int label, Address function, Body body, Cases.Case part, boolean growing) {
    Invocation call = part.call();
    if (callStrings != null && CallStrings.counts(body)) {
      Object history = callStrings.key(caller, label, body);
      return contexts.shared(
          List.of(function, call.constructs(), history), caller, label, body, call);
    }
    if (CallTraits.isFromOutside(call) && function.code() != null && !budget.isLast()) {
      return contexts.shared(List.of(function, call.receiver().value()), caller, label, body, call);
    }
    if (part.named()) {
      Frame definition = contexts.forShape(caller, label, function, body, part);
      definition.named = true;
      return definition;
    }
    Frame ancestor =
        body.isModel() && function.code() == null ? null : recursion(caller, function, part);
    boolean once =
        caller.isOnce(label)
            && !standsForMany(caller, label, body)
            && !body.isResumable()
            && ancestor == null
            && depth(caller) < ONCE_DEPTH;
    if (body.isModel() && !once && growing && isGuard(caller, label, body)) {
      return contexts.forShape(caller, label, function, body, part);
    } else if (body.isModel() && !caller.isOutside() && (ancestor == null || ancestor.once)) {
      return models.select(caller, label, function, body, call, once, growing);
    } else if (ancestor != null && !ancestor.once) {
      ancestor.merged = true;
      return ancestor;
    } else if (body.source().header().kind() == Code.Kind.TOP_LEVEL) {
      // A module runs once, though the machine may not see which request starts it.
      return once && started.add(body)
          ? contexts.create(body, call, true, caller, label)
          : contexts.shared(List.of(body), caller, label, body, call);
    } else if (once
        && CallTraits.isPrecise(call)
        && isWorthOnce(caller, function, body)
        && contexts.admits(function, body, Tier.ONCE)) {
      return contexts.create(body, call, true, caller, label);
    } else if (growing && !contexts.isVague(call) && contexts.admits(function, body, Tier.VALUES)) {
      // Arguments that have grown once will grow again, and sharing would only be undone.
      return contexts.create(body, call, false, caller, label);
    }
    Tier finest = contexts.isVague(call) ? Tier.CALLBACKS : Tier.VALUES;
    for (Tier tier : Tier.values()) {
      if (tier == Tier.SITE && isGuard(caller, label, body)) {
        return contexts.forShape(caller, label, function, body, part);
      }
      if (tier.compareTo(finest) >= 0) {
        Frame frame = contexts.inTier(tier, caller, label, function, body, part);
        if (frame != null) {
          return frame;
        } else if (tier == Tier.CALLBACKS) {
          merged.add(body.source());
        }
      }
    }
    return contexts.shared(
        List.of(body, call.constructs(), CallTraits.classOf(call)), caller, label, body, call);
  }

  /**
   * A context that runs once pays by its strong updates, and there are none while other paths are
   * under way. Deep in such calls a function gets just a few, lest a parser's branches be unfolded
   * to a tree.
   */
  private boolean isWorthOnce(Frame caller, Address function, Body body) {
    return staging.isEmpty()
        || depth(caller) < UNCERTAIN_DEPTH
        || uncertain.merge(CallTraits.identity(function.value(), body), 1, Integer::sum)
            <= UNCERTAIN_CALLS;
  }

  /**
   * Whether one call may stand for several of a real run. A model's brief path reads or converts
   * one element for all, so of its calls into the program only those that pass on a list are exact.
   */
  private static boolean standsForMany(Frame caller, int label, Body callee) {
    boolean forwards =
        caller.body.code().instruction(label) instanceof Instruction.Primitive call
            && (call.intrinsic() == Intrinsic.APPLY || call.intrinsic() == Intrinsic.CONSTRUCT);
    return caller.body.isModel()
        && !callee.isModel()
        && callee.source().header().kind() != Code.Kind.TOP_LEVEL
        && !forwards;
  }

  private static int depth(Frame frame) {
    int depth = 0;
    for (Frame each = frame; each != null && each.once; each = each.above()) {
      depth += each.body.source().header().kind() == Code.Kind.TOP_LEVEL ? 0 : 1;
    }
    return depth;
  }

  /** The nearest call under way of the same closure with the same callbacks. */
  private static @Nullable Frame recursion(Frame caller, Address function, Cases.Case part) {
    Invocation call = part.call();
    Frame each = caller;
    for (int depth = 0; each != null && depth < ANCESTORS_SEARCHED; depth++) {
      Invocation entry = each.entry;
      if (!each.retired
          && entry.callee().value().has(function)
          && each.shape == part.shape()
          && entry.constructs() == call.constructs()
          && CallTraits.callbacks(entry).containsAll(CallTraits.callbacks(call))) {
        return each;
      }
      each = each.above();
    }
    return null;
  }
}
