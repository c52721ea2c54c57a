package org.purelog.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.purelog.cli.Cli.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.purelog.cli.Cli;

/** Baselines and required promises, with which a code base takes up {@code check}. */
class AdoptionTest extends Project {
  private static final String CHECK = "check src --baseline known.json";
  private static final String STAMP = "/** @pure */ export function stamp(o) { o.a = 1; }\n";
  private static final String APPLY = "/** @pure */ export function apply(f) { return f(); }\n";

  private void accept(String text) {
    write("src/a.mjs", text);
    assertContains(run(CHECK + " --update-baseline").output(), "0 violations, 0 unproved");
  }

  @Test
  void entriesSurviveMovedLinesAndAnotherWorkingDirectory() throws IOException {
    accept(STAMP + APPLY);
    String written = read("known.json");
    write("src/a.mjs", "// A heading.\n\n" + APPLY + STAMP.replace("{ ", "{\n    "));
    assertContains(run(CHECK + " --strict").output(), "2 in the baseline");
    assertContains(run(CHECK + " -v").output(), "src/a.mjs:5:5: in the baseline: stamp is @pure");
    Cli inside =
        Cli.run(
            directory.resolve("src"),
            "check",
            ".",
            "--baseline=../known.json",
            "--engine=embedded");
    assertContains(inside.output(), "2 in the baseline");
    run(CHECK + " --update-baseline").output();
    assertEquals(written, read("known.json"));
  }

  @Test
  void onlyWhatIsNewFails() {
    accept(STAMP);
    write("src/a.mjs", STAMP.replace("{ ", "{\no.a = 2;\n"));
    Cli check = run(CHECK);
    assertEquals(1, check.exit());
    assertContains(check.out(), "src/a.mjs:2:1: violation", "1 violation", "1 in the baseline");
    assertEquals(2, run(CHECK + " --format=sarif").out().split("\"ruleId\"").length);
    write("src/a.mjs", STAMP.replace("o.a = 1", "console.log(o)"));
    assertEquals(1, run(CHECK).exit());
  }

  @Test
  void whatWasUnprovedExcusesNoViolation() {
    accept("let g = (f) => f();\n/** @pure */ export function h(o) { return g(o); }");
    write("src/a.mjs", "let g = (o) => o.a++;\n/** @pure */ export function h(o) { return g(o); }");
    assertEquals(1, run(CHECK).exit());
  }

  @Test
  void staleEntriesAreReportedButNotThoseOfFilesLeftUnchecked() throws IOException {
    write("src/b.mjs", STAMP);
    write("src/gone.mjs", STAMP);
    accept(STAMP);
    write("src/a.mjs", "");
    Files.delete(directory.resolve("src/gone.mjs"));
    String one = "check src/a.mjs --baseline known.json";
    assertContains(
        run(one).output(),
        "src/a.mjs: stale: stamp is",
        "src/gone.mjs: stale",
        "Stale in the baseline: 2");
    run(one + " --update-baseline").output();
    assertContains(read("known.json"), "src/b.mjs");
    assertFalse(run(CHECK).output().contains("tale"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"fetch(url)", "localStorage.setItem('k', url)", "navigator.sendBeacon(url)"})
  void sureOutputIsAViolation(String call) {
    write("a.mjs", "/** @pure */ export function send(url) { return " + call + "; }");
    assertContains(run("check a.mjs").out(), "violation: send is @pure");
  }

  @Test
  void aBadBaselineIsRefusedAndNotOverwritten() throws IOException {
    write("src/a.mjs", STAMP);
    run(CHECK).assertFails(2, "known.json: there is no such baseline");
    run("check src --update-baseline").assertFails(2, "needs --baseline");
    write("known.json", "{\"name\": \"a package\"}");
    run(CHECK + " --update-baseline").assertFails(2, "known.json:1:1: this is no baseline");
    assertEquals("{\"name\": \"a package\"}", read("known.json"));
    write("known.json", "{\"baseline\": 1, \"findings\": [{}]}");
    run(CHECK).assertFails(2, "known.json:1:30: the finding lacks the key file");
  }

  @Test
  void aPromiseIsRequiredByFileAndName() {
    write(
        "purelog.json",
        """
        {"check": {"require": [
          {"promise": "@pure", "names": "{*Reducer,select*}", "files": "src/store"},
          {"promise": "@fresh", "names": "nobody"}]}}
        """);
    write(
        "src/store/todos.mjs",
        """
        export function todoReducer(state, action) { state.last = action; return state; }
        export const selectLast = (state) => state.last;
        export function save(state) { state.saved = true; }
        /** @pure false */ export function legacyReducer(state) { state.n++; }
        """);
    write("src/view.mjs", "export function selectText(input) { input.selected = true; }");
    for (String mode : List.of("", "--modular")) {
      Cli check = run("check src " + mode);
      assertContains(
          check.out(), "violation: todoReducer is @pure", "2 promises checked: 1 violation");
      assertContains(check.err(), "no function matches the requirement '@fresh nobody *'");
    }
    assertContains(
        run("check src --require", "@nosideeffects * view.mjs").out(),
        "selectText is",
        "1 promise checked");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"promise": "pure"}                 | purelog.json:1:36: promise
          {"names": "a"}                      | one of @pure, @nosideeffects, @fresh
          {"promise": "@pure", "file": "a"}   | did you mean files?
          "@pure"                             | a requirement
          """)
  void aBadRequirementIsRefused(String requirement, String message) {
    write("a.js", "");
    write("purelog.json", "{\"check\": {\"require\": [" + requirement + "]}}");
    run("check a.js").assertFails(2, message);
  }
}
