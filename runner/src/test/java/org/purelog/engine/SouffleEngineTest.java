package org.purelog.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.purelog.facts.Column;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.source.InputException;
import org.purelog.source.LimitException;
import org.purelog.source.Monitor;

/** The life of the process is tested on a shell script that stands in for Soufflé. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class SouffleEngineTest {
  private static final String PROGRAM = ".decl a(n: number) .output a a(1).";
  private static final String HANG = "echo $$ > ../../new; mv ../../new ../../pid; exec sleep 600";

  @TempDir Path directory;
  private Path temporary;

  @BeforeEach
  void makeTemporaryDirectory() throws IOException {
    temporary = Files.createDirectory(directory.resolve("a 'b' $c; d"));
  }

  private Path standIn(String commands) throws IOException {
    Path script = Files.writeString(directory.resolve("souffle"), "#!/bin/sh\n" + commands + "\n");
    return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
  }

  private void assertNoFilesLeft() throws IOException {
    try (Stream<Path> files = Files.list(temporary)) {
      assertEquals(List.of(), files.toList());
    }
  }

  private void assertNothingLeft() throws IOException {
    long pid = Long.parseLong(Files.readString(directory.resolve("pid")).strip());
    assertFalse(ProcessHandle.of(pid).isPresent());
    assertNoFilesLeft();
  }

  private String jobsFor(String rules, int rows) throws IOException {
    Engine engine = new SouffleEngine(standIn("echo \"$3\" > ../../jobs; exit 9"), temporary);
    Facts input = new Facts();
    Relation numbers = input.create("n", List.of(new Column("x", Column.Type.NUMBER)));
    IntStream.range(0, rows).forEach(numbers::add);
    RuleFiles program = Programs.of(".decl n(x: number) .input n .decl a(x: number) " + rules);
    assertThrows(
        LimitException.class, () -> engine.evaluate(program, input, Set.of("a"), Monitor.NONE));
    return Files.readString(directory.resolve("jobs")).strip();
  }

  @Test
  void getsThreadsOnlyForManyRowsAndRulesThatIgnoreOrder() throws IOException {
    int cores = Math.min(4, Runtime.getRuntime().availableProcessors());
    assertEquals("--jobs=1", jobsFor("a(x) :- n(x).", 10));
    assertEquals("--jobs=" + cores, jobsFor("a(x) :- n(x).", 300_000));
    assertEquals("--jobs=1", jobsFor("a(autoinc()) :- n(_).", 300_000));
  }

  @Test
  void isFoundThroughTheVariableOrThePath() throws IOException {
    String script = standIn("").toString();
    assertEquals("souffle", Engines.select("auto", Map.of("SOUFFLE", script)).name());
    assertEquals("souffle", Engines.select("auto", Map.of("PATH", ":" + directory)).name());
    assertEquals("embedded", Engines.select("auto", Map.of("PATH", temporary.toString())).name());
    assertEquals("embedded", Engines.select("embedded", Map.of("SOUFFLE", script)).name());
    assertThrows(InputException.class, () -> Engines.select("souffle", Map.of()));
    assertThrows(InputException.class, () -> Engines.select("other", Map.of()));
    assertThrows(
        InputException.class, () -> Engines.select("auto", Map.of("SOUFFLE", script + "-gone")));
  }

  @ParameterizedTest
  @CsvSource({
    "echo Version: 2.5, souffle",
    "echo Version: 2.10-3-gabc, souffle",
    "echo Version: 3.0, souffle",
    "echo Version:, souffle",
    "echo Version: 2.4.1, embedded",
    "echo Souffle: 1.7.1, embedded",
    "exit 127, embedded"
  })
  void autoPassesOverOneThatIsTooOldOrBroken(String answer, String chosen) throws IOException {
    Map<String, String> environment = Map.of("SOUFFLE", standIn(answer).toString());
    assertEquals(chosen, Engines.select("auto", environment).name());
    assertEquals("souffle", Engines.select("souffle", environment).name());
  }

  @Test
  void crashIsReportedAndLeavesNothing() throws IOException {
    Engine engine = new SouffleEngine(standIn("echo 'out of luck' >&2; exit 7"), temporary);
    String message =
        assertThrows(LimitException.class, () -> Programs.run(engine, PROGRAM)).getMessage();
    assertTrue(message.contains("exit code 7") && message.endsWith("out of luck"), message);
    assertNoFilesLeft();
  }

  @Test
  void silenceIsNoEmptyResult() throws IOException {
    Engine engine = new SouffleEngine(standIn("exit 0"), temporary);
    assertThrows(LimitException.class, () -> Programs.run(engine, PROGRAM));
  }

  @Test
  void timeoutLeavesNothing() throws IOException {
    Monitor impatient =
        new Monitor() {
          @Override
          public void phase(String name) {}

          @Override
          public void check() {
            if (Files.exists(directory.resolve("pid"))) {
              throw new LimitException("time is up");
            }
          }
        };
    Engine engine = new SouffleEngine(standIn(HANG), temporary);
    assertThrows(
        LimitException.class,
        () -> engine.evaluate(Programs.of(PROGRAM), new Facts(), Set.of(), impatient));
    assertNothingLeft();
  }

  /** Evaluates a program, for a test to stop. */
  static final class Child {
    private Child() {}

    public static void main(String[] arguments) {
      Programs.run(new SouffleEngine(Path.of(arguments[0]), Path.of(arguments[1])), PROGRAM);
    }
  }

  @Test
  void signalLeavesNothing() throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                standIn(HANG).toString(),
                temporary.toString())
            .start();
    try {
      while (child.isAlive() && !Files.exists(directory.resolve("pid"))) {
        Thread.sleep(20);
      }
    } finally {
      child.destroy();
    }
    child.waitFor();
    assertNothingLeft();
  }

  @Test
  @NeedsSouffle
  void takesWhatTheEmbeddedEngineRefuses() {
    String program =
        """
        .type Pair = [left: number, right: number]
        .decl pair(pair: Pair) .output pair
        pair([1, 2]).
        .comp Box { .decl item(n: number) item(3). .decl shown(n: number) shown(4). .output shown }
        .init box = Box
        .output box.item
        """;
    assertEquals(
        Map.of("pair", "[1, 2]", "box.item", "3", "box.shown", "4"),
        Programs.show(Programs.run(Programs.engine("souffle"), program)));
  }

  @Test
  @NeedsSouffle
  void itsOwnErrorsHaveTheUsersFileAndLine() {
    Engine engine = Programs.engine("souffle");
    RuleFiles rules =
        Programs.of(
            ".decl a(x: number, y: number) eqrel\n.output a\n.include \"b.dl\"",
            "b.dl",
            "// One.\n\n  a(x, x) :- c(x).");
    InputException fault =
        assertThrows(
            InputException.class,
            () -> engine.evaluate(rules, new Facts(), Set.of(), Monitor.NONE));
    assertEquals("mine/b.dl:3:14: Undefined relation c", fault.getMessage());
  }
}
