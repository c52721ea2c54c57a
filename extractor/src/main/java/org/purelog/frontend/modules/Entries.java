package org.purelog.frontend.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.Conventions;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.Position;

/** Sorts the files that the user's paths stand for: those that start the program, and the rest. */
final class Entries {
  /** How a file came to be an entry. */
  enum Origin {
    /** The user named it, so a fault in it ends the run. */
    NAMED,
    /** It lies in a plain directory. Like a named file, it may be a classic script. */
    LISTED,
    /** It is listed, and a page loads it as a classic script, whatever its package's type. */
    PAGE,
    /** It belongs to a package, and so is a module. */
    PACKAGED
  }

  /** The entries in the order named, each once; those of one directory are sorted by name. */
  final Map<Path, Origin> first = new LinkedHashMap<>();

  /** Sources that become entries unless an entry loads them. */
  final Set<Path> spare = new LinkedHashSet<>();

  /** Files that are tests unless an entry loads them. */
  final Map<Path, Origin> tests = new LinkedHashMap<>();

  /** Files that are not analysed unless an entry loads them. */
  final Set<Path> unused = new LinkedHashSet<>();

  final List<Diagnostic> diagnostics = new ArrayList<>();

  private final Project project;
  private final Monitor monitor;
  private final Set<Path> directories = new HashSet<>();

  /**
   * Sorts the project's files.
   *
   * @throws InputException if a directory holds nothing to analyse
   */
  Entries(Project project, Monitor monitor) {
    this.project = project;
    this.monitor = monitor;
    for (Path path : project.paths()) {
      if (project.options().modules()) {
        first.put(path, Origin.PACKAGED);
      } else if (!Files.isDirectory(path)) {
        (Files.exists(path) && isTest(path) ? tests : first).put(path, Origin.NAMED);
      } else if (!addDirectory(path)) {
        throw nothingIn(path);
      }
    }
    if (first.isEmpty()) {
      // The user has asked for tests alone.
      first.putAll(tests);
    }
  }

  /** Whether the user named a directory, whose faulty files do not end the run. */
  boolean hasDirectory() {
    return !directories.isEmpty();
  }

  /** To name nothing but a folder of tests is to ask for them. */
  private boolean isTest(Path file) {
    return !Conventions.isTestFolder(project.top()) && Conventions.isTest(file, project.top());
  }

  /** Tells whether there is anything to analyse. */
  private boolean addDirectory(Path directory) {
    if (!directories.add(directory)) {
      return true;
    }
    SourceWalk walk = new SourceWalk(project, directory, monitor);
    diagnostics.addAll(walk.diagnostics);
    Manifest manifest = project.tree().manifestIn(directory);
    boolean found = !walk.files.isEmpty();
    if (manifest == null) {
      list(walk.files, null, walk.pages);
    } else {
      found |= addPackage(manifest, walk.files, walk.pages);
    }
    for (Path member : walk.members) {
      found |= addDirectory(member);
    }
    return found;
  }

  private boolean addPackage(Manifest manifest, List<Path> code, List<Path> pages) {
    PackageEntries declared = new PackageEntries(project, manifest, code);
    for (Path file : declared.files) {
      first.putIfAbsent(file, Origin.PACKAGED);
    }
    Path sources = declared.unbuilt ? sourceFolder(manifest, declared.main, code) : null;
    if (declared.files.isEmpty()) {
      list(withoutTooling(manifest, code), sources, pages);
    }
    boolean unmapped = declared.unbuilt ? declared.main == null : !declared.missing.isEmpty();
    sources = sources == null && unmapped ? sourceFolder(manifest, null, code) : sources;
    for (Path file : code) {
      if (isTest(file) && !Conventions.isInstalled(file)) {
        tests.putIfAbsent(file, Origin.PACKAGED);
      } else if (project.choice().includesByName()
          || (sources != null && file.startsWith(sources))) {
        spare.add(file);
      } else {
        unused.add(file);
      }
    }
    if (declared.unbuilt && !code.isEmpty()) {
      report(
          Diagnostic.HINT,
          manifest,
          "its entry is not built, or is left out, so its sources were analysed");
    } else {
      for (String target : declared.missing) {
        report(Diagnostic.SKIPPED, manifest, "its entry " + target + " does not exist");
      }
    }
    return !declared.files.isEmpty();
  }

  /** The folder of the main entry's source, or else the one that is named as such folders are. */
  private static @Nullable Path sourceFolder(
      Manifest manifest, @Nullable Path main, List<Path> code) {
    Path directory = manifest.directory();
    if (main != null) {
      Path inside = directory.relativize(main);
      return inside.getNameCount() > 1 && main.startsWith(directory)
          ? directory.resolve(inside.getName(0))
          : null;
    }
    for (String name : Conventions.SOURCE_FOLDERS) {
      for (Path file : code) {
        if (file.startsWith(directory.resolve(name))) {
          return directory.resolve(name);
        }
      }
    }
    return null;
  }

  /** What sets up the build loads the build's tools, which dwarf the program and are none of it. */
  private List<Path> withoutTooling(Manifest manifest, List<Path> code) {
    Path directory = manifest.directory();
    boolean workspace = project.tree().workspaces().isRoot(directory);
    List<Path> files = new ArrayList<>();
    for (Path file : code) {
      boolean script =
          file.startsWith(directory.resolve("script"))
              || file.startsWith(directory.resolve("scripts"));
      boolean setup = directory.equals(file.getParent()) && Conventions.configuresTool(file);
      if (project.choice().includesByName() || !(setup || (script && workspace))) {
        files.add(file);
      }
    }
    return files.isEmpty() && !workspace ? code : files;
  }

  /** Makes entries of the files, or of those in one folder. Those that pages load come first. */
  private void list(List<Path> files, @Nullable Path folder, List<Path> pages) {
    PageScripts scripts = new PageScripts(project.tree(), pages);
    diagnostics.addAll(scripts.diagnostics);
    scripts.files.retainAll(new HashSet<>(files));
    Set<Path> ordered = new LinkedHashSet<>(scripts.files);
    ordered.addAll(files);
    for (Path file : ordered) {
      if (isTest(file)) {
        tests.putIfAbsent(file, Origin.LISTED);
      } else if (folder == null || file.startsWith(folder)) {
        first.putIfAbsent(file, scripts.files.contains(file) ? Origin.PAGE : Origin.LISTED);
      }
    }
  }

  private void report(String kind, Manifest manifest, String message) {
    String name = project.tree().nameOf(manifest.directory().resolve(Manifest.FILE));
    diagnostics.add(new Diagnostic(kind, new Position(name, 0, 0), message));
  }

  private InputException nothingIn(Path directory) {
    StringBuilder message = new StringBuilder(project.tree().nameOf(directory));
    message.append(": there is no JavaScript or TypeScript file here");
    if (project.choice().isSelective()) {
      message.append(" that --include, --exclude and --gitignore leave in");
    }
    if (!diagnostics.isEmpty()) {
      Diagnostic reason = Objects.requireNonNull(diagnostics.getLast());
      message
          .append(" (")
          .append(reason.position())
          .append(": ")
          .append(reason.message())
          .append(')');
    }
    return new InputException(message.toString());
  }
}
