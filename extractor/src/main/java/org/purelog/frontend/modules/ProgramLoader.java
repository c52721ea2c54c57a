package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.purelog.js0.Code;
import org.purelog.js0.Program;
import org.purelog.js0.Variable;
import org.purelog.js0.World;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.SourceFile;

/** Finds, links and lowers the files of a program. */
public final class ProgramLoader implements Consumer<FileLinker> {
  private final Monitor monitor;

  private ProgramLoader(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Loads the program that some paths make up, as {@code Frontend.load} describes. */
  public static Program load(List<Path> paths, Path directory, World world, Monitor monitor) {
    if (paths.isEmpty()) {
      throw new InputException("name a file or a directory to analyse");
    }
    ModuleGraph graph = Discovery.discover(paths, directory, monitor);
    boolean open = world == World.OPEN || (world == World.AUTO && exportsAnything(graph));
    Access access = new Access(graph, new Exports(), new Statics(), open);
    List<FileLinker> linkers = linkers(access);
    Parallel.forEach(linkers, new ProgramLoader(monitor));

    List<SourceFile> files = new ArrayList<>();
    List<Code> functions = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    Set<String> ownGlobals = new TreeSet<>();
    for (ModuleRecord file : graph.files()) {
      files.add(Objects.requireNonNull(file.source));
      if (file.guessedEncoding != null) {
        diagnostics.add(file.guessedEncoding);
      }
      if (file.isJavaScript()) {
        functions.addAll(file.lowered().functions());
        ownGlobals.addAll(file.lowered().ownGlobals());
      }
    }

    for (FileLinker linker : linkers) {
      diagnostics.addAll(linker.diagnostics());
    }

    return new Program(
        RootCode.build(access),
        List.copyOf(functions),
        List.copyOf(files),
        open,
        Collections.unmodifiableSet(ownGlobals),
        List.copyOf(diagnostics));
  }

  @Override
  public void accept(FileLinker linker) {
    monitor.check();
    linker.lower();
  }

  private static List<FileLinker> linkers(Access access) {
    Map<String, Variable> globalLexicals = globalLexicals(access.graph());
    List<FileLinker> linkers = new ArrayList<>();
    for (ModuleRecord file : access.graph().files()) {
      if (file.format == Format.ES) {
        InputException failure = access.exports().linkFailure(file);
        if (failure != null && access.graph().isCertain(file)) {
          throw failure;
        }
        file.failure = failure;
      }
      if (file.isJavaScript()) {
        linkers.add(new FileLinker(file, access, globalLexicals));
      }
    }
    return linkers;
  }

  private static Map<String, Variable> globalLexicals(ModuleGraph graph) {
    Map<String, Variable> variables = new HashMap<>();
    for (ModuleRecord entry : graph.entries()) {
      if (entry.format == Format.SCRIPT) {
        for (String name : Declarations.lexical(entry.parsed().tree())) {
          Variable variable = entry.unit().variable(name);
          if (variable != null) {
            variables.putIfAbsent(name, variable);
          }
        }
      }
    }
    return variables;
  }

  private static boolean exportsAnything(ModuleGraph graph) {
    for (ModuleRecord entry : graph.entries()) {
      if ((entry.format == Format.ES && entry.syntax().exportsAnything())
          || (entry.format == Format.COMMONJS && entry.parsed().outline().commonJs().exports())) {
        return true;
      }
    }
    return false;
  }
}
