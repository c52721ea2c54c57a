package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.purelog.cli.Cli.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code purelog explain}. */
class ExplainCommandTest extends CommandTest {
  private static final String CHAIN =
      """
      const table = { x: 0 };
      function set(value, target) { target.x = value; }
      function outer(box) { set(1, {}); set(2, box.inner); }
      function viaTable() { outer({ inner: table }); }
      viaTable();
      """;

  /** The second call of each sees an object of the first, so that addresses prove nothing. */
  private static final String MASKED =
      """
      function set(target) { target.x = 1; }
      function all(last) {
        let n = 0;
        n = 1;
        const own = {};
        own.y = last;
        const inner = () => { n = 2; };
        inner();
        set(own);
        return () => [own, n];
      }
      function once() { const o = {}; o.z = 1; }
      let kept = null;
      for (let i = 0; i < 2; i++) kept = all(kept);
      once();
      """;

  @OnBothEngines
  void followsTheObjectThroughTheCallsThatPassIt(String engine) {
    write("chain.js", CHAIN);
    String text = run("explain chain.js viaTable", engine).output();
    assertEquals(
        List.of(
            "chain.js:4:23: viaTable calls outer; reached from variable table (module state)",
            "chain.js:3:35: outer calls set; reached from argument 1 (box)",
            "chain.js:2:31: set writes property x; reached from argument 2 (target)",
            "chain.js:1:15: a new Object is allocated"),
        entries(text));
    assertContains(
        text,
        "viaTable at chain.js:4:1 is a procedure.",
        "    | const table = { x: 0 };\n    |               ^\n");
  }

  @OnBothEngines
  void namesTheUnknownCodeAndHowItsValueCame(String engine) {
    write(
        "a.cjs",
        """
        const box = { api: require("missing") };
        function pick() { return box.api; }
        function use(api) { api.send(); }
        use(pick());
        """);
    String text = run("explain a.cjs use", engine).output();
    assertEquals(
        List.of(
            "a.cjs:4:1: the top level passes it to use",
            "a.cjs:2:19: pick returns it",
            "a.cjs:1:13: the top level puts it in property api",
            "a.cjs:1:20: the top level gets it from unknown code (module missing)"),
        entries(text.substring(text.indexOf("The unknown value:"))));
  }

  @Test
  void tellsWhatBuiltinsDoAtTheirCalls() {
    write("a.js", "function f(xs) { [1].forEach((x) => xs.push(x)); }\nf([]);");
    List<String> entries = entries(run("explain a.js f").output());
    assertContains(entries.get(0), "f calls Array.prototype.forEach, which calls (anonymous)");
    assertContains(entries.get(1), "calls Array.prototype.push, which writes", "variable xs");
    assertEquals("a.js:2:3: a new Array is allocated", entries.get(2));
  }

  @Test
  void findsAWayOutOfRecursion() {
    write(
        "a.js",
        """
        function even(n, o) { if (n > 0) odd(n - 1, o); }
        function odd(n, o) { if (n > 0) even(n - 1, o); else o.odd = true; }
        even(Math.random() * 9, {});
        """);
    assertEquals(
        List.of(
            "a.js:1:34: even calls odd; reached from argument 2 (o)",
            "a.js:2:54: odd writes property odd; reached from argument 2 (o)"),
        entries(run("explain a.js even").output()).subList(0, 2));
  }

  @OnBothEngines
  void showsTheReadTheWriteAndTheSecondRead(String engine) {
    for (String machine : List.of("", " --concrete")) {
      String text = run("explain app.js peek" + machine, engine).output();
      assertEquals(
          List.of(
              "app.js:6:5: the top level calls peek",
              "app.js:3:26: peek reads variable count",
              "app.js:6:17: the top level calls bump",
              "app.js:4:19: bump writes variable count",
              "app.js:6:25: the top level calls peek",
              "app.js:3:26: peek reads variable count"),
          entries(text).stream().limit(6).map(entry -> entry.split(";")[0]).toList());
      assertContains(text, "The first read:", "The write:", "The second read:");
    }
  }

