package org.purelog.machine.fixpoint;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.purelog.js0.Constant;
import org.purelog.machine.Limits;
import org.purelog.machine.graph.KeyedLoop;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/**
 * Correlation tracking for a loop's key. The body of a {@link KeyedLoop} runs in an iteration for
 * each name, with registers and addresses of its own, so that what is made for one name is never
 * defined under another. One more iteration takes the rest of the key.
 */
final class LoopPartitioning {
  /** The part of a key that an iteration has; none for the one that takes the rest. */
  private record Part(SolverContext host, int start, Value value) {}

  private final Worklist worklist;
  private final Outcomes outcomes;
  private final Budget budget;
  private final boolean enabled;
  private final Map<Part, SolverContext> iterations = new HashMap<>();
  private final Map<KeyedLoop, Integer> counts = new IdentityHashMap<>();

  /** The iterations in which code may run between the key's two loads. */
  private final Set<SolverContext> disturbed = new HashSet<>();

  LoopPartitioning(Worklist worklist, Outcomes outcomes, Budget budget, boolean enabled) {
    this.worklist = worklist;
    this.outcomes = outcomes;
    this.budget = budget;
    this.enabled = enabled;
  }

  /** Hands the step to iterations if it starts a keyed loop; gives whether it does. */
  boolean split(SolverContext context, int label) {
    KeyedLoop loop = enabled && context.loop == null ? context.body.keyedLoop(label) : null;
    if (loop == null) {
      return false;
    }
    Value key = context.register(loop.key());
    Value rest =
        loop.ofObjects()
            ? key.filter(each -> !isOneObject(each) || !runsApart(context, loop, each.value()))
            : key.filterConstants(
                each -> !isName(each) || !runsApart(context, loop, Value.of(each)));
    if (!rest.isEmpty()) {
      SolverContext others =
          iterations.computeIfAbsent(
              new Part(context, label, Value.NONE), part -> create(context, loop));
      start(others, loop, rest);
    }
    return true;
  }

  private static boolean isOneObject(Address object) {
    return object.isSingleton() && object.builtin() == null;
  }

  private static boolean isName(Constant key) {
    return key instanceof Constant.Str || key instanceof Constant.WellKnown;
  }

  /** Gives a part of the key an iteration if the run can afford one; gives whether it has one. */
  private boolean runsApart(SolverContext host, KeyedLoop loop, Value value) {
    Part part = new Part(host, loop.start(), value);
    if (iterations.containsKey(part)) {
      return true;
    } else if (!budget.partitionsByName() || counts.getOrDefault(loop, 0) >= Limits.NAMES) {
      return false;
    }
    counts.merge(loop, 1, Integer::sum);
    SolverContext iteration = create(host, loop);
    iteration.named = true;
    iterations.put(part, iteration);
    start(iteration, loop, value);
    return true;
  }

  private SolverContext create(SolverContext host, KeyedLoop loop) {
    SolverContext iteration = new SolverContext(worklist.contexts().size(), host, loop);
    worklist.contexts().add(iteration);
    return iteration;
  }

  private void start(SolverContext iteration, KeyedLoop loop, Value key) {
    worklist.prefer(iteration);
    outcomes.assign(iteration, loop.key(), key);
    worklist.reach(iteration, loop.start());
  }

  /** What a step gives. A second load of the key gives it again, unless code has run since. */
  Value resultOf(SolverContext context, int label, Value result) {
    KeyedLoop loop = context.loop;
    if (loop == null || !context.named || label > loop.reload() || label < loop.start()) {
      return result;
    } else if (result.hasObjects() && result.addresses()[0].isOutside()) {
      // Unknown code may have put a getter there.
      noteCall(context, label);
    }
    return label == loop.reload() && !disturbed.contains(context)
        ? result.filter(context.register(loop.key())::mayHold)
        : result;
  }

  /** Notes that a step may run other code. */
  void noteCall(SolverContext context, int label) {
    KeyedLoop loop = context.loop;
    if (loop != null
        && label >= loop.start()
        && label <= loop.reload()
        && disturbed.add(context)
        && context.reached.get(loop.reload())) {
      worklist.wake(context, loop.reload());
    }
  }
}
