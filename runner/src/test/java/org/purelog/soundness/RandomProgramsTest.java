package org.purelog.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A short run of the generator. {@link Survey} makes a long one. */
class RandomProgramsTest {
  private static final int SEEDS = 40;

  @TestFactory
  Stream<DynamicTest> noVerdictIsBelowTheRunWithAllMasksOrOne(@TempDir Path directory) {
    Survey survey = new Survey(directory);
    return LongStream.rangeClosed(1, SEEDS)
        .mapToObj(
            seed ->
                dynamicTest(
                    "seed " + seed,
                    () -> assertEquals(List.of(), survey.compare(survey.write(seed), true))));
  }
}