  @Test
  void putsTheWriteBetweenTheReadsWhenOneCallDoesBoth() {
    write(
        "a.js",
        """
        let n = 0;
        function peek() { return n; }
        function step() { n++; peek(); }
        step();
        step();
        """);
    List<String> tops =
        entries(run("explain a.js peek").output()).stream()
            .filter(entry -> entry.contains("top level"))
            .map(entry -> entry.split(":")[1])
            .toList();
    assertEquals(List.of("4", "5", "5"), tops);
  }

  @Test
  void saysWhatAClientMayDo() {
    write("a.mjs", "export const size = (a) => a.length;\nexport const call = (a, f) => f(a);");
    assertContains(
        run("explain a.mjs size").output(),
        "size reads property length; reached from argument 1 (a)",
        "The write is not in the program",
        "an object of the client's");
    assertContains(
        run("explain a.mjs call").output(),
        "If its callbacks are pure, its class is pure.",
        "call calls a callback; reached from argument 2 (f)");
  }

  @OnBothEngines
  void namesTheMaskThatHidesEachWrite(String engine) {
    write("a.js", MASKED);
    assertEquals(
        List.of(
            "a.js:4:3: all writes variable n; hidden by variable",
            "a.js:6:3: all writes property y; hidden by object",
            "a.js:1:24: set writes property x; hidden by locality",
            "a.js:7:25: inner writes variable n; hidden by escape"),
        entries(run("explain a.js all --context 0", engine).output()));
  }

  @Test
  void triesOnlyTheMasksThatAreOn() {
    write("a.js", MASKED);
    assertContains(run("explain a.js once").output(), "hidden by object, and also by address\n");
    assertContains(run("explain a.js once --masks address").output(), "; hidden by address\n");
    assertContains(run("explain a.js once --masks none").output(), "once writes property z");
    assertContains(run("explain app.js add").output(), "is pure.", "It writes nothing.");
    assertContains(run("explain app.js unused").output(), "is unreached.", "--world open");
  }

  @Test
  void aRunShowsItsRealStack() {
    write("chain.js", CHAIN);
    assertEquals(
        List.of(
            "chain.js:3:35: outer calls set; reached from argument 1",
            "chain.js:2:31: set writes property x"),
        entries(run("explain chain.js outer --concrete").output()).subList(0, 2));
    write("a.js", MASKED);
    assertContains(run("explain a.js once --concrete").output(), "pure in this run", "property z");
  }

  @Test
  void storedFactsGiveTheSameAndOutliveTheirSource() throws IOException {
    write("a.js", MASKED);
    run("facts a.js -o facts").output();
    for (String function : List.of("set", "all", "all --format dot")) {
      assertEquals(
          run("explain a.js " + function).output(), run("explain facts " + function).output());
    }
    Files.delete(directory.resolve("a.js"));
    String text = run("explain facts set").output();
    assertContains(text, "a.js:1:24: set writes property x");
    assertFalse(text.contains("|"), text);
  }

  @Test
  void findsAFunctionByNameOrPlace() {
    write("lib/a.js", "function twin() {\n  return () => {\n    return 1;\n  };\n}\n");
    write("lib/b.js", "function twin() {} function other() {}\n\n");
    for (String name : List.of("a.js:twin", "lib/a.js:1", "./lib/a.js:5", "a.js:2:3")) {
      assertContains(run("explain lib " + name).output(), "twin at lib/a.js:1:1");
    }
    assertContains(run("explain lib a.js:3").output(), "(anonymous) at lib/a.js:2:10");
    assertContains(run("explain lib b.js:1:20").output(), "other at");
    run("explain lib twin").assertFails(2, "fits 2", "lib/a.js:1:1  twin", "lib/b.js:1:1  twin");
    run("explain lib b.js:1").assertFails(2, "fits 2", "lib/b.js:1:20  other");
    run("explain lib b.js:2").assertFails(2, "no function at b.js:2", "lib/b.js:1:1");
    run("explain lib twine").assertFails(2, "no function twine", "did you mean twin?");
    run("explain lib c.js:1").assertFails(2, "no function in a file c.js");
    run("explain lib").assertFails(2, "name a program, and then a function");
  }

