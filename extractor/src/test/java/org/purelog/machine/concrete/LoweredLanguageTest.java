package org.purelog.machine.concrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs programs that check their own results, to show that lowering keeps their meaning. */
class LoweredLanguageTest {
  private static final Path DIRECTORY = Path.of("src/test/resources/org/purelog/frontend/lower");
  private static final long STEPS = 1_000_000;

  static List<Path> programs() throws IOException {
    try (Stream<Path> files = Files.list(DIRECTORY.resolve("behaviour"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void passesItsOwnChecks(Path program) {
    List<Path> files =
        List.of(DIRECTORY.resolve("prelude.js").toAbsolutePath(), program.toAbsolutePath());
    ConcreteRun run = Runs.of(files, STEPS);
    assertEquals(List.of(), run.diagnostics());
    assertEquals("", run.global("failures"));
    assertNotEquals("0", run.global("checks"));
  }
}
