package org.purelog.soundness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A short run of the generator. {@link Survey} makes a long one. */
class RandomProgramsTest {
  private static final int SEEDS = 40;
  private static final List<List<String>> LAYERS =
      List.of(List.of("--layers", "summaries"), List.of("--layers", "machine"));

  @TestFactory
  Stream<DynamicTest> noVerdictIsBelowTheRunWithAllMasksOrOne(@TempDir Path directory) {
    Survey survey = new Survey(directory, List.of(List.of()));
    return LongStream.rangeClosed(1, SEEDS)
        .mapToObj(
            seed ->
                dynamicTest(
                    "seed " + seed,
                    () -> assertEquals(List.of(), survey.compare(survey.write(seed), true))));
  }

  @Test
  void noVerdictIsBelowTheRunWhenEverythingSaturates(@TempDir Path directory) throws IOException {
    Survey survey = new Survey(directory, List.of(List.of()));
    for (long seed = 1; seed <= SEEDS; seed++) {
      var program = survey.write(seed);
      assertEquals(
          List.of(), TinyBudget.during(() -> survey.compare(program, false)), "seed " + seed);
    }
  }

  @TestFactory
  Stream<DynamicTest> eachLayerIsSoundAlone(@TempDir Path directory) {
    Survey survey = new Survey(directory, LAYERS);
    return LongStream.rangeClosed(SEEDS + 1, SEEDS + SEEDS / 2)
        .mapToObj(
            seed ->
                dynamicTest(
                    "seed " + seed,
                    () -> assertEquals(List.of(), survey.compare(survey.write(seed), false))));
  }

  /** In these a call passes a spread element or a getter that the last step no longer loads. */
  @ParameterizedTest
  @ValueSource(longs = {9611, 20886, 23366})
  void everyValueHasItsSource(long seed, @TempDir Path directory) {
    Survey survey = new Survey(directory, List.of(List.of()));
    assertEquals(List.of(), survey.compare(survey.write(seed), false));
  }

  @ParameterizedTest
  @CsvSource({"pure, 0", "procedure, 1"})
  void surveyFailsOnlyOnAnUnsoundVerdict(String shown, int code, @TempDir Path directory)
      throws IOException {
    Files.writeString(directory.resolve("one.js"), "function one() { return 1; } one();");
    Files.writeString(directory.resolve("one.js.ran"), "one " + shown);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    List<String> words = List.of("compare", directory.toString(), "--context", "1", "or", "--gc");
    assertEquals(code, Survey.execute(words, new PrintStream(printed, true, UTF_8)));
    assertEquals(code == 1, printed.toString(UTF_8).contains("reported pure with --gc"));
  }
}
