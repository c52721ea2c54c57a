package org.purelog.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.purelog.cli.Cli;
import org.purelog.engine.NeedsSouffle;

/**
 * Each line of a case on which a checker finds something ends in {@code check: LEVEL}, {@code
 * modular: LEVEL} or {@code both: LEVEL}. The level {@code rejected} stands for any. Any other
 * finding fails the test.
 */
class CasesTest {
  static final Path CASES = Path.of("src/test/resources/contracts");

  private static final Pattern FOUND =
      Pattern.compile("(?m)^[^ :]+:(\\d+):\\d+: (violation|could not prove|warning|suppressed)");

  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.list(CASES)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theMachineFindsWhatIsMarked(String name) throws IOException {
    assertFinds(name, "check", Cli.run(CASES, "check", name, "-v", "--engine=embedded"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theModularCheckerFindsWhatIsMarked(String name) throws IOException {
    assertFinds(
        name, "modular", Cli.run(CASES, "check", name, "-v", "--engine=embedded", "--modular"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "check --modular", "annotate", "annotate --modular --bundler"})
  @NeedsSouffle
  void bothEnginesAgree(String command) {
    String words =
        command
            + " jpure-append.js bundler-marks.js closures.js queued-jobs.js marks-and-throws.js -v"
            + " --engine=";
    Cli souffle = Cli.run(CASES, (words + "souffle").split(" "));
    assertEquals(Cli.run(CASES, (words + "embedded").split(" ")), souffle);
    assertEquals(command.startsWith("check") ? 1 : 0, souffle.exit(), souffle.err());
  }

  private static void assertFinds(String name, String checker, Cli run) throws IOException {
    Pattern mark = Pattern.compile("[/,] (?:both|" + checker + "): (\\w+)");
    Map<Integer, String> expected = new TreeMap<>();
    List<String> lines = Files.readAllLines(CASES.resolve(name));
    for (int line = 0; line < lines.size(); line++) {
      Matcher marked = mark.matcher(lines.get(line));
      if (marked.find()) {
        expected.put(line + 1, marked.group(1));
      }
    }
    Map<Integer, String> found = new TreeMap<>();
    for (Matcher finding = FOUND.matcher(run.out()); finding.find(); ) {
      found.merge(
          Integer.valueOf(finding.group(1)),
          finding.group(2).replace("could not prove", "unproved"),
          (first, second) -> first.equals("violation") ? first : second);
    }
    found.replaceAll((line, level) -> "rejected".equals(expected.get(line)) ? "rejected" : level);
    assertEquals(expected, found, run.out() + run.err());
    assertEquals(run.out().contains(": violation: ") ? 1 : 0, run.exit(), run.err());
  }
}
