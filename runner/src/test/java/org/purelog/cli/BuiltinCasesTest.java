package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.purelog.cli.ModuleCasesTest.classes;
import static org.purelog.cli.ModuleCasesTest.marks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The models of the built-ins, from source to verdict. */
class BuiltinCasesTest {
  private static final Path CASES =
      Path.of("src/test/resources/org/purelog/builtins").toAbsolutePath();
  private static final Path SPECIAL = CASES.resolve("special");

  @TestFactory
  Stream<DynamicTest> markedFunctionsGetTheirClassOnBothMachines() throws IOException {
    return ModuleCasesTest.onBothMachines(CASES);
  }

  @Test
  void hostFunctionsHaveTheirEffects() throws IOException {
    String file = "common-host.cjs";
    assertEquals(marks(SPECIAL.resolve(file)), classes(SPECIAL, file, "--world=closed"));
  }

  @Test
  void clausesOfUserTableMeanWhatTheySay() throws IOException {
    String file = "described-host.js";
    assertEquals(marks(SPECIAL.resolve(file)), classes(SPECIAL, file, "--models=host.models"));
  }

  @Test
  void concreteMachineStopsByNameAtDescribedFunction() {
    Cli result =
        Cli.run(SPECIAL, "analyze", "--concrete", "--models=host.models", "described-host.js");
    assertEquals(3, result.exit());
    assertTrue(result.err().contains("cannot compute engine.Sprite"), result.err());
  }

  @Test
  void valuesOfClientsMayBeAnyBuiltin() throws IOException {
    String file = "client-values.mjs";
    Map<Integer, String> classes = new TreeMap<>();
    String report = Cli.run(SPECIAL, "analyze", "--engine=embedded", "--format=csv", file).output();
    for (String row : report.lines().skip(1).toList()) {
      String[] cells = row.split(",");
      classes.put(Integer.parseInt(cells[1]), cells[5]);
    }
    assertEquals(marks(SPECIAL.resolve(file)), classes);
  }
}
