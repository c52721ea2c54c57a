package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.purelog.frontend.project.Conventions;
import org.purelog.frontend.project.FileKind;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.SourceReader;

/**
 * Chooses the installed packages that a project's analysis does not read, because they would cost
 * far more than the project. The smallest are read first.
 *
 * <p>Sizes are estimated from the text, without parsing. A wrong estimate costs time or precision
 * only, since a package that is not read is unknown code.
 */
final class DependencyBudget {
  /** The characters of code, without comments and indentation, that are read in all. */
  static final int CHARACTERS = 100_000;

  private static final Pattern SPECIFIER =
      Pattern.compile("(?:(require)\\s*\\(|from|import\\s*\\(?)\\s*[\"']([^\"'\\s]{1,200})[\"']");

  private static final Pattern FOLDER =
      Pattern.compile("\\(\\s*[\"'`](\\.\\.?/[\\w./-]*/)(?:[\"']\\s*\\+|\\$\\{)");

  /** A file's characters of code, and the files that it seems to load. */
  private record Estimate(int size, List<Path> loads) {}

  private final Project project;
  private final Monitor monitor;
  private final Map<Path, Estimate> estimates = new HashMap<>();

  DependencyBudget(Project project, Monitor monitor) {
    this.project = project;
    this.monitor = monitor;
  }

  /**
   * The directories of the packages to leave unread.
   *
   * @param requested the installed files that the project itself loads
   */
  Set<Path> unread(Collection<Path> requested) {
    Map<Path, List<Path>> roots = new LinkedHashMap<>();
    for (Path file : requested) {
      roots.computeIfAbsent(project.tree().packageOf(file), added -> new ArrayList<>()).add(file);
    }
    Map<Path, Set<Path>> closures = new LinkedHashMap<>();
    roots.forEach((directory, files) -> closures.put(directory, closure(files)));
    List<Map.Entry<Path, Set<Path>>> packages = new ArrayList<>(closures.entrySet());
    packages.sort(Comparator.comparingLong(entry -> size(entry.getValue())));
    Set<Path> read = new HashSet<>();
    Set<Path> unread = new HashSet<>();
    for (Map.Entry<Path, Set<Path>> candidate : packages) {
      Set<Path> both = new HashSet<>(read);
      both.addAll(candidate.getValue());
      if (size(both) <= CHARACTERS) {
        read = both;
      } else {
        addWithDependencies(candidate.getKey(), unread);
      }
    }
    return unread;
  }

  /** The files that some files load, as far as is needed to tell that they are too many. */
  private Set<Path> closure(List<Path> files) {
    Set<Path> closure = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(files);
    for (long size = 0; !pending.isEmpty() && size <= CHARACTERS; ) {
      Path file = pending.pop();
      if (closure.add(file)) {
        size += estimate(file).size();
        pending.addAll(estimate(file).loads());
      }
    }
    return closure;
  }

  private long size(Set<Path> files) {
    long size = 0;
    for (Path file : files) {
      size += estimate(file).size();
    }
    return size;
  }

  private Estimate estimate(Path file) {
    Estimate known = estimates.get(file);
    if (known == null) {
      monitor.check();
      try {
        known = scan(file);
      } catch (InputException unreadable) {
        known = new Estimate(0, List.of());
      }
      estimates.put(file, known);
    }
    return known;
  }

  private Estimate scan(Path file) {
    int size = 0;
    List<Path> loads = new ArrayList<>();
    boolean code = FileKind.of(file) != FileKind.JSON;
    for (String indented : SourceReader.read(file, project.tree().nameOf(file)).split("\n")) {
      String line = indented.strip();
      if (line.startsWith("*")
          || line.startsWith("//")
          || (line.startsWith("/*") && line.length() < 200)) {
        continue;
      }
      size += line.length();
      if (code && size <= CHARACTERS) {
        addLoads(file, line, loads);
      }
    }
    return new Estimate(size, loads);
  }

  private void addLoads(Path file, String line, List<Path> loads) {
    boolean names = line.contains("require") || line.contains("from") || line.contains("import");
    for (Matcher found = SPECIFIER.matcher(line); names && found.find(); ) {
      Resolver.Mode mode = found.group(1) == null ? Resolver.Mode.IMPORT : Resolver.Mode.REQUIRE;
      addLoad(new Resolver(project, file, mode), found.group(2), loads);
    }
    for (Matcher found = FOLDER.matcher(line); line.contains("./") && found.find(); ) {
      Resolver resolver = new Resolver(project, file, Resolver.Mode.REQUIRE);
      List<String> specifiers = new SpecifierPattern(found.group(1), "").specifiers(resolver);
      for (String specifier : specifiers == null ? List.<String>of() : specifiers) {
        addLoad(resolver, specifier, loads);
      }
    }
  }

  private static void addLoad(Resolver resolver, String specifier, List<Path> loads) {
    if (resolver.resolve(specifier) instanceof Resolution.File loaded) {
      loads.add(loaded.path());
    }
  }

  /** Unknown code may change the state of what it depends on, so that must be unknown too. */
  private void addWithDependencies(Path directory, Set<Path> unread) {
    if (!Conventions.isInstalled(directory) || !unread.add(directory)) {
      return;
    }
    Manifest manifest = project.tree().manifestIn(directory);
    for (String field : List.of("dependencies", "peerDependencies", "optionalDependencies")) {
      if (manifest != null && manifest.field(field) instanceof Json.Members names) {
        for (String name : names.values().keySet()) {
          Manifest needed = project.tree().installedPackage(name, directory);
          if (needed != null) {
            addWithDependencies(FileTree.real(needed.directory()), unread);
          }
        }
      }
    }
  }
}
