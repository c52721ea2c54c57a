package org.purelog.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.purelog.api.AnalyzedProgram;
import org.purelog.api.FunctionVerdict;
import org.purelog.api.Purelog;
import org.purelog.cli.Cli;

/** Every command gives a function the same promise. */
class OneVerdictTest extends Project {
  /** A function on one line, its promise, and what that assumes. */
  private record Case(String code, String promise, String assumes) {}

  private static final String NAMES = "methods by name";

  private static final List<Case> CASES =
      List.of(
          new Case("export const add = (a, b) => a + b;", "@pure", ""),
          new Case("export const tidy = (text) => text.trim();", "@pure", NAMES),
          new Case("export const shout = (text: string) => text.toUpperCase();", "@pure", "types"),
          new Case("export const drop = (s, a) => ({ xs: s.xs.slice(a.n) });", "@pure", NAMES),
          new Case("export async function later(x) { return await x; }", "@pure", ""),
          new Case("export function stamp() { return { at: Date.now() }; }", "@fresh", ""),
          new Case("export function now() { return Date.now(); }", "@nosideeffects", ""),
          new Case("export function scaled(x) { return x * rate; }", "@nosideeffects", ""),
          new Case("export function put(out, x) { out.push(x); }", "@local out", NAMES),
          new Case("export function clear(a, b) { a.x = b.x = 0; }", "@local a, b", ""),
          new Case("export function deep(a) { a.b.c = 1; }", "", ""),
          new Case("export function apply(f) { return f(); }", "", "pure callbacks"),
          new Case("export function save(db) { return db.save(); }", "", "pure callbacks"),
          new Case("export function tick() { Promise.resolve().then(console.log); }", "", ""),
          new Case("function setRate(value) { rate = value; }", "", ""));

  /** No client can call these, so only a second analysis finds their promises. */
  private static final List<Case> INTERNAL =
      List.of(
          new Case("function twice(x) { return [x, x]; } twice(1);", "@pure", ""),
          new Case("function quiet(loud) { if (loud) console.log(); } quiet(false);", "", ""));

  private final List<Case> cases = new ArrayList<>(CASES);

  @BeforeEach
  void writeLibrary() {
    cases.addAll(INTERNAL);
    write("lib.ts", source(each -> ""));
  }

  @Test
  void analyzeTheQueriesAndTheApiAgree() throws IOException {
    List<CSVRecord> rows = csv(run("analyze lib.ts --format csv"));
    assertEquals(promises(cases), column(rows, "promise"));
    for (int at = 0; at < cases.size(); at++) {
      // Whether a class may rest on types is not this test's business.
      String assumed = rows.get(at).get("assumes");
      String expected = cases.get(at).assumes();
      assertEquals(
          expected, expected.equals("types") ? assumed : assumed.replaceAll("(; )?types", ""));
    }
    String query = "promise(_f, promise), function(_f, _, _, line, _)";
    assertEquals(
        promises(cases), column(csv(run("query lib.ts --format csv -e", query)), "promise"));
    AnalyzedProgram program =
        Purelog.builder()
            .directory(directory)
            .engine(Purelog.Engine.EMBEDDED)
            .build()
            .analyze(Path.of("lib.ts"));
    for (FunctionVerdict function : program.functions()) {
      assertEquals(cases.get(function.line() - 1).promise(), program.promiseOf(function).tag());
    }
  }

  @Test
  void explainAndStoredFactsAgree() throws IOException {
    run("facts lib.ts -o facts").output();
    assertEquals(promises(cases), column(csv(run("analyze facts --format csv")), "promise"));
    Cli.assertContains(
        run("explain facts tidy").output(), "It can promise @pure, trusting methods by name");
    Cli.assertContains(run("explain facts twice --format json").output(), "\"promise\": \"@pure\"");
  }

  @Test
  void checkProvesEachPromiseAndNoStrongerOne() throws IOException {
    write("lib.ts", source(promise -> promise));
    assertEquals(List.of(), csv(run("check lib.ts --strict --format csv")));
    write("lib.ts", source(OneVerdictTest::stronger));
    List<Integer> weak = new ArrayList<>();
    for (int at = 0; at < cases.size(); at++) {
      if (!cases.get(at).promise().equals("@pure")) {
        weak.add(at + 1);
      }
    }
    assertEquals(
        weak, List.copyOf(column(csv(run("check lib.ts --format csv")), "level").keySet()));
  }

  @Test
  void annotateWritesEachPromise() throws IOException {
    run("annotate lib.ts --write").output();
    String written =
        read("lib.ts")
            .replace("@pure @fresh", "@pure")
            .replace("a @local b", "a, b")
            .replace("*/\n", "*/ ");
    assertEquals(source(promise -> promise), written);
  }

