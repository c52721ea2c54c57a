package org.purelog.engine.embedded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.check.Goal;
import org.purelog.engine.check.Grounding;
import org.purelog.engine.check.Slot;
import org.purelog.engine.syntax.ComparisonOperator;
import org.purelog.engine.syntax.Functor;
import org.purelog.facts.Column;

/**
 * Orders the goals of a conjunction. Tests come as early as they can, then always the atom that
 * gives the fewest rows for what is bound. A delta comes first; without one, each atom is tried as
 * the first and the cheapest order wins.
 */
final class JoinOrder {
  /** Up to this many rows any connected order is quick, and sampling would cost more. */
  private static final int SMALL = 200;

  private static final int MOST_STARTS = 12;
  private static final double TEST_PASSES = 0.7;
  private static final double RANGE_VALUES = 50;
  private static final double INDEXING_COST = 1.5;
  private static final double SCANNING_COST = 0.2;

  private final Database database;
  private final int[] frame;
  private final List<Goal> waiting;
  private final BitSet bound = new BitSet();
  private final BitSet tested;
  private final List<Goal> order = new ArrayList<>();

  /** For each slot that an atom has bound, about how many values it takes. */
  private final double[] domains;

  private double rows = 1;
  private double cost;

  private JoinOrder(Database database, int[] frame, List<Goal> goals, BitSet given) {
    this.database = database;
    this.frame = frame;
    this.waiting = new ArrayList<>(goals);
    this.tested = testedSlots(goals);
    this.domains = new double[frame.length];
    bound.or(given);
  }

  static List<Goal> of(
      Database database, int[] frame, List<Goal> goals, BitSet given, Goal.@Nullable Match delta) {
    if (goals.size() < 2) {
      return goals;
    }
    JoinOrder best = new JoinOrder(database, frame, goals, given).complete(delta);
    if (delta == null && given.isEmpty()) {
      int starts = 0;
      for (Goal goal : goals) {
        if (best.cost > SMALL && isAtom(goal) && starts++ < MOST_STARTS) {
          JoinOrder other = new JoinOrder(database, frame, goals, given).complete(goal);
          best = other.cost < best.cost ? other : best;
        }
      }
    }
    return best.order;
  }

  static boolean isAtom(Goal goal) {
    return goal instanceof Goal.Match match && !match.negated();
  }

  /** The slots on which an atom or a test depends. Values for the head alone can wait. */
  private static BitSet testedSlots(List<Goal> goals) {
    BitSet tested = new BitSet();
    for (int before = -1; before != tested.cardinality(); ) {
      before = tested.cardinality();
      for (Goal goal : goals.reversed()) {
        if (isTested(goal, tested)) {
          Grounding.bind(goal, tested);
        }
      }
    }
    return tested;
  }

  private static boolean isTested(Goal goal, BitSet tested) {
    if (goal instanceof Goal.Operation operation) {
      return tested.get(operation.result().index());
    } else if (goal instanceof Goal.Compare compare
        && compare.comparison() == ComparisonOperator.EQUAL) {
      return Grounding.countUnknown(goal, tested) < 2;
    }
    return true;
  }

  private JoinOrder complete(@Nullable Goal first) {
    for (int index = 0; index < waiting.size(); index++) {
      if (waiting.get(index) == first) {
        take(index);
      }
    }
    while (!waiting.isEmpty()) {
      database.tick();
      take(next());
    }
    return this;
  }

  /** Tests go before operations, so that a test can guard a division. */
  private int next() {
    int operation = -1;
    int late = -1;
    for (int index = 0; index < waiting.size(); index++) {
      Goal goal = waiting.get(index);
      if (!Grounding.isReady(goal, bound) || isGenerator(goal)) {
        continue;
      } else if (bindsFloat(goal)) {
        late = late < 0 ? index : late;
      } else if (!(goal instanceof Goal.Operation)) {
        return index;
      } else if (isTested(goal, tested)) {
        operation = operation < 0 ? index : operation;
      } else {
        late = late < 0 ? index : late;
      }
    }
    int next = operation >= 0 ? operation : cheapestGenerator();
    return next >= 0 ? next : late;
  }

