package org.purelog.extractor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.purelog.frontend.Frontend;
import org.purelog.frontend.lower.ModelLowering;
import org.purelog.js0.Program;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.semantics.Builtins;
import org.purelog.models.ModelTable;
import org.purelog.models.Models;
import org.purelog.source.Monitor;

class MachinesTest {
  private static final String PROGRAM =
      """
      function fan(depth) {
        if (depth > 0) { fan(depth - 1); fan(depth - 1); fan(depth - 1); }
      }
      function last() {}
      fan(Math.random());
      last();
      """;

  @TempDir Path directory;

  @Test
  void machineWithinItsBudgetSaysNothing() throws IOException {
    assertEquals(List.of(), run(2).diagnostics());
  }

  @Test
  void explodingMachinesGiveWayAndSaySo() throws IOException {
    FlowGraph graph = run(30);
    assertEquals(
        List.of("merged: the global store", "merged: adaptive contexts"),
        graph.diagnostics().stream()
            .map(each -> each.kind() + ": " + each.message().split("that of ")[1])
            .toList());
    assertTrue(
        graph.contexts().stream()
            .anyMatch(each -> each.body.source().header().name().equals("last")));
  }

  private FlowGraph run(int context) throws IOException {
    Path file = Files.writeString(directory.resolve("a.js"), PROGRAM);
    Program program = Frontend.load(List.of(file), directory, World.CLOSED, Monitor.NONE);
    Models models = ModelTable.load(List.of());
    Builtins builtins =
        new Builtins(models, name -> ModelLowering.lower(name, models.source(name)));
    return new Machines(program, builtins, Set.of(), 10_000, Monitor.NONE)
        .run(new MachineOptions(false, 0, context, true, MachineOptions.Heap.RECENCY, true));
  }
}