  @OnBothEngines
  void drawsBranchesExceptionsAndEffects(String engine) {
    write(
        "a.js",
        """
        function f(o) {
          const own = {};
          try {
            if (o.flag) o.x = 1;
          } catch (error) {
            own.y = 2;
          }
        }
        f(Math.random() < 0.5 ? null : { flag: Math.random() });
        """);
    String dot = run("explain a.js f --format dot", engine).output();
    assertContains(
        dot,
        "digraph flow {",
        "\"4: if (o.flag) o.x = 1;\\l\"",
        "! writes property x",
        "writes property y (fresh)",
        "[branch]",
        "[style=dashed, label=throw]");
    dot.lines()
        .filter(line -> line.contains(" -> "))
        .flatMap(
            line ->
                List.of(line.strip().split("[ ;]+")).stream().filter(word -> word.matches("b.*")))
        .forEach(box -> assertContains(dot, "  " + box + " [label="));
  }

  @OnBothEngines
  void namesAndSourceStayText(String engine) {
    write(
        "a.js",
        "({ ['x']() {}, '\\u001b[2J\"\\\\'(o) { o['\\t\\n😀&lt;'] = 1; /* \u001b[31m */ } })"
            + "['\\u001b[2J\"\\\\']({});");
    String name = "\u001b[2J\"\\";
    String text = run("explain a.js", name, engine).output();
    assertContains(text, "\\u001b[2J\"\\ writes property \\t\\n😀&lt;", "/* \\u001b[31m */");
    String dot = run("explain a.js --format dot", name, engine).output();
    assertContains(dot, "writes property \\\\t\\\\n😀&amp;lt;");
    String bare = dot.replaceAll("\"(?:[^\"\\\\\n]|\\\\[\"\\\\l])*+\"", "");
    assertTrue(bare.matches("[\\w\\s{}\\[\\]=,;+>-]*"), bare);
    String json = run("explain a.js --format json", name, engine).output();
    assertContains(json, "\"name\": \"\\u001B[2J\\\"\\\\\"", "\"from\": \"argument 1 (o)\"");
    assertFalse((text + dot + json).contains("\u001b"));
  }

  @Test
  void quotesAMinifiedLineAroundTheColumn() {
    write("a.js", "var a=0;".repeat(500) + "function f(){a=1}" + "f();".repeat(50));
    List<String> quoted =
        run("explain a.js f").output().lines().filter(line -> line.startsWith("    |")).toList();
    assertTrue(quoted.get(0).length() < 120, quoted.get(0));
    assertEquals(quoted.get(0).indexOf("a=1"), quoted.get(1).indexOf('^'));
  }

  @Test
  void sarifHasTheSameChain() {
    write("chain.js", CHAIN);
    assertContains(
        run("analyze chain.js --format sarif").output(),
        "viaTable calls outer",
        "outer calls set",
        "set writes property x");
  }

  @Test
  void aCodeFlowLosesTheMiddleOfALongChain() {
    StringBuilder program = new StringBuilder("function f0(o) { o.x = 1; }\n");
    for (int depth = 1; depth < 40; depth++) {
      program.append("function f" + depth + "(o) { f" + (depth - 1) + "(o); }\n");
    }
    write("a.js", program + "f39({});");
    assertContains(run("analyze a.js --format sarif").output(), "(10 further calls left out)");
    assertEquals(41, entries(run("explain a.js f39").output()).size());
  }

  private static List<String> entries(String text) {
    return text.lines().filter(line -> line.matches("  \\S.*")).map(String::strip).toList();
  }

  @Test
  void verdictOfTheSummariesIsFollowedThroughItsCalls() {
    write(
        "chain.js",
        """
        const kept = {};
        function fill(box) { box.full = true; }
        function relay(box) { fill(box); }
        function outer() { fill({}); relay(kept); }
        function calm() { fill({}); }
        outer(), calm();
        """);
    Cli.assertContains(
        run("explain chain.js outer --layers summaries").output(),
        "chain.js:4:30: outer calls relay",
        "chain.js:3:23: relay calls fill",
        "chain.js:2:22: fill writes property full");
    Cli.assertContains(
        run("explain chain.js calm --layers summaries").output(), "is pure", "Its summary has no");
  }
}
