package org.purelog.machines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.purelog.cli.Cli;
import org.purelog.cli.OnBothEngines;

/**
 * What each option of the machine changes. A program's lines {@code // with OPTIONS: RESULT} give
 * the class of the function, or else the primitives of the property load, on its observed line.
 */
class ConfigurationsTest {
  private static final String WITH = "// with ";
  private static final Set<String> CLASSES = Set.of("pure", "observer", "procedure");

  @TempDir Path directory;

  @TestFactory
  List<DynamicTest> programsShowWhatTheirCommentsSay() throws IOException, URISyntaxException {
    Path programs =
        Path.of(
            Objects.requireNonNull(getClass().getResource("job-sees-the-last-store.js")).toURI());
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Objects.requireNonNull(programs.getParent()))) {
      for (Path file : files.filter(each -> each.toString().endsWith("js")).sorted().toList()) {
        List<String> lines = Files.readAllLines(file);
        int observed =
            1 + lines.stream().map(line -> line.endsWith("// observed")).toList().indexOf(true);
        for (String line : lines.stream().filter(each -> each.startsWith(WITH + "--")).toList()) {
          String[] claim = line.substring(WITH.length()).split(": ", 2);
          tests.add(
              DynamicTest.dynamicTest(
                  file.getFileName() + " " + claim[0],
                  () ->
                      assertEquals(
                          claim[1],
                          observe(file, observed, claim[0], CLASSES.contains(claim[1])))));
        }
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  private String observe(Path file, int line, String options, boolean verdict) {
    String query =
        verdict
            ? "function(f, name, _, %d, _), name != \"\", purity(f, result)"
            : "site(s, _, _, %d, _), load_value(_, s, type, result), type != \"object\"";
    List<String> words = new ArrayList<>(List.of(options.split(" ")));
    words.addAll(0, List.of("query", file.toString(), "--engine=embedded", "--format=csv"));
    words.addAll(List.of("-e", query.formatted(line)));
    Set<String> results = new TreeSet<>();
    Cli.run(directory, words.toArray(String[]::new))
        .output()
        .lines()
        .skip(1)
        .forEach(row -> results.add(row.substring(row.lastIndexOf(',') + 1)));
    return String.join(" ", results);
  }

  @OnBothEngines
  void loadPrecisionCountsTheLoadsThatStrongUpdatesSharpen(String engine) {
    Cli.write(
        directory,
        "a.js",
        """
        const kept = [];
        const only = { value: 1, same: kept };
        only.value = 2;
        let sum = only.value;
        while (sum < 100) {
          const each = { value: 1 };
          kept[sum] = each;
          each.value = 2;
          sum += each.value;
        }
        throw only.same;
        """);
    assertEquals("0,3", precision(engine, "site"));
    assertEquals("1,3", precision(engine, "singleton"));
    assertEquals("2,3", precision(engine, "recency"));
  }

  private String precision(String engine, String heap) {
    return Cli.run(
            directory,
            "query",
            "a.js",
            "--name=load-precision",
            "--format=csv",
            engine,
            "--heap=" + heap)
        .output()
        .lines()
        .toList()
        .getLast();
  }
}
