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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.FileKind;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.js0.Code;
import org.purelog.js0.DeclaredTypes;
import org.purelog.js0.Program;
import org.purelog.js0.Variable;
import org.purelog.js0.World;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.SourceFile;

/** Finds, links and lowers the files of a program. */
public final class ProgramLoader implements Consumer<FileLinker> {
  private final ModuleGraph graph;
  private final Map<Path, InputException> faults;
  private final Monitor monitor;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  private ProgramLoader(ModuleGraph graph, Map<Path, InputException> faults, Monitor monitor) {
    this.graph = graph;
    this.faults = faults;
    this.monitor = monitor;
  }

  /** Loads the program that some paths make up, as {@code Frontend.load} describes. */
  public static Program load(
      List<Path> paths, Path directory, World world, ProjectOptions options, Monitor monitor) {
    if (paths.isEmpty()) {
      throw new InputException("name a file or a directory to analyse");
    }
    Project project = Project.of(paths, directory, options);
    Entries entries = new Entries(project, monitor);
    // A few syntax errors show only in the lowering, when other files have been linked to theirs.
    Map<Path, InputException> faults = new ConcurrentHashMap<>();
    Program program = null;
    while (program == null) {
      ModuleGraph graph = new Discovery(project, entries, faults, monitor).run();
      program =
          new ProgramLoader(graph, faults, monitor)
              .link(world, project, new Leftovers(project, entries, graph.modules()));
    }
    return program;
  }

  /** Gives null if the lowering has found a further fault, which the graph must take in. */
  private @Nullable Program link(World world, Project project, Leftovers leftovers) {
    diagnostics.addAll(leftovers.diagnostics());
    boolean open = world == World.OPEN || (world == World.AUTO && exportsAnything(graph));
    ModuleAccess access = new ModuleAccess(graph, new Exports(), new Statics(), open);
    List<FileLinker> linkers = linkers(access);
    int known = faults.size();
    Parallel.forEach(linkers, this);
    if (faults.size() > known) {
      return null;
    }

    List<SourceFile> files = new ArrayList<>();
    List<Code> functions = new ArrayList<>();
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
        Program.Dialect.JAVASCRIPT,
        RootCode.build(access),
        List.copyOf(functions),
        List.copyOf(files),
        leftovers.tests(),
        open,
        Collections.unmodifiableSet(ownGlobals),
        project.options().readsTypes(open)
            ? DeclarationFiles.typesOf(project, graph, monitor)
            : DeclaredTypes.NONE,
        List.copyOf(diagnostics));
  }

  @Override
  public void accept(FileLinker linker) {
    monitor.check();
    try {
      linker.lower();
    } catch (InputException failure) {
      faults.put(linker.module().path(), failure);
    }
  }

  private List<FileLinker> linkers(ModuleAccess access) {
    Map<String, Variable> globalLexicals = globalLexicals(access.graph());
    List<FileLinker> linkers = new ArrayList<>();
    for (ModuleRecord file : access.graph().files()) {
      // What TypeScript imports and no module exports is a type.
      if (file.format == Format.ES && FileKind.of(file.path()) != FileKind.TYPESCRIPT) {
        checkLinks(file, access.exports().linkFailure(file));
      }
      if (file.isJavaScript()) {
        linkers.add(new FileLinker(file, access, globalLexicals));
      }
    }
    return linkers;
  }

  /** A bundler runs a module all the same, so one that a directory needs is analysed. */
  private void checkLinks(ModuleRecord file, @Nullable InputException failure) {
    if (failure == null || !graph.isNeeded(file)) {
      file.failure = failure;
    } else if (graph.isCertain(file)) {
      throw failure;
    } else {
      Diagnostic fault = Leftovers.unreadable(failure, file);
      diagnostics.add(
          file.dependency
              ? new Diagnostic("unknown-code", fault.position(), fault.message())
              : fault);
    }
  }

  private static Map<String, Variable> globalLexicals(ModuleGraph graph) {
    Map<String, Variable> variables = new HashMap<>();
    for (ModuleRecord entry : graph.entries()) {
      if (entry.format == Format.SCRIPT) {
        for (String name : TopLevelNames.lexical(entry.parsed().tree())) {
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
