package org.purelog.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.purelog.analysis.Analysis;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;

/** Each mask has a program whose first function is pure only while that mask is on. */
class MasksTest {
  private final Examiner examiner = new Examiner(Examiner.RESOURCES);

  // The locality mask proves all that the escape mask does, and the address mask some of it.
  @ParameterizedTest
  @CsvSource({
    "address, variable object escape locality",
    "variable, address object escape locality",
    "object, address variable escape locality",
    "escape, variable object",
    "locality, address variable object escape"
  })
  void verdictChangesWithoutTheMask(String mask, String others) {
    Analysis analysis =
        examiner.extract("cases/masks/" + mask + ".js", World.CLOSED, MachineOptions.DEFAULT);
    List<String> masks = new ArrayList<>(List.of(others.split(" ")));
    assertEquals("procedure", firstClass(analysis, masks));
    masks.add(mask);
    assertEquals("pure", firstClass(analysis, masks));
  }

  private String firstClass(Analysis analysis, List<String> masks) {
    return Examiner.classes(examiner.report(examiner.withMasks(analysis, List.copyOf(masks))))
        .getFirst();
  }
}
