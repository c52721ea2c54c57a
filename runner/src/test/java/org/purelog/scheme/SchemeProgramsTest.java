package org.purelog.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.purelog.cli.Cli;

/** Whole programs: their classes, and what they compute. */
class SchemeProgramsTest {
  static final Path CASES = Path.of("src/test/resources/org/purelog/scheme/cases");
  private static final Path RUNS = CASES.resolveSibling("runs");
  private static final Pattern MARK = Pattern.compile("; expect: (\\w+)");
  private static final Pattern ROW =
      Pattern.compile("(?m)^(\\S+\\.scm:\\d+):\\d+ +\\S+ +(pure|observer|procedure|unreached)");

  @TempDir Path directory;

  private static List<String> programs(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private static Cli run(Path folder, String... words) throws IOException {
    List<String> all = new ArrayList<>(List.of(words));
    all.add("--engine=embedded");
    all.addAll(programs(folder));
    return Cli.run(folder, all.toArray(new String[0]));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--layers=both", "--concrete"})
  void eachFunctionHasItsMarkedClass(String machine) throws IOException {
    Map<String, String> marks = new TreeMap<>();
    for (String name : programs(CASES)) {
      List<String> lines = Files.readAllLines(CASES.resolve(name));
      for (int index = 0; index < lines.size(); index++) {
        Matcher mark = MARK.matcher(lines.get(index));
        if (mark.find()) {
          marks.put(name + ":" + (index + 1), mark.group(1));
        }
      }
    }
    Cli cli = run(CASES, "analyze", "--each", "--verbose", machine);
    Map<String, String> found = new TreeMap<>();
    ROW.matcher(cli.output()).results().forEach(row -> found.put(row.group(1), row.group(2)));
    assertEquals(marks, found);
    assertEquals("", cli.err());
  }

  @Test
  void noMachineIsBelowTheRun() throws IOException {
    assertSound(CASES, "--layers summaries", "--layers machine", "--context 0", "--heap recency");
  }

  /** The system property {@code purelog.programs} asks for a longer survey. */
  @Test
  void noLayerIsBelowTheRunOfARandomProgram() throws IOException {
    for (int seed = 0; seed < Integer.getInteger("purelog.programs", 10); seed++) {
      Cli.write(directory, seed + ".scm", new RandomScheme(seed).program());
    }
    assertSound(directory, "--layers summaries", "--layers machine");
  }

  private static void assertSound(Path folder, String... settings) throws IOException {
    List<String> words = new ArrayList<>(List.of("compare", "--concrete", "--verbose"));
    Stream.of(settings).forEach(setting -> words.add("--setting=" + setting));
    Cli cli = run(folder, words.toArray(new String[0]));
    assertTrue(cli.output().contains("Verdicts that moved"));
    assertEquals(List.of(), cli.out().lines().filter(line -> line.endsWith(" unsound")).toList());
    assertFalse(cli.err().contains("the run ended"), cli.err());
  }

  /** The files also run under Guile, with {@code --r7rs}, which confirms the values. */
  @ParameterizedTest
  @ValueSource(strings = {"forms.scm", "numbers.scm", "collections.scm"})
  void theRunComputesWhatTheStandardSays(String file) {
    Cli.write(directory, "end.scm", "(define (finished) #t) (finished)");
    String end = directory.resolve("end.scm").toString();
    for (String machine : List.of("--concrete", "--layers=machine", "--layers=summaries")) {
      Cli cli = Cli.run(RUNS, "analyze", "--engine=embedded", machine, "check.scm", file, end);
      assertTrue(cli.output().matches("(?s).*finished +pure.*"), cli.out() + cli.err());
    }
  }

  /** The trace has the whole stack of the output, which comes after the last round. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(define (loop n) (cond ((= n 0) (newline)) (else (let () (and n (when n (other (- n"
            + " 1)))))))) (define (other n) (or #f (case n ((-1) n) (else (do () (#t (loop"
            + " n)))))))",
        "(define (loop n) (if (= n 0) (newline) (apply loop (list (- n 1)))))"
      })
  void tailCallsTakeNoStack(String loop) {
    Cli.write(directory, "a.scm", loop + " (loop 2000)");
    Cli cli =
        Cli.run(
            directory,
            "query",
            "--engine=embedded",
            "--concrete",
            "a.scm",
            "-r",
            "trace_call",
            "--format=csv");
    long calls = cli.output().lines().count();
    assertTrue(calls > 1 && calls < 50, cli.out());
  }

  @Test
  void otherCallsGoDeepButNotWithoutEnd() {
    Cli.write(
        directory,
        "a.scm",
        """
        (define (depth n) (if (= n 0) 0 (+ 1 (depth (- n 1)))))
        (define (finished) (depth -1))
        (depth 30000)
        (finished)
        """);
    Cli cli = Cli.run(directory, "analyze", "--engine=embedded", "--concrete", "-v", "a.scm");
    assertTrue(cli.output().matches("(?s).*finished +pure.*"), cli.out());
    Cli.assertContains(cli.err(), "a.scm:1:38", "Maximum call stack size exceeded");
  }
}
