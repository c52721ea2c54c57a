package org.purelog.engine.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.syntax.ComparisonOperator;
import org.purelog.engine.syntax.Functor;
import org.purelog.engine.syntax.Literal;
import org.purelog.engine.syntax.Refusal;
import org.purelog.engine.syntax.Term;
import org.purelog.source.InputException;

/**
 * Flattens one conjunction to goals. As in Soufflé, an aggregate sees the outer variables that have
 * a value without it, but those in its target are always its own.
 */
final class Flattener {
  private record Pending(Term.Aggregate term, Slot result) {}

  private final Schema schema;
  private final List<Slot> slots;
  private final Map<String, Slot> outer;
  private final Map<String, Slot> locals = new LinkedHashMap<>();
  private final Set<String> nestedNames = new HashSet<>();
  private final List<Slot> imported = new ArrayList<>();
  private final List<Goal> goals = new ArrayList<>();
  private final List<Pending> aggregates = new ArrayList<>();

  /** The scope of a rule, which adds its slots to the list. */
  Flattener(Schema schema, List<Slot> slots) {
    this(schema, slots, Map.of());
  }

  private Flattener(Schema schema, List<Slot> slots, Map<String, Slot> outer) {
    this.schema = schema;
    this.slots = slots;
    this.outer = outer;
  }

  /** The variables that first occur here and outside any aggregate, in that order. */
  Map<String, Slot> locals() {
    return locals;
  }

  Goal.Match match(Literal.Atom atom, boolean head) {
    Signature relation = schema.resolve(atom.relation());
    if (relation.columns().size() != atom.arguments().size()) {
      throw new InputException(
          atom.relation().position(),
          "wrong number of arguments (" + atom.arguments().size() + ") for " + relation);
    }
    List<Slot> operands = new ArrayList<>();
    for (Term argument : atom.arguments()) {
      operands.add(!head && argument instanceof Term.Wildcard ? fresh(argument) : value(argument));
    }
    return new Goal.Match(atom.relation(), relation, operands, atom.negated());
  }

  /** The goals of the body, and of all terms seen before. */
  List<Goal> flatten(List<Literal> body) {
    for (Literal literal : body) {
      if (literal instanceof Literal.Atom atom) {
        goals.add(match(atom, false));
      } else if (literal instanceof Literal.Constraint constraint) {
        constrain(constraint);
      }
    }
    List<Goal> added = new ArrayList<>();
    for (Pending pending : aggregates) {
      aggregate(pending, added);
    }
    goals.addAll(added);
    return goals;
  }

  private void constrain(Literal.Constraint constraint) {
    Term left = constraint.left();
    Term right = constraint.right();
    boolean equation = constraint.comparison() == ComparisonOperator.EQUAL;
    // An aggregate may be there only for its witnesses.
    if (equation && left instanceof Term.Wildcard && right instanceof Term.Aggregate) {
      value(right);
    } else if (equation && right instanceof Term.Wildcard && left instanceof Term.Aggregate) {
      value(left);
    } else {
      List<Slot> operands = List.of(value(left), value(right));
      goals.add(new Goal.Compare(constraint.token(), constraint.comparison(), operands));
    }
  }

  private Slot value(Term term) {
    if (term instanceof Term.Variable) {
      return variable(term);
    } else if (term instanceof Term.Wildcard) {
      throw new InputException(
          term.token().position(), "_ can only be an argument of a relation in a body");
    }
    Slot result = fresh(term);
    if (term instanceof Term.Call call) {
      List<Slot> operands = new ArrayList<>();
      for (Term argument : call.arguments()) {
        operands.add(value(argument));
      }
      goals.add(new Goal.Compute(call.token(), call.functor(), operands, result, call.type()));
    } else if (term instanceof Term.Aggregate aggregate) {
      aggregates.add(new Pending(aggregate, result));
    }
    return result;
  }

  private Slot variable(Term term) {
    String name = term.token().text();
    Slot slot = outer.get(name);
    if (slot != null) {
      use(slot);
      return slot;
    }
    slot = locals.get(name);
    if (slot == null) {
      slot = fresh(term);
      locals.put(name, slot);
    }
    return slot;
  }

  private void use(Slot slot) {
    if (outer.get(slot.text()) == slot && !imported.contains(slot)) {
      imported.add(slot);
    }
  }

