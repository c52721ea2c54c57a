package org.purelog.machine.fixpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.purelog.frontend.Frontend;
import org.purelog.frontend.lower.ModelLowering;
import org.purelog.js0.Code;
import org.purelog.js0.Program;
import org.purelog.js0.World;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.semantics.Builtins;
import org.purelog.models.ModelTable;
import org.purelog.models.Models;
import org.purelog.source.Monitor;

/** Only huge programs come down to the last budget, where the calls of the models merge too. */
class BudgetTest {
  @Test
  void runThatSpendsEveryBudgetStillFindsEveryCall(@TempDir Path directory) throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("a.js"),
            """
            const symbol = Symbol();
            const source = { byName() {}, [symbol]: function bySymbol() {} };
            function never() {}
            for (let round = 0; round < 2; round++) {
              Object.values(source)[0]();
              Object.assign({}, source)[symbol]();
            }
            """);
    Program program = Frontend.load(List.of(file), directory, World.CLOSED, Monitor.NONE);
    Models models = ModelTable.load(List.of());
    Builtins builtins =
        new Builtins(models, name -> ModelLowering.lower(name, models.source(name)));
    FlowGraph graph =
        Fixpoint.run(program, builtins, Set.of(), Budget.of(program).within(1), Monitor.NONE);
    Set<String> called = new TreeSet<>();
    for (Context context : graph.contexts()) {
      Code.Header header = context.body.source().header();
      if (header.author() == Code.Author.USER) {
        called.add(header.name());
      }
    }
    assertEquals(Set.of("byName", "bySymbol"), called);
  }
}
