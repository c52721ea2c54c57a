package org.purelog.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.RuleSet;
import org.purelog.engine.RuleFiles;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;
import org.purelog.report.ProgramReport;

/** The papers' plain rules are sound, and Purelog's own are never higher than they are. */
class ReferenceRulesTest {
  private static final Examiner EXAMINER = new Examiner(Examiner.RESOURCES);
  private static final RuleFiles REFERENCE =
      RuleSet.bundled()
          .replacedBy(Path.of("../rules/reference").toAbsolutePath().normalize(), "reference")
          .program();

  @TestFactory
  Stream<DynamicTest> soundAndNeverBelowTheTunedRules() {
    return Stream.of("cases/masks", "cases/language")
        .flatMap(
            folder ->
                Examiner.programs(Examiner.RESOURCES.resolve(folder)).stream()
                    .map(name -> dynamicTest(name, () -> compare(folder + "/" + name))));
  }

  // The papers have no locality, so that case is the one that they cannot prove.
  @ParameterizedTest
  @CsvSource({
    "address, pure",
    "variable, pure",
    "object, pure",
    "escape, pure",
    "locality, procedure"
  })
  void provesWhatThePapersDo(String mask, String expected) {
    ProgramReport report = byThePapers(extract("cases/masks/" + mask + ".js"));
    assertEquals(expected, Examiner.classes(report).getFirst());
  }

  private static Analysis extract(String file) {
    return EXAMINER.extract(file, World.CLOSED, MachineOptions.DEFAULT);
  }

  private static ProgramReport byThePapers(Analysis analysis) {
    return ProgramReport.of(analysis, analysis.evaluate(REFERENCE, ProgramReport.RELATIONS));
  }

  private static void compare(String file) {
    Analysis analysis = extract(file);
    ProgramReport plain = byThePapers(analysis);
    ProgramReport run = EXAMINER.run(file, MachineOptions.DEFAULT.steps());
    assertEquals(List.of(), Examiner.tooLow(plain, Examiner.classes(run)), "against a run");
    List<String> tuned = Examiner.classes(EXAMINER.report(analysis));
    assertEquals(List.of(), Examiner.tooLow(plain, tuned), "against the tuned rules");
  }
}
