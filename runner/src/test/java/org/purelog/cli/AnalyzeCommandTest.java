package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.purelog.cli.Cli.assertContains;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class AnalyzeCommandTest extends CommandTest {
  @OnBothEngines
  void textGivesReasonsAndASummary(String engine) {
    assertEquals(
        """
        POSITION FUNCTION CLASS REASON
        app.js:2:1 add pure
        app.js:3:1 peek observer reads variable count at line 3, which is written at line 4
        app.js:4:1 bump procedure writes variable count at line 4
        app.js:5:1 unused unreached

        4 functions: 1 pure, 1 observer, 1 procedure, 1 unreached (closed world)
        """,
        squeezed(run("analyze app.js", engine).output()));
  }

  @Test
  void jsonHasAFunctionOnEachLine() {
    assertContains(
        run("analyze app.js --format json").output(),
        """
        {
          "functions": [
            {"file": "app.js", "line": 2, "column": 1, "name": "add", "class": "pure", \
        "ifCallbacksPure": "pure", "reason": "", "witness": [],\
        """,
        "\"witness\": [{\"kind\": \"write\", \"resource\": \"variable count\", \"file\":"
            + " \"app.js\"",
        "\"partial\": false\n}\n");
  }

  @Test
  void csvHasARowForEachFunction() {
    String csv = run("analyze app.js --format csv").output();
    assertContains(csv, "file,line,column,name,class,", "\napp.js,4,1,bump,procedure,procedure,");
    assertEquals(5, csv.lines().count());
  }

  @Test
  void namesStayText() {
    write("names.js", "var o = { '=1+1'() {}, '\\x1b[2J\\x9b\\u202e'() {} };");
    for (String format : new String[] {"text", "json", "csv"}) {
      String report = run("analyze names.js --format " + format).output();
      assertTrue(report.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~')), report);
      assertContains(report.toLowerCase(Locale.ROOT), "\\u001b[2j\\u009b\\u202e");
    }
    assertContains(run("analyze names.js --format csv").output(), ",'=1+1,");
  }

  @Test
  void aLibraryGetsFootprintsAndHidesItsDependencies() {
    write("node_modules/helper/package.json", "{\"main\": \"index.mjs\"}");
    write("node_modules/helper/index.mjs", "export function twice(x) { return x * 2; }");
    write(
        "lib.mjs",
        """
        import { twice } from "helper";
        export function reset(box) { box.value = twice(0); }
        export function apply(f) { return f(); }
        """);
    String report = run("analyze lib.mjs").output();
    assertContains(report, "[writes argument 1", "pure if callbacks are pure", "(open world)");
    assertContains(report, "Not shown: 1 function of dependencies");
    assertFalse(report.contains("twice"));
    assertContains(run("analyze lib.mjs --all").output(), "twice");
    assertContains(run("analyze lib.mjs --format json").output(), "twice");
  }

  @Test
  void aScriptThatCallsLittleGetsAHint() {
    write("idle.js", "function a() {} function b() {}");
    assertContains(run("analyze idle.js").err(), "nothing calls 2 of 2 functions", "--world open");
    assertFalse(run("analyze idle.js --world closed").err().contains("hint"));
    assertFalse(run("analyze app.js").err().contains("hint"));
  }

  @Test
  void unknownCodeIsReportedBesideTheResult() {
    write("host.js", "function f(text) { eval(text); }\nf(String(Math.random()));");
    Cli result = run("analyze host.js");
    assertContains(result.output(), "runs unknown code");
    assertContains(result.err(), "host.js:1:20: unknown-code: ");
  }

  @Test
  void aSyntaxErrorHasItsPosition() {
    write("bad.js", "var a;\nvar = 1;");
    run("analyze bad.js").assertFails(2, "bad.js:2:");
  }

  @OnBothEngines
  void eachKeepsTheOrderAndSurvivesABadFile(String engine) {
    write("bad.js", "(");
    write("factory.js", FACTORY);
    Cli result = run("analyze --each factory.js bad.js missing.js app.js --format json", engine);
    result.assertFails(2, "bad.js:1:", "missing.js: ");
    assertContains(result.out(), "\"make\"", "\"bump\"", "{\"program\": \"bad.js\", \"message\": ");
    assertTrue(result.out().indexOf("\"make\"") < result.out().indexOf("\"bump\""));
  }

  @Test
  void eachEndsWithTotals() {
    write("factory.js", FACTORY);
    assertContains(
        run("analyze --each app.js factory.js").output(),
        "== app.js\n",
        "== factory.js\n",
        "2 programs, 5 functions: 2 pure");
  }

  @Test
  void masksReachTheRules() {
    write("factory.js", FACTORY);
    assertContains(squeezed(run("analyze factory.js").output()), "make pure");
    assertContains(squeezed(run("analyze factory.js --masks none").output()), "make procedure");
  }

  @Test
  void aTimeoutGivesAdviceAndNoVerdict() {
    write("endless.js", "function f() {} for (;;) f();");
    Cli result = run("analyze endless.js --concrete --steps 9000000000000 --timeout 0.2");
    result.assertFails(3, "no result within 0.2 s", "raise --timeout");
    assertEquals("", result.out());
  }

  @Test
  void aRunThatIsCutShortIsLabelled() {
    write("endless.js", "function f() {} for (;;) f();");
    Cli result = run("analyze endless.js --concrete --steps 5000");
    result.assertFails(3, "partial");
    assertContains(result.out(), "PARTIAL");
  }

  @Test
  void timingsGoToStandardError() {
    Cli result = run("analyze app.js --timings");
    assertEquals(run("analyze app.js").output(), result.output());
    assertContains(
        result.err(), "time parse ", "time machine ", "time rules ", "rows function 4\n");
  }

  @Test
  void theLocaleChangesNothing() {
    String line = "analyze app.js --world closed --heap singleton --format json";
    String expected = run(line).output();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      assertEquals(expected, run(line).output());
    } finally {
      Locale.setDefault(before);
    }
  }
}
