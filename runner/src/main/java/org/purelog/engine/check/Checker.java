package org.purelog.engine.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.syntax.Literal;
import org.purelog.engine.syntax.Refusal;
import org.purelog.engine.syntax.RuleProgram;
import org.purelog.engine.syntax.RuleProgram.Clause;
import org.purelog.source.InputException;

/** Checks clauses against a schema. */
public final class Checker {
  private Checker() {}

  /**
   * Checks a whole program.
   *
   * @throws InputException for the first fault, or a {@link Refusal}
   */
  public static Strata check(RuleProgram program, Schema schema) {
    InputException fault = program.fault();
    if (fault != null) {
      throw fault;
    }
    List<Rule> rules = new ArrayList<>();
    for (Clause clause : program.clauses()) {
      List<Slot> slots = new ArrayList<>();
      Flattener scope = new Flattener(schema, slots);
      Goal.Match head = scope.match(clause.head(), true);
      List<Goal> body = scope.flatten(clause.body());
      requireGrounded(head, body);
      new Inference(schema.types(), slots).check(head, body);

      rules.add(new Rule(head, body, slots, clause));
    }
    Strata strata = new Strata(List.copyOf(schema.relations()), rules);
    for (Rule rule : rules) {
      Portability.check(rule, strata);
    }
    return strata;
  }

  /** Checks a body alone, and names the type of each variable that all its alternatives have. */
  public static Map<String, String> variableTypes(List<List<Literal>> alternatives, Schema schema) {
    Map<String, String> types = new LinkedHashMap<>();
    for (List<Literal> conjunction : alternatives) {
      List<Slot> slots = new ArrayList<>();
      Flattener scope = new Flattener(schema, slots);
      List<Goal> body = scope.flatten(conjunction);
      requireGrounded(null, body);
      Inference inference = new Inference(schema.types(), slots);
      inference.check(null, body);
      types.keySet().retainAll(scope.locals().keySet());
      for (Slot variable : scope.locals().values()) {
        String type = inference.typeName(variable);
        if (conjunction == alternatives.getFirst()) {
          types.put(variable.text(), type);
        } else if (!type.equals(types.get(variable.text()))) {
          types.replace(variable.text(), RuleTypes.nameOf(variable.primitive()));
        }
      }
    }
    return types;
  }

  private static void requireGrounded(Goal.@Nullable Match head, List<Goal> body) {
    Slot slot =
        Grounding.ungrounded(body, head == null ? List.of() : head.operands(), new BitSet());
    if (slot == null) {
      return;
    } else if (head != null && head.relation().definition().inline()) {
      throw Refusal.of(slot.token().position(), "an inline relation with an ungrounded variable");
    }
    throw new InputException(
        slot.token().position(),
        slot + " is ungrounded: no positive atom and no equation gives it a value");
  }
}