  private Slot fresh(Term term) {
    slots.add(new Slot(slots.size(), term));
    return slots.getLast();
  }

  private void aggregate(Pending pending, List<Goal> added) {
    Term.Aggregate term = pending.term();
    Map<String, Slot> visible = new LinkedHashMap<>(outer);
    BitSet grounded = groundedWithout(pending);
    for (Slot local : locals.values()) {
      if (grounded.get(local.index())) {
        visible.put(local.text(), local);
      }
    }
    hide(term.target(), visible);
    Flattener inner = new Flattener(schema, slots, visible);
    Slot target = inner.target(term);
    List<Goal> body = inner.flatten(term.body());
    for (Slot slot : inner.imported) {
      use(slot);
    }
    nestedNames.addAll(inner.locals.keySet());
    nestedNames.addAll(inner.nestedNames);
    List<Slot> distinct = inner.countsDistinct(term) ? List.copyOf(inner.locals.values()) : null;
    added.add(
        new Goal.Aggregate(
            term.token(),
            term.aggregator(),
            inner.imported,
            pending.result(),
            target,
            body,
            inner.isCompound(),
            distinct));
    bindWitnesses(pending, inner, added);
  }

  private @Nullable Slot target(Term.Aggregate term) {
    Term target = term.target();
    return target == null ? null : value(target);
  }

  private static void hide(@Nullable Term target, Map<String, Slot> visible) {
    if (target instanceof Term.Variable) {
      visible.remove(target.token().text());
    } else if (target instanceof Term.Call call) {
      for (Term argument : call.arguments()) {
        hide(argument, visible);
      }
    }
  }

  private BitSet groundedWithout(@Nullable Pending excluded) {
    BitSet given = new BitSet();
    for (Slot slot : outer.values()) {
      given.set(slot.index());
    }
    for (Pending other : aggregates) {
      given.set(other.result().index(), other != excluded);
    }
    return Grounding.closure(goals, given);
  }

  /**
   * An outer variable that only the body of a min or max binds takes the values that it has where
   * the extreme is reached. So the body is joined once more, with its target equal to the result.
   */
  private void bindWitnesses(Pending pending, Flattener inner, List<Goal> added) {
    Term.Aggregate term = pending.term();
    Map<String, Slot> shared = new LinkedHashMap<>(inner.outer);
    BitSet grounded = groundedWithout(null);
    for (Slot local : locals.values()) {
      if (!grounded.get(local.index()) && inner.locals.containsKey(local.text())) {
        if (!term.aggregator().selects()) {
          throw new InputException(
              local.token().position(),
              local + " is ungrounded: it has a value only inside " + term.token().text());
        }
        shared.put(local.text(), local);
      } else if (!grounded.get(local.index()) && inner.nestedNames.contains(local.text())) {
        throw Refusal.of(local.token().position(), "a variable that only a nested aggregate binds");
      }
    }
    if (shared.size() > inner.outer.size()) {
      Flattener copy = new Flattener(schema, slots, shared);
      Slot target = copy.target(term);
      added.addAll(copy.flatten(term.body()));
      if (target != null) {
        added.add(
            new Goal.Compare(
                term.token(), ComparisonOperator.EQUAL, List.of(target, pending.result())));
      }
    }
  }

  private boolean isCompound() {
    int atoms = 0;
    boolean compound = !aggregates.isEmpty();
    Set<Slot> seen = new HashSet<>();
    for (Goal goal : goals) {
      if (goal instanceof Goal.Match match && !match.negated()) {
        atoms++;
        for (Slot operand : match.operands()) {
          compound |= !seen.add(operand);
        }
      }
      compound |= goal instanceof Goal.Compute compute && compute.functor() == Functor.RANGE;
    }
    return compound || atoms > 1;
  }

  /**
   * Soufflé counts and sums over the rows of a lone atom. Of a compound body it first makes a
   * relation over the named variables, so that rows which differ only under a wildcard count once.
   */
  private boolean countsDistinct(Term.Aggregate term) {
    boolean wildcard = false;
    for (Goal goal : goals) {
      for (Slot operand : goal.operands()) {
        wildcard |= operand.isWildcard();
      }
    }
    return wildcard && !term.aggregator().selects() && isCompound();
  }
}
