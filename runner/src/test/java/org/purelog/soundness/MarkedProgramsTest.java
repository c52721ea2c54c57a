package org.purelog.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Settings;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;
import org.purelog.report.ProgramReport;
import org.purelog.report.Verdict;

/**
 * Runs every program that is marked {@code // expect: CLASS}. A mark gives the class of the first
 * function that starts on its line. With {@code or higher} after it, an abstract machine may be
 * imprecise there; with {@code if callbacks are pure}, it is that class of the function.
 */
class MarkedProgramsTest {
  private static final Pattern MARK =
      Pattern.compile("// expect: (\\w+)( or higher)?( if callbacks are pure)?$");

  private final Examiner examiner = new Examiner(Examiner.RESOURCES);

  /** How closely a report must follow the marks. */
  private enum Match {
    EXACTLY,
    AS_MARKED,
    AT_LEAST
  }

  private interface Check {
    void run(String file) throws IOException;
  }

  @TestFactory
  Stream<DynamicTest> language() {
    return each("cases/language", file -> onBothMachines(file, Match.AS_MARKED));
  }

  @TestFactory
  Stream<DynamicTest> builtins() {
    return each("builtins", file -> onBothMachines(file, Match.AS_MARKED));
  }

  @TestFactory
  Stream<DynamicTest> modules() {
    return each("modules", file -> onBothMachines(file, Match.AS_MARKED));
  }

  @TestFactory
  Stream<DynamicTest> whatOnlyRunsCanTell() {
    return each("concrete", file -> onBothMachines(file, Match.AT_LEAST));
  }

  @TestFactory
  Stream<DynamicTest> openWorld() {
    return each("cases/open", file -> abstractly(file, World.OPEN, Match.AS_MARKED));
  }

  @TestFactory
  Stream<DynamicTest> declaredTypes() {
    return each("cases/typed", file -> abstractly(file, World.OPEN, Match.AS_MARKED));
  }

  @TestFactory
  Stream<DynamicTest> unknownCodeAndTheHost() {
    return each("cases/unknown", file -> abstractly(file, World.CLOSED, Match.AS_MARKED));
  }

  @Test
  void hostThatTableDescribes() throws IOException {
    Examiner described = new Examiner(Examiner.RESOURCES, Path.of("cases/described/host.models"));
    String file = "cases/described/described-host.js";
    Analysis analysis = described.extract(file, World.CLOSED, MachineOptions.DEFAULT);
    compare(file, described.report(analysis), Match.AS_MARKED, "with the table");
  }

  private static Stream<DynamicTest> each(String directory, Check check) {
    return Examiner.programs(Examiner.RESOURCES.resolve(directory)).stream()
        .map(name -> dynamicTest(name, () -> check.run(directory + "/" + name)));
  }

  private void onBothMachines(String file, Match match) throws IOException {
    ProgramReport run = examiner.run(file, MachineOptions.DEFAULT.steps());
    compare(file, run, Match.EXACTLY, "on the concrete machine");
    ProgramReport report = abstractly(file, World.CLOSED, match);
    assertEquals(List.of(), Examiner.tooLow(report, Examiner.classes(run)));
  }

  private ProgramReport abstractly(String file, World world, Match match) throws IOException {
    Analysis analysis = examiner.extract(file, world, MachineOptions.DEFAULT);
    ProgramReport report = examiner.report(analysis);
    compare(file, report, match, "on the default machine");
    for (String mask : Settings.MASKS) {
      ProgramReport alone = examiner.report(examiner.withMasks(analysis, List.of(mask)));
      compare(file, alone, Match.AT_LEAST, "with only the mask " + mask);
    }
    Analysis saturated =
        TinyBudget.during(() -> examiner.extract(file, world, MachineOptions.DEFAULT));
    compare(file, examiner.report(saturated), Match.AT_LEAST, "with a tiny budget");
    for (MachineOptions machine : machinesFor(file)) {
      ProgramReport other = examiner.report(examiner.extract(file, world, machine));
      compare(file, other, Match.AT_LEAST, "on " + machine);
    }
    return report;
  }

  /** A program's share of all combinations; {@code purelog.machines} sets how many that is. */
  private static List<MachineOptions> machinesFor(String file) {
    List<MachineOptions> all = new ArrayList<>();
    for (int context = MachineOptions.ADAPTIVE; context <= 2; context++) {
      all.add(new MachineOptions(false, 0, context, false, MachineOptions.Heap.SITE, false));
      for (MachineOptions.Heap heap : MachineOptions.Heap.values()) {
        all.add(new MachineOptions(false, 0, context, true, heap, false));
        all.add(new MachineOptions(false, 0, context, true, heap, true));
      }
    }
    Collections.shuffle(all, new Random(file.hashCode()));
    return all.subList(0, Math.min(all.size(), Integer.getInteger("purelog.machines", 2)));
  }

  private static void compare(String file, ProgramReport report, Match match, String setting)
      throws IOException {
    Map<Integer, Verdict> firstOnLine = new TreeMap<>();
    for (Verdict verdict : report.verdicts()) {
      if (Path.of(verdict.position().file()).equals(Path.of(file))) {
        firstOnLine.putIfAbsent(verdict.position().line(), verdict);
      }
    }
    List<String> lines = Files.readAllLines(Examiner.RESOURCES.resolve(file));
    Map<Integer, String> expected = new TreeMap<>();
    Map<Integer, String> found = new TreeMap<>();
    for (int line = 1; line <= lines.size(); line++) {
      Matcher mark = MARK.matcher(lines.get(line - 1));
      if (mark.find()) {
        Verdict verdict = Objects.requireNonNull(firstOnLine.get(line), "no function at " + line);
        String reported = mark.group(3) == null ? verdict.purity() : verdict.ifCallbacksPure();
        boolean lenient =
            match == Match.AT_LEAST || (match == Match.AS_MARKED && mark.group(2) != null);
        boolean tolerated = lenient && Examiner.isLower(mark.group(1), reported);
        expected.put(line, mark.group(1));
        found.put(line, tolerated ? mark.group(1) : reported);
      }
    }
    assertFalse(expected.isEmpty(), file + " has no marks");
    assertEquals(expected, found, file + " " + setting);
  }
}
