package org.purelog.engine.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.purelog.engine.syntax.Functor;
import org.purelog.engine.syntax.Refusal;
import org.purelog.facts.Column;
import org.purelog.source.InputException;

/** Stops the rules that are valid, but to which the two engines would give different results. */
final class Portability {
  private Portability() {}

  static void check(Rule rule, Strata strata) {
    refuseSymbolNumbers(rule.body());
    for (Goal goal : rule.body()) {
      if (goal instanceof Goal.Aggregate aggregate && aggregate.compound()) {
        BitSet boundInside = Grounding.closure(aggregate.body(), new BitSet());
        for (Slot outer : aggregate.operands()) {
          if (!boundInside.get(outer.index())) {
            checkComparedVariable(outer, aggregate, rule, strata);
          }
        }
      }
    }
  }

  /** The engines number their symbols differently, so no rule may see those numbers. */
  private static void refuseSymbolNumbers(List<Goal> goals) {
    for (Goal goal : goals) {
      if (goal instanceof Goal.Aggregate aggregate) {
        refuseSymbolNumbers(aggregate.body());
      } else if (goal instanceof Goal.Compute compute
          && (compute.functor() == Functor.ORD || compute.functor() == Functor.CAST)
          && isSymbol(compute.operands().getFirst()) != isSymbol(compute.result())) {
        throw Refusal.of(
            goal.token().position(),
            compute.functor() == Functor.ORD
                ? "ord of a symbol"
                : "a cast between symbol and number");
      }
    }
  }

  private static boolean isSymbol(Slot slot) {
    return slot.primitive() == Column.Type.SYMBOL;
  }

  /**
   * Soufflé makes a relation of an aggregate's join, and binds there an outer variable that the
   * join only compares by copying an atom of the rule. It crashes if there is none, and loses rows
   * if that atom is recursive.
   */
  private static void checkComparedVariable(
      Slot variable, Goal.Aggregate aggregate, Rule rule, Strata strata) {
    List<Goal> others = new ArrayList<>();
    for (Goal goal : rule.body()) {
      if (!(goal instanceof Goal.Match match)) {
        others.add(goal);
      } else if (!match.negated() && match.operands().contains(variable)) {
        if (strata.together(match.relation(), rule.head().relation())) {
          throw Refusal.of(
              aggregate.token().position(),
              "an aggregate over a join that only compares the recursive " + variable);
        }
        return;
      }
    }
    if (!Grounding.closure(others, new BitSet()).get(variable.index())) {
      throw new InputException(
          aggregate.token().position(),
          "an aggregate over a join cannot compare the computed "
              + variable
              + "; compute it inside the aggregate");
    }
  }
}
