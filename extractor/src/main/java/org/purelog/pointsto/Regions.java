package org.purelog.pointsto;

import java.util.IdentityHashMap;
import java.util.Map;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.machine.Limits;
import org.purelog.pointsto.Statement.Given;

/** Numbers the regions of {@code schema/statements.dl}, and exports how they lie in each other. */
final class Regions {
  /** Everything that any code can get at. The next number is the rules' own. */
  static final int STATIC = 0;

  private static final int FIRST_GIVEN = 2;

  /** The numbers of {@code roots.dl}. */
  private static final int STATIC_ROOT = -2;

  private static final int CLOSURE_ROOT = -1;
  private static final int REST_ROOT = 1_000_000;

  private final Relation steps;
  private final Relation roots;
  private final Relation made;
  private final Relation variables;
  private final Map<VariableCell, Integer> cells = new IdentityHashMap<>();
  private int next = given(Given.REST + 1);

  Regions(Facts facts) {
    steps = facts.create("region_step", "region", "inner");
    roots = facts.create("region_root", "region", "root");
    made = facts.create("region_new", "region", "subroutine");
    variables = facts.create("region_variable", "captured", "own");
    chain(STATIC, 1, STATIC_ROOT);
    for (int position = 0; position <= Given.REST; position++) {
      chain(given(position), 2, position == Given.REST ? REST_ROOT : position);
    }
  }

  /** The region of the receiver, at position 0, or of an argument. */
  static int given(int position) {
    return FIRST_GIVEN + 2 * position;
  }

  /** A region for some objects that calls of a subroutine make. */
  int fresh(Subroutine maker) {
    made.add(next, maker.id);
    return next++;
  }

  /** The place of a variable, as some subroutine sees it. */
  int place(VariableCell cell, Subroutine user) {
    Subroutine owner = cell.owner;
    if (owner == null || (owner != user && owner.variables > Limits.SET)) {
      return STATIC;
    }
    Integer own = cells.get(cell);
    if (own == null) {
      own = fresh(owner);
      cells.put(cell, own);
      if (owner.variables <= Limits.SET) {
        // For a closure there is the place, the object in it, and all that lies deeper.
        variables.add(next, own);
        chain(next, 3, CLOSURE_ROOT);
        next += 3;
      }
    }
    return owner == user ? own : own + 1;
  }

  private void chain(int first, int length, int root) {
    for (int region = first; region < first + length; region++) {
      steps.add(region, Math.min(region + 1, first + length - 1));
      roots.add(region, root);
    }
  }
}
