package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.Position;

/** Accounts for the files of a directory that are not part of the program, or should not be. */
record Leftovers(Project project, Entries entries, List<ModuleRecord> modules) {
  /** The names of the test files. One that the program itself loads is no test. */
  List<String> tests() {
    Set<Path> loaded = loaded();
    List<String> names = new ArrayList<>();
    for (Path file : entries.tests.keySet()) {
      if (!loaded.contains(file)) {
        names.add(project.tree().nameOf(file));
      }
    }
    return names;
  }

  List<Diagnostic> diagnostics() {
    List<Diagnostic> diagnostics = new ArrayList<>(entries.diagnostics);
    diagnostics.addAll(project.tree().tsConfigs().diagnostics());
    for (Path path : unused()) {
      diagnostics.add(
          new Diagnostic(
              Diagnostic.SKIPPED,
              new Position(project.tree().nameOf(path), 0, 0),
              "no entry of its package loads this; name it, or choose it with --include"));
    }
    for (ModuleRecord module : modules) {
      InputException failure = module.failure;
      if (failure != null
          && !module.dependency
          && (module.origin != null || entries.hasDirectory())) {
        diagnostics.add(unreadable(failure, module));
      }
    }
    if (entries.hasDirectory() && !project.options().gitignore()) {
      hintAtIgnored(diagnostics);
    }
    return diagnostics;
  }

  /** The report of a fault in one of the user's files, past which the analysis went on. */
  static Diagnostic unreadable(InputException failure, ModuleRecord module) {
    String message = String.valueOf(failure.getMessage());
    Position position =
        Objects.requireNonNullElse(failure.position(), new Position(module.name, 0, 0));
    String place = position + ": ";
    return new Diagnostic(
        Diagnostic.UNREADABLE,
        position,
        message.startsWith(place) ? message.substring(place.length()) : message);
  }

  private Set<Path> loaded() {
    Set<Path> loaded = new HashSet<>();
    for (ModuleRecord module : modules) {
      if (module.path != null) {
        loaded.add(module.path);
      }
    }
    return loaded;
  }

  /** The files that nothing loads; a folder stands for its files if none of them is loaded. */
  private Set<Path> unused() {
    Set<Path> used = new HashSet<>();
    for (Path file : entries.unused.isEmpty() ? Set.<Path>of() : loaded()) {
      for (Path at = file; at != null && used.add(at); ) {
        at = at.getParent();
      }
    }
    Set<Path> unused = new LinkedHashSet<>();
    for (Path file : entries.unused) {
      Path at = file;
      while (at.getParent() != null && !used.contains(at.getParent())) {
        at = Objects.requireNonNull(at.getParent());
      }
      if (!used.contains(file)) {
        unused.add(at);
      }
    }
    return unused;
  }

  private void hintAtIgnored(List<Diagnostic> diagnostics) {
    List<String> ignored = new ArrayList<>();
    for (ModuleRecord module : modules) {
      if (module.path != null
          && !module.dependency
          && module.origin != Entries.Origin.NAMED
          && module.format != Format.JSON
          && project.choice().gitIgnores(module.path, false)) {
        ignored.add(module.name);
      }
    }
    if (!ignored.isEmpty()) {
      String others = ignored.size() == 1 ? "" : " and " + (ignored.size() - 1) + " more";
      diagnostics.add(
          new Diagnostic(
              Diagnostic.HINT,
              Position.NONE,
              "files that git ignores were analysed ("
                  + ignored.getFirst()
                  + others
                  + "); --gitignore leaves them out"));
    }
  }
}
