package org.purelog.engine.embedded;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.check.Goal;
import org.purelog.engine.check.Grounding;
import org.purelog.engine.check.Rule;
import org.purelog.engine.check.Slot;
import org.purelog.engine.syntax.Functor;

/** Turns a rule into steps, for the tables as they are now. */
final class Plan {
  /** How many of its matches a goal has to go on with. */
  enum Need {
    /** They are being counted or summed. */
    EVERY_MATCH,
    /** All that differ in a slot that is read later. */
    EVERY_VALUE,
    /** The result is already fixed, and it only remains to show that the body can be met. */
    ONE_SUCCESS
  }

  private final Database database;
  private final Rule rule;
  private final int[] frame;
  private final Goal.@Nullable Match delta;
  private final List<Goal> order;
  private final PlanStep first;

  /** Plans a rule in which one atom reads only the delta of its table, or none does. */
  Plan(Database database, Rule rule, Goal.@Nullable Match delta) {
    this.database = database;
    this.rule = rule;
    this.frame = database.frame(rule);
    this.delta = delta;
    this.order = JoinOrder.of(database, frame, rule.body(), new BitSet(), delta);
    List<Slot> head = rule.head().operands();
    PlanStep insert = new PlanStep.Insert(database.table(rule.head().relation()), indexes(head));
    this.first = steps(order, new BitSet(), head, Need.ONE_SUCCESS, insert);
  }

  void run() {
    first.run(frame);
  }

  List<Goal> order() {
    return order;
  }

  static int[] indexes(List<Slot> slots) {
    int[] indexes = new int[slots.size()];
    for (int index = 0; index < indexes.length; index++) {
      indexes[index] = slots.get(index).index();
    }
    return indexes;
  }

  private static BitSet setOf(List<Slot> slots) {
    BitSet set = new BitSet();
    for (Slot slot : slots) {
      set.set(slot.index());
    }
    return set;
  }

  /** Builds from the last step to the first, for only then is it known what is read later. */
  private PlanStep steps(
      List<Goal> goals, BitSet given, List<Slot> results, Need atEnd, PlanStep last) {
    BitSet bound = (BitSet) given.clone();
    List<BitSet> before = new ArrayList<>();
    for (Goal goal : goals) {
      before.add((BitSet) bound.clone());
      Grounding.bind(goal, bound);
    }
    BitSet live = setOf(results);
    BitSet deciding = setOf(results);
    Need need = atEnd;
    PlanStep step = last;
    for (int index = goals.size() - 1; index >= 0; index--) {
      int start = need == Need.EVERY_VALUE ? startOfTest(goals, index, before, bound, live) : -1;
      if (start >= 0) {
        List<Goal> test = goals.subList(start, index + 1);
        bound = before.get(start);
        step =
            new PlanStep.Exists(
                steps(test, bound, List.of(), Need.ONE_SUCCESS, PlanStep.Exists.FOUND), step);
        for (Goal goal : test) {
          Grounding.bind(goal, live);
        }
        index = start;
        continue;
      }
      Goal goal = goals.get(index);
      bound.andNot(before.get(index));
      if (need == Need.ONE_SUCCESS && bound.intersects(deciding)) {
        Grounding.bind(goal, deciding);
        need = JoinOrder.isAtom(goal) || isRange(goal) ? Need.EVERY_VALUE : need;
      }
      bound = before.get(index);
      step = step(goal, bound, live, need, step);
      Grounding.bind(goal, live);
    }
    return step;
  }

  /**
   * Where a run of goals starts that ends at an index, binds something, and leaves nothing for
   * later ones to read; or -1. Such a run need be met only once.
   */
  private static int startOfTest(
      List<Goal> goals, int end, List<BitSet> before, BitSet after, BitSet live) {
    BitSet read = (BitSet) after.clone();
    read.and(live);
    int start = -1;
    for (int index = end; index >= 0 && !hasMore(read, before.get(index)); index--) {
      Goal goal = goals.get(index);
      if (index < end
          && JoinOrder.isAtom(goal)
          && Grounding.countUnknown(goal, before.get(index)) > 0) {
        start = index;
      }
    }
    return start;
  }

  private static boolean hasMore(BitSet slots, BitSet known) {
    BitSet rest = (BitSet) slots.clone();
    rest.andNot(known);
    return !rest.isEmpty();
  }

  private static boolean isRange(Goal goal) {
    return goal instanceof Goal.Compute compute && compute.functor() == Functor.RANGE;
  }

  private PlanStep step(Goal goal, BitSet bound, BitSet live, Need need, PlanStep next) {
    if (goal instanceof Goal.Match match) {
      TupleTable table = database.table(match.relation());
      return join(match, new AtomAccess(match, table, rowsOf(match), bound, live), need, next);
    } else if (goal instanceof Goal.Compare compare) {
      Slot left = compare.operands().get(0);
      Slot right = compare.operands().get(1);
      if (!Grounding.isKnown(left, bound)) {
        return new PlanStep.Copy(right.index(), left.index(), next);
      }
      return Grounding.isKnown(right, bound)
          ? new Filter(compare, database.symbols, next)
          : new PlanStep.Copy(left.index(), right.index(), next);
    } else if (goal instanceof Goal.Aggregate aggregate) {
      return aggregate(aggregate, bound, next);
    }
    Goal.Compute compute = (Goal.Compute) goal;
    return isRange(goal)
        ? new Range(compute, bound, database, next)
        : new Calculation(compute, bound, database.symbols, next);
  }

  /** If a relation occurs twice, a pair of new rows is joined by only one of the two plans. */
  private AtomAccess.Rows rowsOf(Goal.Match match) {
    if (match == delta) {
      return AtomAccess.Rows.DELTA;
    }
    for (Goal goal : rule.body()) {
      if (goal == delta) {
        return AtomAccess.Rows.SETTLED;
      } else if (goal == match) {
        break;
      }
    }
    return AtomAccess.Rows.BOTH;
  }

  private PlanStep join(Goal.Match match, AtomAccess access, Need need, PlanStep next) {
    int keys = access.keyColumns.length;
    if (match != delta && keys == access.table.arity) {
      return new Joins.Member(access, match.negated(), next);
    } else if (match.negated()) {
      return new Joins.Absent(access, next);
    }
    // The first atom is read once, which is cheaper than making an index for it.
    return keys == 0 || match == order.getFirst()
        ? new Joins.Scan(database, access, need, next)
        : new Joins.Lookup(database, access, need, next);
  }

  private PlanStep aggregate(Goal.Aggregate aggregate, BitSet bound, PlanStep next) {
    Slot target = aggregate.target();
    List<Slot> distinct = aggregate.distinct();
    List<Slot> results = new ArrayList<>(distinct == null ? List.of() : distinct);
    if (target != null) {
      results.add(target);
    }
    Aggregation.Accumulator accumulator = new Aggregation.Accumulator(aggregate);
    PlanStep last = accumulator;
    Need need = aggregate.aggregator().selects() ? Need.ONE_SUCCESS : Need.EVERY_MATCH;
    if (distinct != null) {
      // A group is evaluated once, so one table can serve them all.
      results.addAll(aggregate.operands());
      last = new PlanStep.Distinct(aggregate.token().text(), indexes(results), accumulator);
      need = Need.EVERY_VALUE;
    }
    BitSet given = setOf(aggregate.operands());
    List<Goal> goals = JoinOrder.of(database, frame, aggregate.body(), given, null);
    return new Aggregation(
        aggregate, bound, steps(goals, given, results, need, last), accumulator, next);
  }
}
