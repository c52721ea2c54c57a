package org.purelog.engine.check;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.syntax.ComparisonOperator;

/** Finds the slots to which goals give a value. */
public final class Grounding {
  private Grounding() {}

  /** Whether a slot needs no more from a rule, given those that are bound. */
  public static boolean isKnown(Slot slot, BitSet bound) {
    return bound.get(slot.index()) || slot.isConstant() || slot.isWildcard();
  }

  /** Whether a goal can be tried, given the slots that are bound. */
  public static boolean isReady(Goal goal, BitSet bound) {
    if (goal instanceof Goal.Match match && !match.negated()) {
      return true;
    }
    int unknown = countUnknown(goal, bound);
    return unknown == 0
        || unknown == 1
            && goal instanceof Goal.Compare compare
            && compare.comparison() == ComparisonOperator.EQUAL;
  }

  /** How many operands have no value yet. */
  public static int countUnknown(Goal goal, BitSet bound) {
    int unknown = 0;
    List<Slot> operands = goal.operands();
    for (int index = 0; index < operands.size(); index++) {
      unknown += isKnown(operands.get(index), bound) ? 0 : 1;
    }
    return unknown;
  }

  /** Adds the slots that have a value once a goal is met. */
  public static void bind(Goal goal, BitSet bound) {
    List<Slot> operands = goal.operands();
    for (int index = 0; index < operands.size(); index++) {
      Slot operand = operands.get(index);
      if (!operand.isConstant() && !operand.isWildcard()) {
        bound.set(operand.index());
      }
    }
    if (goal instanceof Goal.Operation operation) {
      bound.set(operation.result().index());
    }
  }

  /** The given slots, and all that the goals bind from them. */
  static BitSet closure(List<Goal> goals, BitSet given) {
    BitSet bound = new BitSet();
    bound.or(given);
    boolean[] met = new boolean[goals.size()];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int index = 0; index < met.length; index++) {
        if (!met[index] && isReady(goals.get(index), bound)) {
          bind(goals.get(index), bound);
          met[index] = true;
          changed = true;
        }
      }
    }
    return bound;
  }

  /** The first variable without a value among some that the goals must bind, or in an aggregate. */
  static @Nullable Slot ungrounded(List<Goal> goals, List<Slot> needed, BitSet given) {
    BitSet bound = closure(goals, given);
    Slot first = firstUnknown(needed, bound);
    for (int index = 0; first == null && index < goals.size(); index++) {
      first = firstUnknown(goals.get(index).operands(), bound);
    }
    for (int index = 0; first == null && index < goals.size(); index++) {
      if (goals.get(index) instanceof Goal.Aggregate aggregate) {
        Slot target = aggregate.target();
        first = ungrounded(aggregate.body(), target == null ? List.of() : List.of(target), bound);
      }
    }
    return first;
  }

  private static @Nullable Slot firstUnknown(List<Slot> slots, BitSet bound) {
    for (Slot slot : slots) {
      if (slot.isVariable() && !bound.get(slot.index())) {
        return slot;
      }
    }
    return null;
  }
}
