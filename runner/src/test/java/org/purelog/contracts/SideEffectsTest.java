package org.purelog.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.purelog.cli.Cli.assertContains;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.purelog.cli.Cli;

/** The audit of {@code "sideEffects"} covers what any bundler may take from a package. */
class SideEffectsTest extends Project {
  private static final String LOUD = "globalThis.patched = true;";

  private static List<String> violators(Cli check) {
    return check
        .out()
        .lines()
        .filter(it -> it.contains(": violation: "))
        .map(it -> it.split(":")[0])
        .toList();
  }

  @Test
  void everyBuildAndSubpathIsAudited() {
    write(
        "package.json",
        """
        {"name": "p", "sideEffects": false, "module": "esm/old.js",
         "browser": {"./index.js": "./shim.js"},
         "imports": {"#host": {"worker": "./worker.js", "default": "./index.js"}},
         "exports": {
           ".": {"browser": "./web.js", "import": "./index.js", "require": "./dual/index.js"},
           "./parts/*": {"node": null, "default": "./parts/*.js"},
           "./extra": {"umd": "./private.js", "default": "./extra.js"}, "./hooks": "./hooks/main.js"}}
        """);
    write("index.js", "export const one = 1;");
    write("dual/package.json", "{\"type\": \"commonjs\"}");
    write("hooks/package.json", "{\"name\": \"p-hooks\", \"sideEffects\": true}");
    List<String> loud =
        List.of(
            "dual/index.js",
            "esm/old.js",
            "extra.js",
            "hooks/main.js",
            "parts/a.js",
            "shim.js",
            "web.js",
            "worker.js");
    loud.forEach(file -> write(file, LOUD));
    write("private.js", LOUD);
    Cli check = run("check .");
    assertEquals(loud, violators(check), check.out() + check.err());
    assertContains(check.out(), "9 promises checked: 8 violations", "Not checked: private.js (");
  }

  @Test
  void loadingIsAuditedEvenIfTheMachineStopsOnTheClientsCalls() {
    write("package.json", "{\"main\": \"index.js\", \"type\": \"module\", \"sideEffects\": false}");
    write("index.js", LOUD + "\n/** @pure */ export function one() { return 1; }");
    System.setProperty("purelog.budget", "none");
    try {
      Cli check = run("check .");
      assertEquals(List.of("index.js"), violators(check), check.out() + check.err());
      assertContains(check.out(), "2 promises checked: 1 violation, 0 unproved");
      assertContains(check.out() + check.err(), "all verdicts come from the summaries");
    } finally {
      System.clearProperty("purelog.budget");
    }
  }

  @Test
  void withoutExportsAnyPublishedFileIsAuditedOrNamed() {
    write(
        "package.json",
        """
        {"main": "index.js", "sideEffects": false, "bin": "lib/cli.js", "files": ["index.js", "lib/"]}
        """);
    write("index.js", "exports.one = 1;");
    write("lib/quiet.js", "var own = 1; own++;");
    write("lib/broken.js", "function (");
    write("lib/theme.css", "a {}");
    for (String file : List.of("lib/polyfill.js", "lib/cli.js", "unpublished.js")) {
      write(file, LOUD);
    }
    Cli check = run("check .");
    assertEquals(List.of("lib/polyfill.js"), violators(check), check.out());
    assertEquals(1, check.exit());
    assertContains(check.out(), "lib/broken.js:1:1: could not prove", "but was not audited");
    assertContains(check.err(), "lib/theme.css: skipped", "unpublished.js: skipped");
    assertContains(
        run("check . --format=json").out(), "\"skipped\": [", "\"file\": \"lib/theme.css\"");
  }

  @Test
  void aPackageOfItsOwnInsideAnotherIsNotBound() {
    write("package.json", "{\"name\": \"p\", \"main\": \"index.js\", \"sideEffects\": false}");
    write("app/package.json", "{\"name\": \"app\", \"main\": \"main.js\"}");
    write("app/main.js", LOUD);
    assertContains(run("check app").output(), "0 promises checked");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ["setup.js"]               | kept
          ["./lib/deep/setup.js"]    | kept
          ["lib/**/*.js"]            | kept
          ["**/deep/**"]             | kept
          ["lib/deep/**/set?p.js"]   | kept
          "*.js"                     | kept
          ["./setup.js"]             | dropped
          ["/lib/deep/setup.js"]     | dropped
          ["lib/deep"]               | dropped
          ["lib/*.js"]               | dropped
          ["lib/**.js"]              | dropped
          ["*.{css,js}"]             | dropped
          ["[s]etup.js"]             | dropped
          ["!other.js", 1]           | dropped
          "false"                    | dropped
          """)
  void aPatternKeepsAFileOnlyIfEveryBundlerReadsItSo(String field, String fate) {
    write("package.json", "{\"sideEffects\": " + field + "}");
    write("lib/deep/setup.js", LOUD);
    assertEquals(fate.equals("kept") ? 0 : 1, run("check lib/deep/setup.js").exit());
  }

  @Test
  void whatWasPassedOverIsSaid() {
    write("a.js", "function one() {}");
    write("b.vue", "<script></script>");
    write("c.vue", "<script></script>");
    Cli check = run("check .");
    assertContains(check.output(), "Not checked: b.vue and 1 more");
    assertContains(check.err(), "b.vue: skipped", "c.vue: skipped");
    assertContains(run("analyze .").output(), "Not analysed: b.vue and 1 more");
    write("d.js", "function (");
    assertContains(run("check . --format=json").out(), "\"file\": \"d.js\"", "\"passed\": false");
    assertContains(run("check . --format=sarif").out(), "\"executionSuccessful\": false");
  }
}
