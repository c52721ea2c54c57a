package org.purelog.engine.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.syntax.Aggregator;
import org.purelog.engine.syntax.ComparisonOperator;
import org.purelog.engine.syntax.Functor;
import org.purelog.engine.syntax.Token;

/** A condition on slots. A flat rule is a set of goals, which may be met in any feasible order. */
public sealed interface Goal {
  Token token();

  /** The slots that it reads; a match or an equation may also give them their values. */
  List<Slot> operands();

  /** A row is in a relation, or none is. */
  record Match(Token token, Signature relation, List<Slot> operands, boolean negated)
      implements Goal {}

  /** A test between two operands. */
  record Compare(Token token, ComparisonOperator comparison, List<Slot> operands) implements Goal {}

  /** A goal that finds a result from its operands. */
  sealed interface Operation extends Goal {
    Slot result();
  }

  /** A functor; a cast has the name of its type. */
  record Compute(
      Token token, Functor functor, List<Slot> operands, Slot result, @Nullable Token type)
      implements Operation {}

  /**
   * An aggregate.
   *
   * @param operands the outer variables that the body reads
   * @param compound whether the body is more than one plain atom with tests
   * @param distinct if not null, matches that agree on these variables count once
   */
  record Aggregate(
      Token token,
      Aggregator aggregator,
      List<Slot> operands,
      Slot result,
      @Nullable Slot target,
      List<Goal> body,
      boolean compound,
      @Nullable List<Slot> distinct)
      implements Operation {}
}
