package org.purelog.machine.concrete;

import java.nio.file.Path;
import java.util.List;
import org.purelog.frontend.Frontend;
import org.purelog.frontend.lower.ModelLowering;
import org.purelog.js0.Program;
import org.purelog.js0.World;
import org.purelog.machine.semantics.Builtins;
import org.purelog.models.ModelTable;
import org.purelog.models.Models;
import org.purelog.source.Monitor;

/** Runs files on the concrete machine, with one set of models for all tests. */
final class Runs {
  private static final Models MODELS = ModelTable.load(List.of());
  private static final Builtins BUILTINS =
      new Builtins(MODELS, name -> ModelLowering.lower(name, MODELS.source(name)));

  private Runs() {}

  static ConcreteRun of(List<Path> files, long steps) {
    Path directory = files.get(0).toAbsolutePath().getParent();
    Program program = Frontend.load(files, directory, World.CLOSED, Monitor.NONE);
    return ConcreteRun.of(program, BUILTINS, steps, Monitor.NONE);
  }
}
