package org.purelog.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.purelog.frontend.lower.ModelLowering;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;

class ScriptsTest {
  private final ModelTable models = ModelTable.load(List.of());

  @Test
  void everyFunctionLowersAndNamesOnlyWhatExists() {
    List<String> faults = new ArrayList<>();
    List<String> functions = models.functions();
    for (String function : functions) {
      findMissing(function, ModelLowering.lower(function, models.source(function)), faults);
    }
    assertEquals(List.of(), faults);
    assertTrue(functions.size() > 500, "all files were read");
  }

  private void findMissing(String function, Code code, List<String> faults) {
    for (Constant constant : code.constants()) {
      if (constant instanceof Constant.Builtin builtin && models.object(builtin.id()) == null) {
        faults.add(function + " names " + builtin.id());
      }
    }
    for (Code.Line line : code.lines()) {
      if (line.instruction() instanceof Instruction.NewClosure closure) {
        findMissing(function, closure.code(), faults);
      }
    }
  }
}
