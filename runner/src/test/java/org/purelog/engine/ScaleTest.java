package org.purelog.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.purelog.facts.Facts;
import org.purelog.source.LimitException;

/**
 * The engine calls its monitor after every so many rows, so a count of the calls bounds its work
 * without a clock. A quadratic evaluation of any program here would pass the bound a hundredfold.
 */
class ScaleTest {
  private static final String NUMBERS =
      ".decl n, result(x: number) .decl a, b, c(x: number, y: number) n(range(0, 100000)).";

  private static String result(String rules) {
    RuleFiles program = Programs.of(NUMBERS + rules);
    Engine engine = Engines.select("embedded");
    return Programs.show(
        engine.evaluate(program, new Facts(), Set.of("result"), new Budget(400)).get("result"));
  }

  @Test
  void longRecursionCostsOnlyItsDeltas() {
    String rules =
        """
        a(x * 20011, x * 20011 + 20011) :- n(x).
        b(0, 0).
        c(y, k + 1) :- a(x, y), b(x, k).
        b(x, k) :- c(x, k), c(x, _).
        result(m) :- m = max k : b(_, k).
        """;
    assertEquals("100000", result(rules));
  }

  @Test
  void eachGroupIsAggregatedOnceThroughAnIndex() {
    String rules =
        """
        a(x % 2, x), a(x + 2, x) :- n(x).
        b(g, m) :- a(g, _), m = min x : a(g, x).
        result(k) :- k = count : b(_, _).
        """;
    assertEquals("100002", result(rules));
  }

  @Test
  void joinOrderAvoidsProductsAndCrowdedKeys() {
    String rules =
        """
        a(x, 0), b(x, x) :- n(x).
        c(x, y) :- n(x), n(y), a(x, k), a(y, k), b(x, y).
        result(k) :- k = count : c(_, _).
        """;
    assertEquals("100000", result(rules));
  }

  @Test
  void oneWitnessIsEnough() {
    String rules =
        """
        a(x, 0), b(0, x) :- n(x).
        c(x, 1) :- a(x, k), b(k, y), y != x.
        result(k) :- k = count : c(_, _).
        """;
    assertEquals("100000", result(rules));
  }

  @Test
  void goalsThatOnlyTestAreMetOnce() {
    String rules =
        """
        a(0, x), b(0, x) :- n(x).
        c(0, 0).
        c(x, z) :- c(x, 0), a(x, y), y > 0, b(x, z).
        result(k) :- k = count : c(_, _).
        """;
    assertEquals("100000", result(rules));
  }

  @Test
  void independentStrataShareTablesIndexesAndSymbols() {
    StringBuilder rules = new StringBuilder("a(x, x + 1) :- n(x). b(x, x % 1000) :- a(x, _).");
    for (int part = 0; part < 4; part++) {
      rules.append(
          """
          .decl p%1$d(name: symbol)
          p%1$d(cat("%1$d ", to_string(y))) :- b(x, %1$d), a(x, y), b(y, _).
          result(k + %1$d) :- k = count : p%1$d(_).
          """
              .formatted(part));
    }
    assertEquals(
        List.of("100", "101", "102", "103"), List.of(result(rules.toString()).split("\\D+")));
  }

  @Test
  void failureOfOneStratumEndsAnEndlessOne() {
    String rules =
        """
        a(x, x), a(x, 1) :- n(x).
        b(x, 1 / (x - 7)) :- a(x, 1).
        c(x, y) :- a(x, y). c(x, y + 1) :- c(x, y), x = 0.
        result(x) :- b(x, _), c(x, _).
        """;
    RuntimeException failure = assertThrows(RuntimeException.class, () -> result(rules));
    assertFalse(String.valueOf(failure.getMessage()).contains("another thread"));
  }

  @Test
  void monitorEndsPatternThatBacktracks() {
    String rule = "result(1) :- match(\"" + ".*".repeat(20) + "b\", \"" + "a".repeat(60) + "\").";
    assertThrows(LimitException.class, () -> result(rule));
  }

  @Test
  void monitorEndsAnEndlessRule() {
    assertThrows(LimitException.class, () -> result("result(0). result(x + 1) :- result(x)."));
  }
}
