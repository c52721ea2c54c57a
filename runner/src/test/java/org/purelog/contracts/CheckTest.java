package org.purelog.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.purelog.cli.Cli.assertContains;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.purelog.cli.Cli;
import org.purelog.frontend.modules.JsonFile;

class CheckTest extends Project {
  private static final String CHAIN =
      """
      function store(box) { box.value = 1; }
      function relay(box) { store(box); }
      /** @nosideeffects */
      export function outer(box) {
        relay(box);
      }
      """;

  @Test
  void aViolationShowsTheCallsDownToTheWrite() {
    write("a.mjs", CHAIN);
    Cli check = run("check a.mjs");
    assertEquals(1, check.exit());
    assertEquals(
        """
        a.mjs:5:3: violation: outer is @nosideeffects, but writes property value (argument 1)
            a.mjs:5:3: calls relay
            a.mjs:2:23: calls store
            a.mjs:1:23: writes property value
        1 promise checked: 1 violation, 0 unproved, 0 warnings
        """,
        check.out());
  }

  @Test
  void whatIsNotProvedFailsOnlyUnderStrict() {
    write("a.js", "/** @nosideeffects */ function apply(f) { return f(); }\n/** @purr */ var x;");
    assertContains(run("check a.js").output(), "could not prove", "1 unproved, 1 warning");
    assertEquals(1, run("check a.js --strict").exit());
    assertEquals(1, run("check a.js --strict --modular").exit());
  }

  @Test
  void aFunctionIsCheckedThoughItIsNeverMade() {
    write("a.js", "function never(o) {\n /** @pure */\n const inner = () => { o.x = 1; };\n}");
    assertEquals(1, run("check a.js").exit());
  }

  @Test
  void aHarmlessCallerProvesNothing() {
    write("a.js", "/** @nosideeffects */ function f(o) { if (o) o.x = 1; }\nf(null);");
    assertEquals(1, run("check a.js").exit());
  }

  @Test
  void modulesAreAuditedUnderSideEffectsFalse() {
    write("package.json", "{\"name\": \"p\", \"sideEffects\": [\"./setup.mjs\", \"*.css\"]}");
    write("own.mjs", "export const table = {}; table.a = 1; export let n = 0; n++;");
    write("own.cjs", "exports.a = 1; module.exports.b = [];");
    write("user.cjs", "exports.c = require('./own.cjs').a;");
    write("setup.mjs", "globalThis.ready = true;");
    write("patch.mjs", "Array.prototype.last = function () {};");
    write("loud.mjs", "function greet() { console.log('hello'); }\ngreet();");
    write("plugin.mjs", "import { table } from './own.mjs';\ntable.b = 2;");
    Cli check = run("check .");
    assertContains(
        check.out(),
        "patch.mjs:1:1: violation",
        "writes property last of the host",
        "loud.mjs:2:1: violation",
        "plugin.mjs:2:1: could not prove",
        "writes property b of own.mjs",
        "6 promises checked: 2 violations, 1 unproved");
  }

  @Test
  void aJobIsInTheFootprintAndAgainstThePromiseButNotInTheClass() {
    write("loud.mjs", "console.log('loaded');");
    write(
        "a.mjs",
        """
        /** @nosideeffects */ function load() { return import('./loud.mjs'); }
        async function idle() { await 1; }
        load(), idle();
        """);
    List<String> rows = run("analyze a.mjs --format csv").output().lines().toList();
    assertContains(rows.get(1), "load,pure", "calls a queued job");
    assertFalse(rows.get(2).contains("job"), rows.get(2));
    assertContains(run("check a.mjs").out(), "violation: load is @nosideeffects, but does output");
  }

  @Test
  void theLibrarysOwnConversionCountsWhereItsObjectMayComeBack() {
    write(
        "a.mjs",
        """
        const used = [];
        export const style = (name) => ({ toString() { used.push(name); return name; } });
        /** @pure */ export function quote(value) { return `"${value}"`; }
        """);
    assertContains(run("check a.mjs").output(), "could not prove: quote is @pure", "passed back");
  }

  @Test
  void whatOnlyLaterClientsCauseIsNoViolationOfLoading() {
    write(
        "a.mjs",
        """
        export const options = {};
        let calls = 0;
        export function later() { notify(); }
        function notify() { if (options.hook) { calls++; options.hook(); } }
        function twice() { for (let i = 0; i < 2; i++) notify(); }
        export const quiet = /*#__PURE__*/ twice();
        export const counted = /*#__PURE__*/ (() => calls++)();
        """);
    String findings = run("check a.mjs --world open").out();
    assertContains(findings, "a.mjs:6:36: could not prove", "a.mjs:7:38: violation");
    assertFalse(findings.contains("a.mjs:6:36: violation"));
  }

