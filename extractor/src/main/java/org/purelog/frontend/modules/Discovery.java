package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.Conventions;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.Position;

/** Finds every module that the entries can load, reading each layer of the graph in parallel. */
final class Discovery implements Consumer<Discovery.Job> {
  /**
   * A file to read, and then what its specifiers name.
   *
   * @param mayBeScript whether it is an entry that no file is known to load
   */
  record Job(ModuleRecord module, boolean mayBeScript, Requests requests) {}

  private final Project project;
  private final Entries entries;
  private final Map<Path, InputException> faults;
  private final ModuleReader reader;
  private final Monitor monitor;
  private final List<ModuleRecord> roots = new ArrayList<>();
  private final List<ModuleRecord> modules = new ArrayList<>();
  private final Map<Path, ModuleRecord> files = new HashMap<>();
  private final Map<String, ModuleRecord> builtins = new HashMap<>();
  private final Set<Path> ownPackages = new HashSet<>();
  private List<Job> pending = new ArrayList<>();

  /** The installed files that wait until all that the project asks of its dependencies is known. */
  private final Map<Path, ModuleRecord> waiting = new LinkedHashMap<>();

  private boolean weighsDependencies;
  private Set<Path> unreadPackages = Set.of();

  /**
   * Prepares a search.
   *
   * @param faults the files that parse, but that an earlier attempt could not lower
   */
  Discovery(Project project, Entries entries, Map<Path, InputException> faults, Monitor monitor) {
    this.project = project;
    this.entries = entries;
    this.faults = faults;
    this.reader = new ModuleReader(project.tree(), project.options().source(), monitor);
    this.monitor = monitor;
    this.weighsDependencies =
        project.options().reach() == ProjectOptions.Reach.AFFORDABLE
            && (entries.hasDirectory() || project.options().modules())
            && project.paths().stream().noneMatch(Conventions::isInstalled);
  }

  ModuleGraph run() {
    Set<Path> focus = project.options().focus();
    // Classic scripts share their globals, so one of them needs all the others.
    if (focus.isEmpty() || focus.stream().anyMatch(this::isScript)) {
      readEntries();
    } else {
      for (Path file : focus) {
        addEntry(file, entries.first.getOrDefault(file, Entries.Origin.PACKAGED));
      }
      readPending();
    }
    if (!waiting.isEmpty()) {
      readAffordable();
    }
    return new ModuleGraph(roots, modules);
  }

  private boolean isScript(Path file) {
    String name = project.tree().nameOf(file);
    ModuleRecord trial = new ModuleRecord(0, Format.UNKNOWN, name, new Position(name, 1, 1));
    trial.path = file;
    trial.origin = entries.first.getOrDefault(file, Entries.Origin.PACKAGED);
    if (trial.origin != Entries.Origin.PACKAGED) {
      accept(new Job(trial, true, new Requests()));
    }
    return trial.format == Format.SCRIPT;
  }

  private void readEntries() {
    for (Map.Entry<Path, Entries.Origin> entry : entries.first.entrySet()) {
      addEntry(entry.getKey(), entry.getValue());
    }
    readPending();
    for (Path file : entries.spare) {
      if (!files.containsKey(file)) {
        addEntry(file, Entries.Origin.PACKAGED);
      }
    }
    readPending();
  }

  @Override
  public void accept(Job job) {
    monitor.check();
    ModuleRecord module = job.module();
    try {
      InputException fault = faults.get(module.path());
      if (fault != null) {
        throw fault;
      }
      reader.read(module, job.mayBeScript());
    } catch (InputException failure) {
      // The failure is kept, since it only ends the run if the user named what loads the file.
      module.format = Format.UNKNOWN;
      module.failure = failure;
      module.reason = String.valueOf(failure.getMessage());
    }
    if (module.isJavaScript()) {
      job.requests().resolve(project, module);
    }
  }

  private void addEntry(Path file, Entries.Origin origin) {
    ModuleRecord module = addFile(file);
    module.origin = origin;
    roots.add(module);
    pending.add(new Job(module, origin != Entries.Origin.PACKAGED, new Requests()));
  }

