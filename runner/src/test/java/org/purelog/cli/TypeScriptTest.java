package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** TypeScript, JSX and decorators, as input to the commands. */
class TypeScriptTest extends CommandTest {
  private static final Path RUNS = Path.of("src/test/resources/org/purelog/typescript/runs");
  private static final List<String> CLASSES = List.of("unreached", "pure", "observer", "procedure");

  static Stream<String> programs() throws IOException {
    try (Stream<Path> files = Files.list(RUNS)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> file.getFileName().toString())
          .sorted()
          .toList()
          .stream();
    }
  }

  /** Each program asserts what it computes, and calls {@code finished} if all of that holds. */
  @ParameterizedTest
  @MethodSource("programs")
  void programComputesWhatTheCompilersOutputWould(String name) {
    Map<String, String> ran = classes(RUNS, name, "--concrete");
    assertTrue(
        ran.entrySet().stream()
            .anyMatch(row -> row.getKey().endsWith(" finished") && row.getValue().equals("pure")),
        ran::toString);
    Map<String, String> found = classes(RUNS, name, "--world=closed");
    assertEquals(ran.keySet(), found.keySet());
    ran.forEach(
        (function, shown) ->
            assertTrue(CLASSES.indexOf(found.get(function)) >= CLASSES.indexOf(shown), function));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, LF", "UTF-8, CR", "UTF-16, CRLF", "UTF-16LE, LF"})
  void onlyWrittenFunctionsAreListedWhereTheyAreWritten(String encoding, String lineEnd)
      throws IOException {
    String text =
        """
        enum E { A = "x".length } namespace N { /* 😀 */ export const inner = <T,>(x: T) => x; }
        function over(a: 1): void;
        function over(a: number) {}
        class A { accessor x = 1;
        \t@mark private static async go<T>() {} }
        function mark() {} function Part() {} const element = <Part />;
        """;
    String ends = lineEnd.replace("CR", "\r").replace("LF", "\n");
    Files.writeString(
        directory.resolve("a.tsx"), text.replace("\n", ends), Charset.forName(encoding));
    assertEquals(
        Map.of(
            "1:71 inner",
            "unreached",
            "3:1 over",
            "unreached",
            "5:2 go",
            "unreached",
            "6:1 mark",
            "pure",
            "6:20 Part",
            "unreached"),
        classes(directory, "a.tsx", "--world=closed"));
  }

  @Test
  void whoeverGetsAnElementMayCallWhatItHolds() {
    write(
        "a.jsx",
        """
        import { render } from "not-installed";
        let clicks = 0;
        function Button() { return <a onClick={() => clicks++} />; }
        render(<Button />);
        """);
    assertEquals(
        Map.of("3:1 Button", "pure", "3:40 onClick", "procedure"),
        classes(directory, "a.jsx", "--world=closed"));
  }

  @Test
  void promiseOnAnOverloadIsTheFunctions() {
    write(
        "a.ts",
        """
        let total = 0;
        /** @pure */
        export function add(n: 1): void;
        export function add(n: 2): void;
        export function add(n: number) { total += n; }
        """);
    Cli checked = run("check a.ts");
    assertEquals(1, checked.exit(), checked.out() + checked.err());
    Cli.assertContains(checked.out(), "a.ts:5:", "total");
  }

  @Test
  void annotateWritesIntoTheSource() throws IOException {
    write(
        "a.ts",
        """
        export namespace N {
          export function one(): number { return 1; }
          export const two = (): number => 2;
        }
        export enum E { A = "a".length }
        """);
    run("annotate --bundler --write a.ts").output();
    assertEquals(
        """
        export namespace N {
          /** @pure */
          export function one(): number { return 1; }
          /** @pure */
          export const two = (): number => 2;
        }
        export enum E { A = "a".length }
        """,
        read("a.ts"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "a.ts|let a: = 1|1:8",
        "a.ts|f('😀漢',\t1 2)|1:12",
        "a.ts|let a = 1 let b|1:11",
        "a.ts|let a = 'b|1:9",
        "a.ts|if (a) { f() {}|1:14",
        "a.ts|if (a) { {}|1:12",
        "a.ts|f(); /* open|1:6",
        "a.ts|a ?? b && c|1:6",
        "a.ts|let a = { b = 1 }|1:11",
        "a.ts|let a; let a;|1:12",
        "a.tsx|let a = <b></c>|1:14",
        "a.js|let a = <b>it's</b>; f(1 2)|1:26"
      })
  void badInputGetsItsPosition(String name, String text, String position) {
    write(name, text);
    run("analyze " + name).assertFails(2, name + ":" + position + ": syntax error");
  }

  /** The class of each function of a file, by its line, column and name. */
  private static Map<String, String> classes(Path directory, String name, String option) {
    List<String> rows =
        Cli.run(directory, "analyze", "--engine=embedded", "--format=csv", option, name)
            .output()
            .lines()
            .toList();
    List<String> header = List.of(rows.getFirst().split(",", -1));
    Map<String, String> classes = new TreeMap<>();
    for (String row : rows.subList(1, rows.size())) {
      List<String> cells = List.of(row.split(",", -1));
      UnaryOperator<String> cell = column -> cells.get(header.indexOf(column));
      if (cell.apply("file").equals(name)) {
        classes.put(
            cell.apply("line") + ":" + cell.apply("column") + " " + cell.apply("name"),
            cell.apply("class"));
      }
    }
    return classes;
  }
}