  @Test
  void saturatedValueSpoilsNoPromise() {
    write(
        "a.mjs",
        "const table = ["
            + "{},".repeat(110)
            + "];\n"
            + """
            /** @nosideeffects */ export function pick(i) { return table[i | 0]; }
            /** @pure */ export function twice(n) { return 2 * n; }
            function unannotated() {}
            """);
    assertContains(
        run("check a.mjs --world open").output(), "2 promises checked: 0 violations, 0 ");
  }

  @Test
  void theModularCheckerTrustsADependencyAndFollowsImports() {
    write("node_modules/d/package.json", "{\"name\": \"d\"}");
    write(
        "node_modules/d/index.js",
        "/** @nosideeffects */ module.exports = function (o) { o.x = 1; };");
    write("b.cjs", "/** @fresh */ exports.make = function () { return {}; };");
    write(
        "a.cjs",
        """
        const lie = require('d');
        const { make } = require('./b.cjs');
        /** @nosideeffects */
        exports.f = function (o) { lie(o); make().y = 1; };
        """);
    assertContains(run("check a.cjs --modular --strict").output(), "2 promises checked: 0");
    assertEquals(1, run("check a.cjs").exit());
  }

  @Test
  void storedFactsGiveTheSameFindings() {
    write("a.mjs", CHAIN);
    run("facts a.mjs -o stored").output();
    assertEquals(run("check a.mjs").out(), run("check stored").out());
    assertEquals(run("check a.mjs --modular").out(), run("check stored --modular").out());
    assertContains(run("query stored -e", "annotation(f, tag)").output(), "@nosideeffects");
  }

  @Test
  void storedFactsProveNothingOfCallsThatTheyLack() {
    write("a.js", "/** @nosideeffects */ function f(o) { if (o) o.x = 1; }\nf(null);");
    run("facts a.js -o stored").output();
    assertContains(run("check stored").output(), "could not prove", "check the source");
  }

  @Test
  void sarifHasTheFlowAndOnRequestTheSuppression() {
    write(
        "odd name é.mjs",
        CHAIN + "/** @pure */ export const f = o => o.x++; // purelog-ignore: why");
    assertFalse(run("check --format=sarif", "odd name é.mjs").out().contains("\"ruleId\": \"pure"));
    Cli check = run("check -v --format=sarif", "odd name é.mjs");
    assertEquals(1, check.exit());
    assertContains(
        check.out(),
        "\"version\": \"2.1.0\"",
        "\"ruleId\": \"nosideeffects\", \"ruleIndex\": 0, \"level\": \"error\"",
        "\"uri\": \"odd%20name%20%C3%A9.mjs\"",
        "\"codeFlows\": [{\"threadFlows\": [{\"locations\": [{\"location\":",
        "{\"startLine\": 2, \"startColumn\": 23}}, \"message\": {\"text\": \"calls store\"}",
        "\"suppressions\": [{\"kind\": \"inSource\", \"justification\": \"why\"}]");
    assertContains(
        run("analyze --format=sarif", "odd name é.mjs").output(),
        "\"ruleId\": \"procedure\"",
        "\"text\": \"store writes property value\"");
  }

  @Test
  void sarifDoublesBraces() {
    write("a.js", "const o = {\n/** @pure */ '{0}'(p) { p.x = 1; } };\no['{0}']({});");
    assertContains(run("check a.js --format=sarif").out(), "\"{{0}} is @pure, but");
    assertContains(run("analyze a.js --format=sarif").out(), "\"{{0}} (procedure)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"check bad.js", "analyze bad.js", "check gone.js", "check bad.js --masks=x"})
  void sarifIsALogAfterAFailureToo(String command) {
    write("bad.js", "function (");
    Cli failed = run(command + " --format=sarif");
    failed.assertFails(2);
    write("log.json", failed.out());
    JsonFile log = JsonFile.read(directory.resolve("log.json"), "log.json");
    assertEquals("2.1.0", log.members(log.root(), "the log").get("version").string());
    assertContains(failed.out(), "\"executionSuccessful\": false", "\"level\": \"error\"");
  }

  @Test
  void namesStayText() {
    write("a.js", "const o = {\n/** @pure */ '=1+1\\x1b[31m[a](b)'(p) { p.x = 1; } };");
    assertFalse(run("check a.js").out().contains("\u001b"));
    assertContains(run("check a.js --format=csv").out(), "'=1+1");
    assertContains(run("check a.js --format=json").out(), "\\u001B", "\"passed\": false");
    assertContains(run("check a.js --format=sarif").out(), "\\\\[a\\\\](b)");
  }

  @Test
  void withoutAPromiseNoMachineRuns() {
    write("a.js", "/** @purr */ function f() {}\nsomethingOfTheHost(f);");
    Cli check = run("check a.js");
    assertContains(check.output(), "0 promises checked", "1 warning");
    assertEquals("", check.err());
  }

  @Test
  void oneConcreteRunIsRefused() {
    write("a.js", "");
    run("check a.js --concrete").assertFails(2, "any caller");
  }
}
