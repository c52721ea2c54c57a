package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.purelog.cli.Cli.assertContains;

import org.junit.jupiter.api.Test;

class CompareCommandTest extends CommandTest {
  @OnBothEngines
  void settingsStandSideBySide(String engine) {
    write("factory.js", FACTORY);
    assertContains(
        squeezed(run("compare factory.js -s '--masks none' -r purity", engine).output()),
        "measure default masks none\n",
        "\npure 1 0\n",
        "\nseconds: rules ",
        "\nrows: purity 1 1\n",
        "\nfactory.js:1:1 make pure procedure assigns property `last`",
        "\nbefore make factory.js:1:1 pure\nafter make factory.js:1:1 procedure\n");
  }

  @Test
  void functionsAreMatchedAlthoughLinesAndDirectoriesDiffer() {
    String callback = "function wrap() { [1].forEach(() => count++); }\nwrap();\n";
    write("old/main.js", APP + callback);
    write("new/main.js", "[1].map(() => 1);\n\n" + APP.replace("a + b", "count += b") + callback);
    String report = squeezed(run("compare old new -r witness").output());
    assertContains(
        report,
        "position function before after reason\nnew/main.js:1:9 (anonymous) absent pure\n"
            + "new/main.js:4:1 add pure procedure writes variable count at line 4\n\n",
        "\nafter add new/main.js:4:1 write ");
    assertFalse(report.contains("bump") || report.contains("wrap"), report);
  }

  @Test
  void aProcedureThatGainsAWriteShowsBeforeTheMeasures() {
    write("old.mjs", "export function set(a, b) { a.n = 1; }");
    write("new.mjs", "export function set(a, b) { a.n = 1; b.n = 1; }");
    String report = squeezed(run("compare old.mjs new.mjs").output());
    assertTrue(
        report.startsWith(
            """
            Verdicts that moved: old.mjs -> new.mjs
            none

            Footprints that moved: old.mjs -> new.mjs
            position function class gained lost
            new.mjs:1:8 set procedure writes argument 2

            Measures
            """),
        report);
    String csv = run("compare old.mjs new.mjs --format csv").output();
    assertTrue(csv.startsWith("measure,") && csv.endsWith(",writes argument 2,\n"), csv);
  }

  @Test
  void storedFactsAreComparedWithWhatTheSourceHasBecome() {
    run("facts app.js -o before").output();
    write("app.js", "\n" + APP + "unused();");
    Cli result = run("compare before app.js");
    assertContains(squeezed(result.output()), "reason\napp.js:6:1 unused unreached pure\n");
    assertContains(result.err(), "stale");
  }

  @Test
  void aConcreteRunCountsImpreciseVerdicts() {
    write("factory.js", FACTORY);
    assertContains(
        run("compare factory.js --concrete -s '--masks none' --format csv").output(),
        "measure,concrete,default,masks none\n",
        "\nunsound,,0,0\nimprecise,,0,1\n",
        "make,pure,procedure,imprecise\n");
  }

  @Test
  void aConcreteRunCountsUnsoundVerdicts() {
    write(
        "naive/purelog.dl",
        """
        .include "schema/source.dl"
        .decl purity, purity_if_callbacks_pure(fn: Code, class: symbol)
        .decl witness(fn: Code, kind: symbol, site: Site, resource: symbol)
        .decl footprint(fn: Code, action: symbol, subject: symbol)
        purity(f, "pure"), purity_if_callbacks_pure(f, "pure") :- function(f, _, _, _, _).
        """);
    assertContains(
        run("compare app.js --concrete --rules naive --format csv").output(),
        "\nunsound,,0,2\nimprecise,,0,0\n",
        "bump,procedure,pure,unsound\n");
  }

  @Test
  void tableTwoCountsOnlyTheFunctionsThatRan() {
    write("factory.js", FACTORY);
    assertEquals(
        """
        program,concrete pure,concrete obs,concrete proc,abstract pure,abstract obs,abstract proc,\
        unsound,imprecise
        app.js,1,1,1,1,1,1,0,0
        factory.js,1,0,0,1,0,0,0,0
        total,2,1,1,2,1,1,0,0
        """,
        run("compare app.js factory.js --table 2 --format csv").output());
  }

  @Test
  void tableThreeShowsWhatFreshnessAdds() {
    write("factory.js", FACTORY);
    assertContains(
        run("compare factory.js --table 3 --format markdown").output(),
        "| program | address pure | address obs | address proc | fresh pure |",
        "| --- | ---: |",
        "| factory.js | 0 | 0 | 1 | 1 | 0 | 0 |\n");
  }

  @Test
  void tableFourHasThreeTimes() {
    String table = run("compare app.js --table 4 --format csv").output();
    assertTrue(table.matches("program,flow.*\napp.js(,\\d+\\.\\d{3}){3}\n"), table);
  }

  @Test
  void theLadderAddsOneMaskAtATime() {
    write("factory.js", FACTORY);
    assertContains(
        squeezed(run("compare factory.js --table masks").output()),
        "factory.js address 0 0 1\n",
        "factory.js address,variable,object 1 0 0\n",
        "factory.js address,variable,object,escape,locality 1 0 0\n");
  }

  @Test
  void aBadProgramLosesNoOther() {
    Cli result = run("compare missing.js app.js --table 3");
    result.assertFails(2, "missing.js");
    assertContains(result.out(), "app.js");
  }
}