  /** An equation finds the two zeros of a float equal, which a lookup by its bits would not. */
  private boolean bindsFloat(Goal goal) {
    return goal instanceof Goal.Compare
        && goal.operands().getFirst().primitive() == Column.Type.FLOAT
        && Grounding.countUnknown(goal, bound) > 0;
  }

  private boolean isGenerator(Goal goal) {
    return isAtom(goal)
        ? Grounding.countUnknown(goal, bound) > 0
        : goal instanceof Goal.Compute compute && compute.functor() == Functor.RANGE;
  }

  private int cheapestGenerator() {
    int best = -1;
    double fewest = 0;
    for (int index = 0; index < waiting.size(); index++) {
      Goal goal = waiting.get(index);
      if (isGenerator(goal) && Grounding.isReady(goal, bound)) {
        double fanOut = fanOut(goal);
        if (best < 0 || fanOut < fewest) {
          best = index;
          fewest = fanOut;
        }
      }
    }
    return best;
  }

  private void take(int index) {
    Goal goal = waiting.get(index);
    double visits = rows;
    rows *= fanOut(goal);
    cost += visits + rows;
    if (goal instanceof Goal.Match match) {
      account(match);
    }
    Grounding.bind(goal, bound);
    order.add(waiting.remove(index));
  }

  private void account(Goal.Match match) {
    TupleTable table = database.table(match.relation());
    if (table.frontier <= SMALL) {
      return;
    }
    int[] keys = columns(match, true, true);
    if (order.isEmpty()) {
      cost += SCANNING_COST * table.frontier;
    } else if (keys.length > 0 && keys.length < table.arity && table.existingIndex(keys) == null) {
      cost += INDEXING_COST * table.frontier;
    }
    for (int column = 0; column < table.arity; column++) {
      Slot slot = match.operands().get(column);
      if (!Grounding.isKnown(slot, bound)) {
        Statistics statistics = statistics(match, new int[] {column});
        domains[slot.index()] = statistics.share() * table.frontier / statistics.fanOut();
      }
    }
  }

  /** About how many times a goal is met for one choice of the slots that are bound. */
  private double fanOut(Goal goal) {
    if (goal instanceof Goal.Match match && !match.negated()) {
      double matches = matches(match);
      return isGenerator(goal) ? matches : Math.min(matches, TEST_PASSES);
    } else if (goal instanceof Goal.Operation) {
      return isGenerator(goal) ? RANGE_VALUES : 1;
    }
    return Grounding.countUnknown(goal, bound) == 0 ? TEST_PASSES : 1;
  }

  private double matches(Goal.Match match) {
    TupleTable table = database.table(match.relation());
    int[] keys = columns(match, true, false);
    double candidates = table.frontier;
    double fanOut;
    if (table.frontier <= SMALL) {
      int known = columns(match, true, true).length;
      candidates /= 1 + known - keys.length;
      fanOut = 1 + Math.sqrt(candidates) / (known * known + 1);
    } else {
      Statistics statistics = statistics(match, keys);
      candidates *= statistics.share();
      fanOut = statistics.fanOut();
    }
    if (keys.length == 0) {
      return candidates;
    }
    double domain = 1;
    for (int column : keys) {
      domain = Math.max(domain, domains[match.operands().get(column).index()]);
    }
    // If every key is looked up, the mean is rows per value; but crowded keys are looked up more.
    return Math.min(fanOut, Math.sqrt(fanOut * candidates / domain));
  }

  private Statistics statistics(Goal.Match match, int[] keys) {
    int[] columns = columns(match, false, true);
    int[] constants = new int[columns.length];
    for (int index = 0; index < columns.length; index++) {
      constants[index] = frame[match.operands().get(columns[index]).index()];
    }
    return database.table(match.relation()).statistics(keys, columns, constants);
  }

  private int[] columns(Goal.Match match, boolean variables, boolean constants) {
    int[] columns = new int[match.operands().size()];
    int count = 0;
    for (int column = 0; column < columns.length; column++) {
      Slot slot = match.operands().get(column);
      if (slot.isConstant() ? constants : variables && bound.get(slot.index())) {
        columns[count++] = column;
      }
    }
    return Arrays.copyOf(columns, count);
  }
}
