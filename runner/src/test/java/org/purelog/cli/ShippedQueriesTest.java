package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.purelog.analysis.RuleSet;
import org.purelog.engine.NeedsSouffle;
import org.purelog.workbench.NamedQuery;

/**
 * Runs each query on the programs in the folder of its name. A comment {@code expect:} gives the
 * cells, but for positions and empty ones, of the row that belongs to its line. There are no
 * others.
 */
class ShippedQueriesTest extends CommandTest {
  private static final Path CASES = Path.of("src/test/resources/queries");
  private static final String EXPECT = "// expect: ";
  private static final String PARAMETER = "// param: ";

  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.walk(CASES)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> CASES.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheExpectedRows(String name) throws IOException {
    check(name, "--engine=embedded");
  }

  @ParameterizedTest
  @MethodSource("cases")
  @NeedsSouffle
  void souffleGivesThemToo(String name) throws IOException {
    check(name, "--engine=souffle");
  }

  @OnBothEngines
  void anyNameCanBeAskedForAndComesBackWhole(String engine) {
    List<String> names = List.of("a\tb", "a\nb", "a\\tb", "a\"b", "a\\", "😀");
    write(
        "odd.js",
        """
        const o = {};
        function f() { o["a\\tb"] = o["a\\nb"] = o["a\\\\tb"] = o['a"b'] = o["a\\\\"] = o["😀"] = 1; }
        f();
        """);
    run("facts odd.js -o facts").output();
    List<String> words = new ArrayList<>(List.of(engine));
    names.forEach(name -> words.add("--param=name=" + name));
    String json =
        run("query facts -n who-writes --format json", words.toArray(String[]::new)).output();
    for (String spelt : List.of("a\\tb", "a\\nb", "a\\\\tb", "a\\\"b", "a\\\\", "\\ud83d\\ude00")) {
      Cli.assertContains(json, "\"name\": \"" + spelt + "\"");
    }
    assertEquals(names.size(), json.lines().filter(line -> line.contains("\"kind\"")).count());
    Cli.assertContains(
        run("query odd.js -n who-writes", engine, "--param=name=a\tb").output(), "(1 row)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"transparent", "memoisable", "parallel-calls", "dropped-results"})
  void oneRunProvesNothingSafe(String name) {
    run("query app.js --concrete -n " + name).assertFails(2, "needs an abstract machine");
  }

  @Test
  void everyQueryIsInTheManual() throws IOException {
    String manual = Files.readString(Path.of("../docs/queries.md"));
    for (String name : NamedQuery.all(RuleSet.bundled()).keySet()) {
      assertTrue(manual.contains("`" + name + "`"), name);
    }
  }

  private void check(String name, String engine) throws IOException {
    Path file = CASES.resolve(name);
    List<String> lines = Files.readAllLines(file);
    List<String> words = new ArrayList<>(List.of(engine));
    Set<String> expected = new TreeSet<>();
    for (int line = 0; line < lines.size(); line++) {
      String text = lines.get(line);
      if (text.startsWith(PARAMETER)) {
        words.add("--param=" + text.substring(PARAMETER.length()));
      } else if (text.contains(EXPECT)) {
        expected.add(line + 1 + ": " + text.substring(text.indexOf(EXPECT) + EXPECT.length()));
      }
    }
    String program = name.endsWith(".mjs") ? "case.mjs" : "case.js";
    write(program, String.join("\n", lines));
    String command =
        "query " + program + " --format csv --positions -n " + Path.of(name).getName(0);
    String csv = run(command, words.toArray(String[]::new)).output();
    Set<String> found = new TreeSet<>();
    for (CSVRecord row :
        CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(csv))) {
      found.add(brief(row));
    }
    assertEquals(String.join("\n", expected), String.join("\n", found), name);
  }

  private static String brief(CSVRecord row) {
    String anchor =
        Stream.of("first", "site", "fn").filter(row::isMapped).findFirst().orElseThrow();
    List<String> cells =
        row.stream()
            .map(cell -> cell.replaceAll(" ?case\\.m?js(:\\d+)*", ""))
            .filter(cell -> !cell.isEmpty())
            .toList();
    return row.get(anchor).split(":")[1] + ": " + String.join(" | ", cells);
  }
}
