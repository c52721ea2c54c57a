package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.purelog.frontend.parse.Outline;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.Position;

/** Finds every module that the entries can load, reading each layer of the graph in parallel. */
final class Discovery implements Consumer<Discovery.Job> {
  /** A file to read, and then what its specifiers name. */
  record Job(
      ModuleRecord module,
      boolean namedByUser,
      Map<String, Resolution> imports,
      Map<String, Resolution> requires) {}

  private final FileTree tree;
  private final Resolver resolver;
  private final ModuleReader reader;
  private final Monitor monitor;
  private final List<Entries.Entry> entries;
  private final List<ModuleRecord> modules = new ArrayList<>();
  private final Map<Path, ModuleRecord> files = new HashMap<>();
  private final Map<String, ModuleRecord> builtins = new HashMap<>();
  private final Set<Path> ownPackages = new HashSet<>();
  private List<Job> pending = new ArrayList<>();

  private Discovery(List<Entries.Entry> entries, FileTree tree, Monitor monitor) {
    this.entries = entries;
    this.tree = tree;
    this.resolver = new Resolver(tree);
    this.reader = new ModuleReader(tree, monitor);
    this.monitor = monitor;
  }

  static ModuleGraph discover(List<Path> paths, Path directory, Monitor monitor) {
    FileTree tree = new FileTree(directory);
    return new Discovery(Entries.of(paths, directory, tree, monitor), tree, monitor).run();
  }

  private ModuleGraph run() {
    for (Entries.Entry entry : entries) {
      ModuleRecord module = addFile(entry.path());
      module.named = !entry.ofPackage();
      schedule(module, module.named);
    }
    while (!pending.isEmpty()) {
      List<Job> layer = pending;
      pending = new ArrayList<>();
      Parallel.forEach(layer, this);
      for (Job job : layer) {
        connect(job);
      }
    }
    return new ModuleGraph(modules.subList(0, entries.size()), modules);
  }

  @Override
  public void accept(Job job) {
    monitor.check();
    ModuleRecord module = job.module();
    if (job.namedByUser()) {
      reader.readEntry(module);
    } else {
      readLoaded(module);
    }
    if (!module.isJavaScript()) {
      return;
    }
    Outline outline = module.parsed().outline();
    if (module.format == Format.ES) {
      resolve(module.syntax().requests.keySet(), module, Resolver.Mode.IMPORT, job.imports());
    }
    if (module.format == Format.COMMONJS
        || (module.format == Format.ES && RequireFunction.isAvailableTo(module.syntax()))) {
      resolve(outline.commonJs().required(), module, Resolver.Mode.REQUIRE, job.requires());
    }
    resolve(outline.importedLater(), module, Resolver.Mode.IMPORT, job.imports());
  }

  /** A failure is kept, since it only ends the run if the program is sure to load the file. */
  private void readLoaded(ModuleRecord module) {
    boolean entry = module.index < entries.size();
    boolean dependency = !entry && !isOwn(tree.packageOf(module.path()));
    try {
      reader.readModule(module, dependency);
    } catch (InputException failure) {
      module.format = Format.UNKNOWN;
      module.failure = failure;
      module.reason = String.valueOf(failure.getMessage());
    }
  }

  /** Found only when needed, so that a lone script costs no manifest. */
  private synchronized boolean isOwn(Path packageDirectory) {
    if (ownPackages.isEmpty()) {
      for (Entries.Entry entry : entries) {
        ownPackages.add(tree.packageOf(entry.path()));
      }
    }
    return ownPackages.contains(packageDirectory);
  }

  private void resolve(
      Collection<String> specifiers,
      ModuleRecord module,
      Resolver.Mode mode,
      Map<String, Resolution> results) {
    for (String specifier : specifiers) {
      if (!results.containsKey(specifier)) {
        results.put(specifier, resolver.resolve(specifier, module.path(), mode));
      }
    }
  }

  private void connect(Job job) {
    ModuleRecord module = job.module();
    for (Map.Entry<String, Resolution> request : job.imports().entrySet()) {
      String specifier = request.getKey();
      Position place =
          module.syntax == null
              ? module.position
              : module.syntax.requests.getOrDefault(specifier, module.position);
      module.imports.put(specifier, target(specifier, request.getValue(), place));
    }
    for (Map.Entry<String, Resolution> request : job.requires().entrySet()) {
      String specifier = request.getKey();
      module.requires.put(specifier, target(specifier, request.getValue(), module.position));
    }
  }

  private ModuleRecord target(String specifier, Resolution resolution, Position place) {
    if (resolution instanceof Resolution.File file) {
      return loadedFile(file.path());
    } else if (resolution instanceof Resolution.Builtin builtin) {
      ModuleRecord known = builtins.get(builtin.id());
      known = known != null ? known : add(Format.BUILTIN, builtin.id(), place);
      builtins.put(builtin.id(), known);
      return known;
    }
    ModuleRecord unknown = add(Format.UNKNOWN, specifier, place);
    if (resolution instanceof Resolution.Missing missing) {
      unknown.reason = missing.reason();
      unknown.missing = true;
    } else {
      unknown.reason = ((Resolution.Opaque) resolution).reason();
    }
    return unknown;
  }

  private ModuleRecord loadedFile(Path path) {
    ModuleRecord module = files.get(path);
    if (module == null) {
      module = addFile(path);
      schedule(module, false);
    } else if (module.format == Format.SCRIPT) {
      // An entry that another file loads is a module after all.
      module.format = Format.UNKNOWN;
      schedule(module, false);
    }
    return module;
  }

  private ModuleRecord addFile(Path path) {
    String name = tree.nameOf(path);
    ModuleRecord module = add(Format.UNKNOWN, name, new Position(name, 1, 1));
    module.path = path;
    files.put(path, module);
    return module;
  }

  private ModuleRecord add(Format format, String name, Position position) {
    modules.add(new ModuleRecord(modules.size(), format, name, position));
    return modules.getLast();
  }

  private void schedule(ModuleRecord module, boolean namedByUser) {
    pending.add(new Job(module, namedByUser, new LinkedHashMap<>(), new LinkedHashMap<>()));
  }
}
