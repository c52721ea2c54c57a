package org.purelog.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds the verdicts that rest on types to runs. {@link Survey} tries more seeds. */
class TypedLibrariesTest {
  private static final int SEEDS = 8;

  @TestFactory
  Stream<DynamicTest> noVerdictIsBelowWhatWellTypedClientsShow(@TempDir Path directory) {
    Survey survey = new Survey(directory, List.of(List.of()));
    return LongStream.rangeClosed(1, SEEDS)
        .mapToObj(
            seed ->
                dynamicTest(
                    "seed " + seed,
                    () -> assertEquals(List.of(), survey.compare(survey.writeTyped(seed), false))));
  }

  /** The survey would prove nothing if it did not trust the types, or did not run the client. */
  @Test
  void illTypedClientShowsVerdictThatRestsOnTypes(@TempDir Path directory) throws IOException {
    Files.writeString(
        directory.resolve("trim.ts"),
        "export function trim(text: string) { return text.trim(); }\n"
            + RandomProgram.CLIENT
            + "let count = 0; trim({ trim: () => count++ } as any);");
    Survey survey = new Survey(directory, List.of(List.of(), List.of("--types", "ignore")));
    List<String> faults = survey.compare("trim.ts", false);
    assertEquals(1, faults.size(), faults::toString);
    assertTrue(faults.getFirst().endsWith("ran as procedure, reported pure"), faults::toString);
  }
}
