package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.graph.Body;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/** Makes contexts, files them under what they have in common, and counts them against a budget. */
final class Contexts {
  /**
   * What the calls of a context have in common. Each tier tells fewer apart than the one before.
   */
  enum Tier {
    /** A call that happens at most once has a context of its own. */
    ONCE(1),
    /** The closure, the receiver and the arguments. */
    VALUES(1),
    /** The closure, the code of the callbacks, and the call site. */
    SITE(1),
    /** The closure and the code of the callbacks. */
    CALLBACKS(2),
    /** The closure alone. */
    CLOSURE(8);

    final int share;

    Tier(int share) {
      this.share = share;
    }
  }

  private final Worklist worklist;
  private final Budget budget;
  private final boolean adaptive;
  private final Map<Object, int[]> counts = new IdentityHashMap<>();
  private final Map<List<Object>, Frame> filed = new HashMap<>();

  /**
   * Starts with none.
   *
   * @param adaptive whether contexts follow the values, and not the call strings of k-CFA
   */
  Contexts(Worklist worklist, Budget budget, boolean adaptive) {
    this.worklist = worklist;
    this.budget = budget;
    this.adaptive = adaptive;
  }

  Frame create(Body body, Invocation entry, boolean once, @Nullable Frame parent, int label) {
    Frame frame = new Frame(worklist.frames().size(), body, entry, once, parent, label);
    worklist.frames().add(frame);
    return frame;
  }

  /** The one context under a key, into which all calls merge. */
  Frame shared(List<Object> key, Frame caller, int label, Body body, Invocation call) {
    Frame frame = filed.get(key);
    return frame != null ? frame : file(key, create(body, call, false, caller, label), true);
  }

  private Frame file(List<Object> key, Frame frame, boolean merges) {
    filed.put(key, frame);
    frame.key = merges ? null : key;
    frame.merged = merges;
    return frame;
  }

  void unfile(Frame frame) {
    if (frame.key != null) {
      filed.remove(frame.key, frame);
    }
  }

  /**
   * Whether a call passes so many objects that a context of its own would tell little, and cost
   * much.
   */
  boolean isVague(Invocation call) {
    return adaptive && CallTraits.mostObjects(call) > budget.objects();
  }

  /** Files a context anew, whose only caller has added to its entry. */
  void refile(Frame frame) {
    Frame parent = frame.above();
    if (frame.key != null && parent != null) {
      filed.remove(frame.key, frame);
      List<Object> key = key(Tier.VALUES, parent, frame.parentLabel, frame.body, frame.entry);
      frame.key = key;
      filed.putIfAbsent(key, frame);
    }
  }

  /** Spends one of a function's contexts of a tier; gives whether it had one left. */
  boolean admits(Address function, Body body, Tier tier) {
    int[] used =
        counts.computeIfAbsent(
            CallTraits.identity(function.value(), body), added -> new int[Tier.values().length]);
    int size = body.code().size();
    boolean room =
        used[tier.ordinal()]
            < (tier == Tier.ONCE ? budget.singleCalls(size) : budget.contexts(size) * tier.share);
    used[tier.ordinal()] += room ? 1 : 0;
    return room;
  }

  private static List<Object> key(Tier tier, Frame caller, int label, Body body, Invocation call) {
    List<Object> key = new ArrayList<>();
    key.add(tier);
    key.add(body.readsCallee() || call.constructs() ? call.callee().value() : body);
    key.add(call.constructs());
    key.add(CallTraits.classOf(call));
    if (tier == Tier.VALUES) {
      Arguments arguments = call.arguments();
      key.add(call.newTarget());
      key.add(body.readsThis() ? call.receiver().value() : Value.NONE);
      key.add(arguments.count());
      key.add(arguments.further().value());
      for (int index = 0; index < arguments.size(); index++) {
        key.add(arguments.get(index).value());
      }
    } else if (tier != Tier.CLOSURE) {
      key.add(CallTraits.callbacks(call));
    }
    // Objects that are made for different callers get different addresses.
    if (tier == Tier.VALUES && call.constructs()) {
      key.add(caller.state(label));
    } else if (tier == Tier.SITE || (tier == Tier.VALUES && body.allocates())) {
      key.add(caller.body);
      key.add(label);
    }
    return key;
  }

  /** The context of a tier for a call; null if it has none yet and the budget allows none. */
  @Nullable Frame inTier(
      Tier tier, Frame caller, int label, Address function, Body body, Cases.Case part) {
    List<Object> key = key(tier, caller, label, body, part.call());
    if (tier == Tier.SITE || tier == Tier.CALLBACKS) {
      key.add(part.shape());
    }
    Frame frame = filed.get(key);
    return frame != null || !admits(function, body, tier)
        ? frame
        : file(key, create(body, part.call(), false, caller, label), tier != Tier.VALUES);
  }

  /** The context for all calls of a closure that have one shape, whatever the budget. */
  Frame forShape(Frame caller, int label, Address function, Body body, Cases.Case part) {
    Invocation call = part.call();
    return shared(
        List.of(function, call.constructs(), part.shape(), part.named()),
        caller,
        label,
        body,
        call);
  }

  /** The context for all calls with just these values, whatever the budget. */
  Frame forValues(Frame caller, int label, Body body, Invocation call) {
    List<Object> key = key(Tier.VALUES, caller, label, body, call);
    Frame frame = filed.get(key);
    return frame != null ? frame : file(key, create(body, call, false, caller, label), false);
  }
}
