package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.machine.graph.Body;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Transition;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;
import org.purelog.models.Hook;

/**
 * Chooses the context of a call. Each tier tells fewer calls apart than the one before, and takes
 * over when a function has used up its budget there.
 */
final class Policy {
  private enum Tier {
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

  /** Up to this depth, a model has a context for each state that calls it. */
  private static final int MODEL_DEPTH = 4;

  private static final int CLOSURES_PER_STATE = 8;
  private static final int ANCESTORS_SEARCHED = 48;
  private static final int ONCE_DEPTH = 64;
  private static final int MOST_CALLBACKS = 8;
  private static final Set<Object> MANY_CALLBACKS = Set.of("many");
  private static final int CROWDED_OBJECTS = 48;
  private static final int PRECISE_OBJECTS = 3;

  private final Worklist worklist;
  private final Budget budget;
  private final @Nullable CallStrings callStrings;
  private final Map<Object, int[]> counts = new IdentityHashMap<>();
  private final Map<List<Object>, Frame> filed = new HashMap<>();
  private final Map<List<Object>, Integer> modelCounts = new HashMap<>();
  private final Set<Code> merged = new LinkedHashSet<>();
  private final Set<Body> started = new HashSet<>();
  private final Allowances allowances = new Allowances();

  Policy(Worklist worklist, Budget budget, @Nullable CallStrings callStrings) {
    this.callStrings = callStrings;
    this.worklist = worklist;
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

  Frame create(Body body, Invocation entry, boolean once, @Nullable Frame parent, int label) {
    Frame frame = new Frame(worklist.frames().size(), body, entry, once, parent, label);
    worklist.frames().add(frame);
    return frame;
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
            && mostObjects(chosen.entry) > CROWDED_OBJECTS
            && isPrecise(part.call())
            && allowances.spend(caller, label, body);
    return apart
        ? allowances.charge(caller, label, create(body, part.call(), false, caller, label))
        : chosen;
  }

  private Frame choose(
      Frame caller, int label, Address function, Body body, Cases.Case part, boolean growing) {
    Invocation call = part.call();
    if (callStrings != null && CallStrings.counts(body)) {
      Object history = callStrings.key(caller, label, body);
      return shared(List.of(function, call.constructs(), history), caller, label, body, call);
    }
    if (isFromOutside(call) && function.code() != null && !budget.isLast()) {
      return shared(List.of(function, call.receiver().value()), caller, label, body, call);
    }
    Frame ancestor =
        body.isModel() && function.code() == null ? null : recursion(caller, function, part);
    boolean once =
        caller.isOnce(label)
            && !standsForMany(caller, label, body)
            && !body.isResumable()
            && ancestor == null
            && depth(caller) < ONCE_DEPTH;
    if (body.isModel() && !caller.isOutside() && (ancestor == null || ancestor.once)) {
      return forModel(caller, label, function, body, call, once, growing);
    } else if (ancestor != null && !ancestor.once) {
      ancestor.merged = true;
      return ancestor;
    } else if (body.source().header().kind() == Code.Kind.TOP_LEVEL) {
      // A module runs once, though the machine may not see which request starts it.
      return once && started.add(body)
          ? create(body, call, true, caller, label)
          : shared(List.of(body), caller, label, body, call);
    } else if (once && isPrecise(call) && admits(function, body, Tier.ONCE)) {
      return create(body, call, true, caller, label);
    } else if (growing && !isVague(call) && admits(function, body, Tier.VALUES)) {
      // Arguments that have grown once will grow again, and sharing would only be undone.
      return create(body, call, false, caller, label);
    }
    for (Tier tier : Tier.values()) {
      if (tier.compareTo(isVague(call) ? Tier.CALLBACKS : Tier.VALUES) >= 0) {
        List<Object> key = key(tier, caller, label, body, call);
        if (tier == Tier.SITE || tier == Tier.CALLBACKS) {
          key.add(part.shape());
        }
        Frame frame = filed.get(key);
        if (frame != null || admits(function, body, tier)) {
          return frame != null
              ? frame
              : file(key, create(body, call, false, caller, label), tier != Tier.VALUES);
        } else if (tier == Tier.CALLBACKS) {
          merged.add(body.source());
        }
      }
    }
    return shared(List.of(body, call.constructs(), classOf(call)), caller, label, body, call);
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
    return callStrings == null && mostObjects(call) > budget.objects();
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

  private Frame forModel(
      Frame caller,
      int label,
      Address function,
      Body body,
      Invocation call,
      boolean once,
      boolean growing) {
    if (budget.isLast() && !once) {
      return shared(List.of(body, call.constructs(), callbacks(call)), caller, label, body, call);
    }
    if (body.makesError() && isPrimitive(call.arguments())) {
      return shared(List.of(function, call.newTarget()), caller, label, body, call);
    }
    if (body.source().header().name().equals(Hook.TO_PRIMITIVE.function())
        && mostObjects(call) > Transition.MOST_CONVERTED) {
      return shared(List.of(body, call.arguments().get(1).value()), caller, label, body, call);
    } else if (isVague(call)) {
      return forHost(caller, label, body, call);
    } else if (function.code() != null && admits(function, body, Tier.CLOSURE)) {
      // All jobs are called from one state, and what they call must not merge on that account.
      Frame closure = create(body, call, once, caller, label);
      closure.modelDepth = 0;
      return closure;
    } else if (function.code() == null
        && !once
        && !growing
        && !body.creates()
        && !call.constructs()
        && caller.modelDepth < MODEL_DEPTH) {
      // Calls with equal values do the same, unless they make objects.
      List<Object> key = key(Tier.VALUES, caller, label, body, call);
      Frame frame = filed.get(key);
      return frame != null ? frame : file(key, create(body, call, false, caller, label), false);
    }
    boolean crowded =
        function.code() != null
            && modelCounts.merge(List.of(caller.state(label), body), 1, Integer::sum)
                > CLOSURES_PER_STATE;
    if (modelCounts.merge(List.of(body), 1, Integer::sum) > budget.instructions()) {
      return forHost(caller, label, body, call);
    } else if (caller.modelDepth < MODEL_DEPTH && !crowded) {
      return create(body, call, once, caller, label);
    }
    Frame owner = caller;
    int site = label;
    for (Frame above = owner.above();
        owner.modelDepth > 0 && above != null;
        above = owner.above()) {
      site = owner.parentLabel;
      owner = above;
    }
    return shared(List.of(body, call.constructs(), owner.state(site)), caller, label, body, call);
  }

  /** One context of a model for all contexts of the function that calls it. */
  private Frame forHost(Frame caller, int label, Body body, Invocation call) {
    Frame host = caller;
    while (host.modelDepth > 0 && host.above() != null) {
      host = Objects.requireNonNull(host.above());
    }
    Object callbacks = isVague(call) ? Set.of() : callbacks(call);
    return shared(
        List.of(body, call.constructs(), host.body, caller.body, label, callbacks),
        caller,
        label,
        body,
        call);
  }

  /** Whether a call passes just what outside code would. */
  private static boolean isFromOutside(Invocation call) {
    Value any = call.arguments().further().value();
    boolean outside =
        any.addresses().length == 1 && any.addresses()[0].isOutside() && !call.constructs();
    for (int index = 0; outside && index < call.arguments().size(); index++) {
      outside = call.arguments().get(index).value().equals(any);
    }
    return outside && call.receiver().value().equals(any);
  }

  /** The class under construction, if it is one that is made once. */
  private static Value classOf(Invocation call) {
    Address[] targets = call.newTarget().addresses();
    return targets.length == 1 && targets[0].isSingleton() ? call.newTarget() : Value.NONE;
  }

  private static boolean isPrimitive(Arguments arguments) {
    boolean primitive = true;
    for (int index = 0; index <= arguments.size(); index++) {
      primitive &= !arguments.get(index).value().hasObjects();
    }
    return primitive;
  }

  /** A closure that is made once counts as a function of its own, as if it were written out. */
  static Object identity(Value callee, Body body) {
    Address[] closures = callee.addresses();
    return body.readsCallee() && closures.length == 1 && closures[0].isSingleton()
        ? closures[0]
        : body;
  }

  private boolean admits(Address function, Body body, Tier tier) {
    int[] used =
        counts.computeIfAbsent(
            identity(function.value(), body), added -> new int[Tier.values().length]);
    int size = body.code().size();
    boolean room =
        used[tier.ordinal()]
            < (tier == Tier.ONCE ? budget.singleCalls(size) : budget.contexts(size) * tier.share);
    used[tier.ordinal()] += room ? 1 : 0;
    return room;
  }

  /** Whether a call's objects are known well enough for strong updates to tell anything. */
  private static boolean isPrecise(Invocation call) {
    return mostObjects(call) <= PRECISE_OBJECTS;
  }

  private static int mostObjects(Invocation call) {
    int objects = call.receiver().value().addresses().length;
    for (int index = 0; index < call.arguments().size(); index++) {
      objects = Math.max(objects, call.arguments().get(index).value().addresses().length);
    }
    return objects;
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
          && callbacks(entry).containsAll(callbacks(call))) {
        return each;
      }
      each = each.above();
    }
    return null;
  }

  private static List<Object> key(Tier tier, Frame caller, int label, Body body, Invocation call) {
    List<Object> key = new ArrayList<>();
    key.add(tier);
    key.add(body.readsCallee() || call.constructs() ? call.callee().value() : body);
    key.add(call.constructs());
    key.add(classOf(call));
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
      key.add(callbacks(call));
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

  /** The code of the functions among the arguments, with any outside object. */
  private static Set<Object> callbacks(Invocation call) {
    Set<Object> callbacks = new LinkedHashSet<>();
    Arguments arguments = call.arguments();
    for (int index = 0; index <= arguments.size(); index++) {
      for (Address object : arguments.get(index).value().addresses()) {
        Code code = object.code();
        if (code != null
            || object.isOutside()
            || (object.isCallable() && object.builtin() != null && !object.isMembers())) {
          callbacks.add(code != null ? code : object);
          if (callbacks.size() > MOST_CALLBACKS) {
            return MANY_CALLBACKS;
          }
        }
      }
    }
    return callbacks;
  }
}
