package org.purelog.engine.check;

import java.util.ArrayList;
import java.util.List;
import org.purelog.engine.syntax.RuleProgram.Clause;

/** A clause, flattened and checked. */
public record Rule(Goal.Match head, List<Goal> body, List<Slot> slots, Clause clause) {
  /** A use of a relation; a negation or an aggregate needs it to be complete. */
  public record Use(Goal.Match match, boolean aggregated) {}

  /** The body's uses of relations, those in aggregates included. */
  public List<Use> uses() {
    List<Use> uses = new ArrayList<>();
    collect(body, false, uses);
    return uses;
  }

  private static void collect(List<Goal> goals, boolean aggregated, List<Use> uses) {
    for (Goal goal : goals) {
      if (goal instanceof Goal.Match match) {
        uses.add(new Use(match, aggregated));
      } else if (goal instanceof Goal.Aggregate aggregate) {
        collect(aggregate.body(), true, uses);
      }
    }
  }
}
