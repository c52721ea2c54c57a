package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.purelog.cli.Cli.assertContains;

import org.junit.jupiter.api.Test;

class QueryCommandTest extends CommandTest {
  private static final String OBSERVERS = "function(f, name, _, _, _), purity(f, \"observer\")";
  private static final String OF_CLASS =
      """
      // The functions of one class. It says no more.
      // Parameter class: the class to list
      .decl of_class(name: symbol)
      .output of_class
      of_class(name) :- query_parameter("class", class), purity(f, class), function(f, name, _, _, _).
      """;

  @OnBothEngines
  void aConjunctionPrintsItsVariables(String engine) {
    assertEquals(
        "f name\npeek app.js:3:1 peek\n(1 row)\n",
        squeezed(run("query app.js", engine, "-e", OBSERVERS).output()));
  }

  @Test
  void programsGetNumbersUnlessTheyAskForPositions() {
    String query = "function(f, \"peek\", _, line, _)";
    assertContains(
        run("query app.js --format json -e", query).output(), "\"answer\": [", "\"line\": 3}");
    assertEquals(
        "f,line\npeek app.js:3:1,3\n",
        run("query app.js --format csv --positions -e", query).output());
    assertFalse(run("query app.js --ids -e", query).output().contains("app.js"));
  }

  @Test
  void aSiteIsShownAsItsPosition() {
    assertContains(run("query app.js -e 'witness(_, \"write\", site, _)'").output(), "app.js:4:");
  }

  @Test
  void otherIdsAreShownWithTheirPlaceAndNumber() {
    String query = "effect(c, _, \"write\", _, p, _, _), call(e, _, _, c, _, _), closure(a, _)";
    String row = "bump app.js:4:1 #0 count #0 app.js:6:17 #0 app.js:2:1 #0\n";
    assertContains(squeezed(run("query app.js -e", query).output()).replaceAll("#\\d+", "#0"), row);
  }

  @Test
  void aQuestionWithoutVariablesHoldsOrNot() {
    assertEquals("holds\ntrue\n", run("query app.js -e 'purity(_, \"pure\")'").output());
    assertEquals("holds\nfalse\n", run("query app.js -e 'purity(_, \"odd\")'").output());
  }

  @OnBothEngines
  void aFileGetsItsParameters(String engine) {
    write("mine.dl", OF_CLASS);
    assertEquals(
        "name\nadd\nbump\n",
        run("query app.js -f mine.dl -p class=pure -p class=procedure --format csv", engine)
            .output());
  }

  @Test
  void aFileWithoutOutputPrintsItsLastRelation() {
    write("mine.dl", ".decl a(n: number)\na(1).\n.decl b(n: number)\nb(n + 1) :- a(n).");
    assertEquals("n\n2\n", run("query app.js -f mine.dl --format csv").output());
    assertContains(run("query app.js -f mine.dl -r a -r b").output(), "== a\n", "== b\n");
    run("query app.js -f mine.dl -r a -r b --format csv").assertFails(2, "--relation a");
  }

  @OnBothEngines
  void aQueryMayReuseTheNameOfAnInternalRelation(String engine) {
    assertContains(run("query app.js -e 'has_effects(f)'", engine).output(), "bump");
    write(
        "mine.dl",
        ".decl has_effects(class: symbol)\nhas_effects(c) :- purity(_, c), c < \"pure\".");
    assertEquals(
        "class\nobserver\nprocedure\n",
        run("query app.js -f mine.dl --format csv", engine).output());
    write("mine.dl", ".decl purity(n: number)");
    run("query app.js -f mine.dl").assertFails(2, "mine.dl:1:7: purity is already declared");
  }

  @OnBothEngines
  void aQueryMayReuseTheNameOfAnInputOrAType(String engine) {
    write(
        "mine.dl",
        """
        .type Place <: symbol
        .decl loop, argument(class: Place)
        argument(as(class, Place)) :- purity(_, class), class < "pure".
        loop(class) :- argument(class).
        .output loop
        """);
    assertEquals(
        "class\nobserver\nprocedure\n",
        run("query app.js -f mine.dl --format csv", engine).output());
  }

  @Test
  void aFileMayPrintRelationsOfTheAnalysis() {
    write("mine.dl", ".output purity\n.printsize function");
    assertContains(run("query app.js -f mine.dl").output(), "== purity\n", "function: 4 rows");
  }

  @Test
  void queriesAmongTheRulesRunByName() {
    write("mine/queries/of-class.dl", OF_CLASS);
    assertContains(
        squeezed(run("query --list --rules mine").output()),
        "of-class class The functions of one class.\n");
    assertContains(run("query app.js --rules mine -n of-class -p class=observer").output(), "peek");
    assertContains(run("query app.js --rules mine -f of-class -p class=observer").output(), "peek");
    run("query app.js --rules mine -n of-class").assertFails(2, "needs --param class=VALUE");
    run("query app.js --rules mine -n of-class -p clas=x").assertFails(2, "did you mean class?");
    run("query app.js --rules mine -n of-clas").assertFails(2, "did you mean of-class?");
  }

  @OnBothEngines
  void anErrorPointsIntoTheUsersText(String engine) {
    run("query app.js -e 'purity(f, _), functon(f, _, _, _, _)'", engine)
        .assertFails(2, "-e:1:15: ", "did you mean function?");
    write("mine.dl", ".decl a(f: Code)\na(f) :- purty(f, _).");
    run("query app.js -f mine.dl", engine).assertFails(2, "mine.dl:2:9: ", "did you mean purity?");
  }

  @OnBothEngines
  void oddNamesSurviveStorageAndParameters(String engine) {
    write("odd.js", "var o = { 'a\\t\\n\"\\\\😀'() {}, other() {} };");
    write(
        "mine.dl",
        ".decl found(name: symbol)\nfound(n) :- function(_, n, _, _, _), query_parameter(_, n).");
    run("facts odd.js -o stored").output();
    for (String program : new String[] {"odd.js", "stored"}) {
      assertContains(
          run("query -f mine.dl --format json", program, engine, "-p", "n=a\t\n\"\\😀").output(),
          "[\n    {\"name\": \"a\\t\\n\\\"\\\\\\ud83d\\ude00\"}\n  ]");
    }
  }

  @OnBothEngines
  void theTimeoutStopsAnEndlessQuery(String engine) {
    write("endless.dl", ".decl n(x: number)\nn(0).\nn(x + 1) :- n(x).");
    run("query app.js -f endless.dl --timeout 0.7", engine)
        .assertFails(3, "no result within 0.7 s");
  }

  @OnBothEngines
  void thePromptKeepsRulesAndOutlivesErrors(String engine) {
    Cli session =
        type(
            """
            :format csv
            .decl impure(name: symbol)
            impure(name) :-
              purity(f, "procedure"), function(f, name, _, _, _).
            impure(name) :- mistake(name).
            impure(name)
            :relations impure
            :reset
            impure(name)
            :quit
            purity(f, class)
            """,
            "query app.js",
            engine);
    assertEquals("name\nbump\nimpure(name: symbol)\n", session.out());
    session.assertFails(2, "input:1:17: ", "input:1:1: ");
  }

  @Test
  void thePromptRunsFilesAndDescribesRelations() {
    write("my file.dl", OF_CLASS);
    assertContains(
        type(":help\n:relations\n:run 'my file.dl' class=observer\n", "query app.js").output(),
        ":quit",
        "purity(fn: Code, class: symbol)\n    ",
        "peek");
  }
}
