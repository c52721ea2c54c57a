package org.purelog.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.purelog.engine.Programs.engine;
import static org.purelog.engine.Programs.show;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;

class BothEnginesTest {
  @Retention(RetentionPolicy.RUNTIME)
  @Tag(NeedsSouffle.TAG)
  @ParameterizedTest
  @ValueSource(strings = {"embedded", "souffle"})
  @interface OnEachEngine {}

  @OnEachEngine
  void examplesGiveTheRowsThatTheyExpect(String name) {
    for (String example : Programs.EXAMPLES) {
      String text = Programs.example(example);
      Map<String, String> expected = new TreeMap<>();
      Pattern.compile("// expect (\\w+): ?(.*)")
          .matcher(text)
          .results()
          .forEach(line -> expected.put(line.group(1), line.group(2)));
      assertFalse(expected.isEmpty());
      String[] wanted = expected.keySet().toArray(String[]::new);
      assertEquals(expected, show(Programs.run(engine(name), text, wanted)), example);
    }
  }

  @OnEachEngine
  void anySymbolComesBackAsItWentIn(String name) {
    List<String> texts =
        List.of("", " a ", "\"", "\"a\",\\\"", "()", "\\", "\n", "\r", "\t", "\0", "\uD83D", "😀");
    Facts input = new Facts();
    Relation words = input.create("word", "text:symbol");
    texts.reversed().forEach(text -> words.add(input.symbol(text)));
    String program =
        """
        .decl word(text: symbol) .input word
        .decl twice(first: symbol, second: symbol)
        twice(w, cat(w, "\\t\\"\\r\\n")) :- word(w).
        """;
    Facts results =
        engine(name).evaluate(Programs.of(program), input, Set.of("word", "twice"), Monitor.NONE);
    assertEquals(texts, column(results.get("word"), 0));
    assertEquals(
        texts.stream().map(text -> text + "\t\"\r\n").toList(), column(results.get("twice"), 1));
  }

  private static List<String> column(Relation relation, int column) {
    return IntStream.range(0, relation.size()).mapToObj(row -> relation.text(row, column)).toList();
  }

  @OnEachEngine
  void inputsAreSetsThatRulesMayAddTo(String name) {
    Facts input = new Facts();
    Relation given = input.create("given", "n");
    IntStream.of(7, 5, 7).forEach(given::add);
    input.create("flag", List.of()).add();
    input.create("unmarked", "n").add(1);
    String program =
        """
        .decl given, missing, unmarked, size(n: number) .decl flag()
        .input given, missing, flag
        given(n - 3) :- given(n), n > 3, flag().
        size(n) :- n = count : given(_).
        .output given, missing, unmarked .printsize size
        """;
    assertEquals(
        Map.of("given", "1 | 2 | 4 | 5 | 7", "missing", "", "unmarked", "", "size", "5"),
        show(engine(name).evaluate(Programs.of(program), input, Set.of(), Monitor.NONE)));
    assertEquals(3, given.size());
  }

  @OnEachEngine
  void onlyNeededRulesRun(String name) {
    Engine engine = engine(name);
    String program =
        """
        .decl zero, broken, fine(n: number) .output broken
        zero(0).
        broken(1 / n) :- zero(n).
        fine(n + 1) :- zero(n).
        """;
    assertEquals(Map.of("fine", "1"), show(Programs.run(engine, program, "fine")));
    InputException fault = assertThrows(InputException.class, () -> Programs.run(engine, program));
    assertTrue(fault.getMessage().matches("main.dl:3:\\d+: division by zero"), fault.getMessage());
  }

  @OnEachEngine
  void switchedOffRulesNeedNothing(String name) {
    Engine engine = engine(name);
    Facts input = new Facts();
    input.create("disabled", "name:symbol").add(input.symbol("x"));
    input.create("misfit", "text:symbol");
    String program =
        """
        .decl disabled(name: symbol) .decl misfit, empty(n: number)
        .input disabled, misfit, empty
        .decl enabled(name: symbol)
        enabled(m) :- (m = "x" ; m = "y"), !disabled(m).
        .decl zero, broken, guarded, result(n: number)
        zero(0).
        broken(1 / n) :- zero(n).
        guarded(n) :- misfit(n), enabled("x").
        guarded(n) :- misfit(n), !enabled("y").
        result(n) :- broken(n), guarded(n).
        result(n) :- broken(n), empty(n).
        result(n) :- zero(n), enabled("y"), !guarded(n).
        """;
    RuleFiles rules = Programs.of(program);
    Facts results = engine.evaluate(rules, input, Set.of("result"), Monitor.NONE);
    assertEquals(Map.of("result", "0"), show(results));
    InputException misfit =
        assertThrows(
            InputException.class,
            () -> engine.evaluate(rules, input, Set.of("misfit"), Monitor.NONE));
    assertEquals(
        "main.dl:1:36: misfit(n: number) does not fit the facts, whose columns are [symbol]",
        misfit.getMessage());
  }

  @OnEachEngine
  void faultsNameTheUsersFile(String name) {
    Engine engine = engine(name);
    RuleFiles rules =
        Programs.of(
            ".decl purity(n: number)\n.include \"extra.dl\"",
            "extra.dl",
            "\npurity(x) :- pruity(x).");
    InputException fault =
        assertThrows(
            InputException.class,
            () -> engine.evaluate(rules, new Facts(), Set.of("purity"), Monitor.NONE));
    assertEquals(
        "mine/extra.dl:2:14: undeclared relation pruity; did you mean purity?", fault.getMessage());
  }

  @OnEachEngine
  void preprocessorLinesAreNeverSkipped(String name) {
    Engine engine = engine(name);
    String program = ".decl a(n: number)\n#if 0\na(1).\n#endif\n";
    InputException fault =
        assertThrows(InputException.class, () -> Programs.run(engine, program, "a"));
    assertTrue(fault.getMessage().startsWith("main.dl:2:1: the C preprocessor is not run"));
  }

  @OnEachEngine
  void queriesAreEvaluated(String name) {
    RuleFiles rules = Programs.of(".decl answer(n: number) .output answer answer(1). answer(2).");
    for (Map.Entry<String, String> example :
        Map.of("answer(x), y = x * 2 // twice", "1 2 | 2 4", "answer(2).", "()", "answer(3)", "")
            .entrySet()) {
      Rules.Query query = Rules.query(rules, "-e", example.getKey());
      String answer = query.relation().name();
      Facts results =
          engine(name).evaluate(query.program(), new Facts(), Set.of(answer), Monitor.NONE);
      assertEquals(Map.of(answer, example.getValue()), show(results));
    }
  }
}
