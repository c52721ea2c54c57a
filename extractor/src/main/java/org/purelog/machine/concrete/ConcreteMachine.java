package org.purelog.machine.concrete;

import java.util.List;
import org.purelog.facts.Facts;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.Program;
import org.purelog.machine.MachineOptions;
import org.purelog.machine.semantics.Builtins;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;

/** Runs a program once, and gives the rules the trace of that run. */
public final class ConcreteMachine {
  private ConcreteMachine() {}

  /**
   * Runs a program and adds its trace to some facts.
   *
   * @return why the run ended early, if it did
   */
  public static List<Diagnostic> run(
      Program program,
      Builtins builtins,
      MachineOptions options,
      Monitor monitor,
      CodeIndex index,
      Facts facts) {
    ConcreteRun run = ConcreteRun.of(program, builtins, options.steps(), monitor);
    monitor.phase("export");
    new TraceFacts(index, facts).add(run.trace());
    return run.diagnostics();
  }
}
