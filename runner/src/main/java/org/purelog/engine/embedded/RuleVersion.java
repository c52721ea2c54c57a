package org.purelog.engine.embedded;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.check.Goal;
import org.purelog.engine.check.Rule;

/**
 * A rule with the atom that reads a delta, if it is recursive. It is planned when all of its atoms
 * have rows, and again whenever one of their tables has outgrown the plan.
 */
final class RuleVersion {
  private static final int GROWTH = 4;
  private static final int FEWEST_ROWS = 64;

  final Rule rule;
  final TupleTable head;
  private final Database database;
  private final Goal.@Nullable Match delta;
  private final TupleTable[] tables;
  private final long[] outgrownAt;
  private @Nullable Plan plan;

  RuleVersion(Database database, Rule rule, Goal.@Nullable Match delta) {
    this.database = database;
    this.rule = rule;
    this.delta = delta;
    this.head = database.table(rule.head().relation());
    List<TupleTable> read = new ArrayList<>();
    for (Goal goal : rule.body()) {
      if (goal != delta && goal instanceof Goal.Match match && !match.negated()) {
        read.add(database.table(match.relation()));
      }
    }
    this.tables = read.toArray(new TupleTable[0]);
    this.outgrownAt = new long[tables.length];
  }

  void run() {
    Plan current = plan;
    for (int index = 0; index < tables.length; index++) {
      if (tables[index].frontier == 0) {
        return;
      } else if (tables.length > 1 && tables[index].frontier > outgrownAt[index]) {
        current = null;
      }
    }
    if (current == null) {
      current = new Plan(database, rule, delta);
      plan = current;
      for (int index = 0; index < tables.length; index++) {
        outgrownAt[index] = (long) GROWTH * Math.max(FEWEST_ROWS, tables[index].frontier);
      }
    }
    current.run();
    head.flush();
  }

  /** The goals in the order of the last plan. */
  List<Goal> order() {
    return plan == null ? List.of() : plan.order();
  }
}
