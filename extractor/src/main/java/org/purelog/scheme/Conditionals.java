package org.purelog.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.purelog.source.Position;

/** Expands the forms that choose. */
final class Conditionals {
  private final Expander expander;

  Conditionals(Expander expander) {
    this.expander = expander;
  }

  Core expand(String keyword, Datum.Form form) {
    return switch (keyword) {
      case "if" -> {
        form.asList(3, 4, "(if TEST THEN ELSE) or (if TEST THEN)");
        yield new Core.If(
            expander.expression(form.get(1)),
            expander.expression(form.get(2)),
            expander.sequence(form.from(3)));
      }
      case "when", "unless" -> {
        Core test = expander.expression(form.asList(2, "(" + keyword + " TEST BODY ...)").get(1));
        Core body = expander.sequence(form.from(2));
        yield keyword.equals("when")
            ? new Core.If(test, body, Core.UNSPECIFIED)
            : new Core.If(test, Core.UNSPECIFIED, body);
      }
      case "and" -> all(expander.expressions(form.from(1)));
      case "or" -> any(expander.expressions(form.from(1)));
      case "cond" -> cond(form.from(1));
      default -> {
        Core key = expander.expression(form.asList(2, "(case KEY CLAUSE ...)").get(1));
        yield holding(key, value -> select(value, form.from(2)));
      }
    };
  }

  private static Core all(List<Core> tests) {
    Core result = tests.isEmpty() ? Core.TRUE : tests.removeLast();
    for (Core test : tests.reversed()) {
      result = new Core.If(test, result, Core.FALSE);
    }
    return result;
  }

  private Core any(List<Core> tests) {
    Core result = tests.isEmpty() ? Core.FALSE : tests.removeLast();
    for (Core test : tests.reversed()) {
      Core otherwise = result;
      result = holding(test, value -> new Core.If(value, value, otherwise));
    }
    return result;
  }

  /** Evaluates an expression once, for a body that uses its value. */
  private Core holding(Core expression, Function<Core, Core> body) {
    Identifier held = expander.names.temporary();
    return new Core.Sequence(
        List.of(
            new Core.Bind(held, expression), body.apply(new Core.Reference(held, Position.NONE))));
  }

  private Core cond(List<Datum> clauses) {
    if (clauses.isEmpty()) {
      return Core.UNSPECIFIED;
    }
    Datum.Form clause = clauses.getFirst().asList(1, "a clause, (TEST BODY ...)");
    List<Datum> others = clauses.subList(1, clauses.size());
    if (isElse(clause, others)) {
      return expander.sequence(clause.from(1));
    }
    Core test = expander.expression(clause.get(0));
    return clause.size() == 1 || hasArrow(clause)
        ? holding(test, value -> new Core.If(value, outcome(clause, value), cond(others)))
        : new Core.If(test, expander.sequence(clause.from(1)), cond(others));
  }

  private Core select(Core key, List<Datum> clauses) {
    if (clauses.isEmpty()) {
      return Core.UNSPECIFIED;
    }
    Datum.Form clause = clauses.getFirst().asList(2, "a clause, ((DATUM ...) BODY ...)");
    List<Datum> others = clauses.subList(1, clauses.size());
    if (isElse(clause, others)) {
      return outcome(clause, key);
    }
    List<Core> tests = new ArrayList<>();
    for (Datum datum : clause.get(0).asList(0, "a list of data").items()) {
      tests.add(Core.call("eqv?", datum.position(), key, new Core.Quoted(datum)));
    }
    return new Core.If(any(tests), outcome(clause, key), select(key, others));
  }

  private boolean isElse(Datum.Form clause, List<Datum> later) {
    boolean isElse = expander.names.head(clause).equals("else");
    if (isElse && !later.isEmpty()) {
      throw clause.fault("`else` must be the last clause");
    }
    return isElse;
  }

  private boolean hasArrow(Datum.Form clause) {
    return expander.names.keyword(clause.get(1)).equals("=>");
  }

  private Core outcome(Datum.Form clause, Core value) {
    if (clause.size() == 1) {
      return value;
    } else if (!hasArrow(clause)) {
      return expander.sequence(clause.from(1));
    }
    Datum receiver = clause.asList(3, 3, "(TEST => PROCEDURE)").get(2);
    return new Core.Call(expander.expression(receiver), List.of(value), receiver.position());
  }
}
