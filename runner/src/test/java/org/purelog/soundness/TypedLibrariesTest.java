package org.purelog.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.purelog.analysis.Analysis;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;
import org.purelog.report.ProgramReport;

/** Holds the verdicts that rest on types to runs. {@code -Dpurelog.libraries=N} tries more. */
class TypedLibrariesTest {
  @TempDir Path directory;

  @Test
  void noVerdictIsBelowWhatWellTypedClientsShow() throws IOException {
    Examiner examiner = new Examiner(directory);
    List<String> faults = new ArrayList<>();
    int resting = 0;
    int first = Integer.getInteger("purelog.seed", 1);
    for (int seed = first; seed < first + Integer.getInteger("purelog.libraries", 8); seed++) {
      TypedLibrary made = TypedLibrary.of(seed);
      Files.writeString(directory.resolve("library.ts"), made.library());
      Files.writeString(directory.resolve("run.ts"), made.library() + made.client());
      List<String> shown = Examiner.classes(examiner.run("run.ts", MachineOptions.DEFAULT.steps()));
      Analysis library = examiner.extract("library.ts", World.OPEN, MachineOptions.DEFAULT);
      ProgramReport report = examiner.report(library);
      for (String fault : Examiner.tooLow(report, shown)) {
        faults.add("seed " + seed + ": " + fault + "\n" + made.library());
      }
      resting += library.evaluate(Set.of("rests_on_types")).get("rests_on_types").size();
    }
    assertEquals(List.of(), faults);
    assertTrue(resting > 0, "some verdict rests on the types");
  }
}
