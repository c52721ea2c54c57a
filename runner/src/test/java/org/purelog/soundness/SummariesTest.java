package org.purelog.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.purelog.js0.World;
import org.purelog.report.ProgramReport;
import org.purelog.report.Verdict;

/** What the summaries prove without the machine, and how the two layers combine. */
class SummariesTest {
  private static final List<String> ALONE = List.of("--layers", "summaries");
  private static final String MARK = "// expect: ";

  private final Examiner examiner = new Examiner(Examiner.RESOURCES);

  @TestFactory
  Stream<DynamicTest> eachMarkIsMetExactly() {
    return Examiner.programs(Examiner.RESOURCES.resolve("summaries")).stream()
        .map(name -> dynamicTest(name, () -> meetsMarks("summaries/" + name)));
  }

  private void meetsMarks(String file) throws IOException {
    ProgramReport report = examiner.report(examiner.extract(file, World.CLOSED, ALONE));
    List<String> lines = Files.readAllLines(Examiner.RESOURCES.resolve(file));
    int judged = 0;
    for (Verdict verdict : report.verdicts()) {
      String line = lines.get(verdict.position().line() - 1);
      if (verdict.position().column() == 1 && line.contains(MARK)) {
        assertEquals(line.substring(line.indexOf(MARK) + MARK.length()), verdict.purity(), line);
        judged++;
      }
    }
    assertEquals(lines.stream().filter(line -> line.contains(MARK)).count(), judged);
  }

  @Test
  void theyStaySoundOnceAllWorkIsSpent(@TempDir Path directory) {
    Survey survey = new Survey(directory, List.of(ALONE));
    System.setProperty("purelog.budget", "none");
    try {
      for (long seed : new long[] {2, 3, 4, 5, 7, 8, 9, 10, 72}) {
        assertEquals(List.of(), survey.compare(survey.write(seed), false));
      }
    } finally {
      System.clearProperty("purelog.budget");
    }
  }

  @Test
  void entangledSummariesDoNotExcuseTheLibrarysOwnTrap(@TempDir Path directory) {
    Survey survey = new Survey(directory, List.of(List.of()));
    assertEquals(List.of(), survey.compare(survey.write(13236), false));
  }

  @Test
  void saturatedObjectsAreStillFoundByName(@TempDir Path directory) throws IOException {
    ProgramReport report = withManyShapes(directory, World.CLOSED, "");
    assertEquals(
        List.of("observer", "procedure", "pure", "procedure"),
        report.verdicts().stream().limit(4).map(Verdict::purity).toList());
  }

  @Test
  void methodThatMayHaveBeenRenamedIsNoCallback(@TempDir Path directory) throws IOException {
    String rename = "first()[['ar', 'ea'].join('')] = first()[['gr', 'ow'].join('')];";
    ProgramReport report = withManyShapes(directory, World.OPEN, rename + "export { area };");
    assertEquals("procedure", report.verdicts().get(3).ifCallbacksPure());
  }

  @Test
  void plainArgumentsAreSparedTheEntanglement(@TempDir Path directory) throws IOException {
    String more =
        """
        export const copy = (from, to) => { first()[to] = first()[from]; };
        export const ofClient = (shape) => shape.area();
        export const ofLibrary = (shape) => shape.area();
        export const own = () => ofLibrary(first());
        """;
    List<Verdict> verdicts = withManyShapes(directory, World.OPEN, more).verdicts();
    assertEquals(
        List.of("observer", "procedure", "procedure"),
        verdicts.stream().skip(verdicts.size() - 3).map(Verdict::ifCallbacksPure).toList());
  }

  /** A list has more objects than a set holds. */
  private static ProgramReport withManyShapes(Path directory, World world, String more)
      throws IOException {
    String shape = "{ side: 1, area() { return 1; }, grow() { this.side++; } },";
    Files.writeString(
        directory.resolve("a.mjs"),
        """
        function side() { return shapes[0].side; }
        function grow() { return shapes[0].grow(); }
        function apart() { return { side: 2 }.side; }
        function area() { return shapes[0].area(); }
        function first() { return shapes[0]; }
        const shapes = [%s];
        side(), grow(), apart(), area();
        %s
        """
            .formatted(shape.repeat(100), more));
    Examiner own = new Examiner(directory);
    return own.report(own.extract("a.mjs", world, ALONE));
  }

  @Test
  void eachFunctionGetsTheLowerVerdict(@TempDir Path directory) throws IOException {
    // One context for each function mixes the callbacks, and the summaries know no order.
    Files.writeString(
        directory.resolve("a.js"),
        """
        const box = {};
        box.size = 1;
        function size() { return box.size; }
        function apply(f) { return f(); }
        function viaApply(f) { return apply(f); }
        function calm() { return viaApply(size); }
        viaApply(() => console.log(size(), calm()));
        """);
    assertEquals(List.of("pure", "procedure"), sizeAndCalm(directory, "machine"));
    assertEquals(List.of("observer", "observer"), sizeAndCalm(directory, "summaries"));
    assertEquals(List.of("pure", "observer"), sizeAndCalm(directory, "both"));
  }

  @Test
  void getterThatTheProgramPassesCountsBesideUnknownCode(@TempDir Path directory)
      throws IOException {
    Files.writeString(
        directory.resolve("a.mjs"),
        """
        let reads = 0;
        export function size(box) { return box.size; }
        size({ get size() { return reads++; } });
        size(missing());
        """);
    Examiner own = new Examiner(directory);
    ProgramReport report = own.report(own.extract("a.mjs", World.OPEN, ALONE));
    assertEquals("procedure", report.verdicts().getFirst().ifCallbacksPure());
  }

  private static List<String> sizeAndCalm(Path directory, String layers) {
    Examiner own = new Examiner(directory);
    List<String> options = List.of("--context", "0", "--layers", layers);
    List<String> classes = Examiner.classes(own.report(own.extract("a.js", World.CLOSED, options)));
    return List.of(classes.get(0), classes.get(3));
  }
}