  @Test
  void aLargeProgramIsAnalysedAgainOnlyOnRequest() throws IOException {
    write("lib.ts", source(each -> "") + "[" + "() => 0, ".repeat(100) + "];");
    assertEquals(promises(CASES), column(csv(run("analyze lib.ts --format csv")), "promise"));
    assertEquals(
        promises(cases), column(csv(run("analyze lib.ts --format csv --all-promises")), "promise"));
  }

  @Test
  void theSummariesAloneProveSomePromisesAndNoOthers() throws IOException {
    Map<Integer, String> found =
        column(
            csv(run("analyze lib.ts --format csv --layers summaries --all-promises")), "promise");
    Map<Integer, String> all = promises(cases);
    for (int line : List.of(1, 7, 10, 16)) {
      assertEquals(all.get(line), found.get(line), cases.get(line - 1).code());
    }
    found.forEach(
        (line, tag) ->
            assertTrue(
                tag.equals(all.get(line))
                    || (all.containsKey(line) && tag.equals("@nosideeffects")),
                line + tag));
  }

  @Test
  void withoutTheMachineCheckGoesByTheSummaries() {
    write(
        "lib.mjs",
        """
        /** @pure */ export const sum = (a, b) => a + b;
        /** @pure */ export function greet() { console.log("hello"); }
        /** @pure */ export function relay() { greet(); }
        /** @nosideeffects */ export function reset(box) { box.n = 0; }
        /** @local box */ export function clear(box) { box.n = 0; }
        /** @fresh */ export function same(box) { return box; }
        export const made = /*#__PURE__*/ sum(1, 2);
        export const owner = { /** @local */ part: [] };
        """);
    assertEquals(
        List.of(
            "2 violation",
            "3 could not prove",
            "4 violation",
            "6 could not prove",
            "7 could not prove",
            "8 could not prove"),
        run("check lib.mjs --layers summaries")
            .out()
            .lines()
            .filter(line -> line.startsWith("lib.mjs"))
            .map(line -> line.split(":")[1] + line.split(":")[3])
            .toList());
  }

  @Test
  void aTagMayRestOnTypesAndAMarkMayNot() {
    String code = "export function joined(parts: string[]) { return parts.join('/'); }\n";
    String twin = "export function tidy(text: string) { return text.trim(); }\n";
    write("lib.ts", "/** @pure */ /*#__NO_SIDE_EFFECTS__*/ " + code);
    Cli.assertContains(
        run("check lib.ts").output(),
        "is marked #__NO_SIDE_EFFECTS__, but calls join",
        "1 unproved");
    write("lib.ts", code + twin);
    String diff = run("annotate lib.ts --bundler").output();
    assertFalse(diff.contains("__*/\n export function joined"), diff);
    Cli.assertContains(diff, "__*/\n export function tidy");
  }

  @Test
  void checkUsesTypesInAClosedWorldToo() {
    write(
        "app.ts",
        "/** @pure */ function lookUp(table: Map<string, number>) { return table.get('a'); }\n"
            + "class Client { get() { console.log(); } }");
    assertEquals(0, run("check app.ts --strict").exit());
    Cli.assertContains(run("check app.ts --types ignore").out(), "lookUp is @pure, but");
  }

  private static String stronger(String promise) {
    return promise.isEmpty() || promise.startsWith("@local") ? "@nosideeffects" : "@pure";
  }

  private String source(UnaryOperator<String> tag) {
    return cases.stream()
            .map(each -> comment(tag.apply(each.promise())) + each.code() + "\n")
            .collect(Collectors.joining())
        + "let rate = 1;\n";
  }

  private static String comment(String tag) {
    return tag.isEmpty() ? "" : "/** " + tag + " */ ";
  }

  private static Map<Integer, String> promises(List<Case> cases) {
    Map<Integer, String> byLine = new TreeMap<>();
    for (int at = 0; at < cases.size(); at++) {
      byLine.put(at + 1, cases.get(at).promise());
    }
    byLine.values().removeIf(String::isEmpty);
    return byLine;
  }

  /** The cells that are not empty, by line, and without the quote that spreadsheets need. */
  private static Map<Integer, String> column(List<CSVRecord> rows, String name) {
    Map<Integer, String> byLine = new TreeMap<>();
    for (CSVRecord row : rows) {
      if (!row.get(name).isEmpty()) {
        byLine.put(Integer.valueOf(row.get("line")), row.get(name).replaceFirst("^'", ""));
      }
    }
    return byLine;
  }

  private static List<CSVRecord> csv(Cli run) throws IOException {
    assertFalse(run.exit() > 1, run.err());
    return CSVFormat.RFC4180
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(run.out()))
        .getRecords();
  }
}