  private void readAffordable() {
    weighsDependencies = false;
    unreadPackages = new DependencyBudget(project, monitor).unread(waiting.keySet());
    for (ModuleRecord module : waiting.values()) {
      String barrier = barrier(module.path());
      if (barrier == null) {
        pending.add(new Job(module, false, new Requests()));
      } else {
        module.reason = barrier;
      }
    }
    readPending();
  }

  private void readPending() {
    while (!pending.isEmpty()) {
      List<Job> layer = pending;
      pending = new ArrayList<>();
      Parallel.forEach(layer, this);
      for (Job job : layer) {
        connect(job);
      }
    }
  }

  private void connect(Job job) {
    ModuleRecord module = job.module();
    for (Map.Entry<String, Resolution> request : job.requests().imports.entrySet()) {
      String specifier = request.getKey();
      Position place =
          module.syntax == null
              ? module.position
              : module.syntax.requests.getOrDefault(specifier, module.position);
      module.imports.put(specifier, target(specifier, request.getValue(), place));
    }
    for (Map.Entry<String, Resolution> request : job.requests().requires.entrySet()) {
      String specifier = request.getKey();
      module.requires.put(specifier, target(specifier, request.getValue(), module.position));
    }
  }

  private ModuleRecord target(String specifier, Resolution resolution, Position place) {
    return switch (resolution) {
      case Resolution.File file -> {
        String barrier = files.containsKey(file.path()) ? null : barrier(file.path());
        yield barrier == null ? loadedFile(file.path()) : unknown(specifier, place, barrier, false);
      }
      case Resolution.Builtin builtin -> {
        ModuleRecord known = builtins.get(builtin.id());
        known = known != null ? known : add(Format.BUILTIN, builtin.id(), place);
        builtins.put(builtin.id(), known);
        yield known;
      }
      case Resolution.Asset asset ->
          add(asset.styleSheet() ? Format.STYLE_SHEET : Format.MEDIA, specifier, place);
      case Resolution.Missing missing -> unknown(specifier, place, missing.reason(), true);
      case Resolution.Opaque opaque -> unknown(specifier, place, opaque.reason(), false);
    };
  }

  /** Why a file is not to be read, if the options say so. */
  private @Nullable String barrier(Path file) {
    return switch (project.options().reach()) {
      case DEPENDENCIES -> null;
      case AFFORDABLE ->
          !unreadPackages.isEmpty() && unreadPackages.contains(project.tree().packageOf(file))
              ? "large dependencies are not read without --dependencies follow"
              : null;
      case OWN_PACKAGES -> isOwn(file) ? null : "dependencies are opaque";
      case TESTS -> "tests are analysed apart from the program";
    };
  }

  /** The packages are found only when needed, which for a lone script is never. */
  private boolean isOwn(Path file) {
    if (ownPackages.isEmpty()) {
      for (Path entry : entries.first.keySet()) {
        ownPackages.add(project.tree().packageOf(entry));
      }
    }
    return ownPackages.contains(project.tree().packageOf(file)) || entries.spare.contains(file);
  }

  private ModuleRecord unknown(String specifier, Position place, String reason, boolean missing) {
    ModuleRecord unknown = add(Format.UNKNOWN, specifier, place);
    unknown.reason = reason;
    unknown.missing = missing;
    return unknown;
  }

  private ModuleRecord loadedFile(Path path) {
    ModuleRecord module = files.get(path);
    if (module == null) {
      module = addFile(path);
      module.dependency |= !isOwn(path) || project.choice().leavesOut(path);
      if (weighsDependencies && Conventions.isInstalled(path)) {
        waiting.put(path, module);
      } else {
        pending.add(new Job(module, false, new Requests()));
      }
    } else if (module.format == Format.SCRIPT) {
      // An entry that another file loads is a module after all.
      module.format = Format.UNKNOWN;
      pending.add(new Job(module, false, new Requests()));
    }
    return module;
  }

  private ModuleRecord addFile(Path path) {
    String name = project.tree().nameOf(path);
    ModuleRecord module = add(Format.UNKNOWN, name, new Position(name, 1, 1));
    module.path = path;
    module.dependency = project.options().isOutOfFocus(path);
    files.put(path, module);
    return module;
  }

  private ModuleRecord add(Format format, String name, Position position) {
    modules.add(new ModuleRecord(modules.size(), format, name, position));
    return modules.getLast();
  }
}
