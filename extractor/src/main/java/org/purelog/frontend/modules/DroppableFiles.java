package org.purelog.frontend.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.Conventions;
import org.purelog.frontend.project.FileKind;
import org.purelog.frontend.project.PathPatterns;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.source.Monitor;
import org.purelog.source.SourceReader;

/**
 * Finds the files of packages that a client can import and that {@code sideEffects} lets a bundler
 * drop, whether or not Node would load them.
 */
public final class DroppableFiles {
  /**
   * Such a file.
   *
   * @param manifest the name of the manifest that lets it be dropped
   * @param obstacle why it is not to be audited; null if it is
   */
  public record File(Path path, String name, String manifest, @Nullable String obstacle) {}

  private static final Set<String> SIDE_FOLDERS =
      Set.of(
          "bin",
          "script",
          "scripts",
          "tools",
          "example",
          "examples",
          "demo",
          "bench",
          "benchmark",
          "benchmarks",
          "doc",
          "docs",
          "coverage");

  private final Project project;
  private final Monitor monitor;
  private final SideEffectsField field;
  private final Set<Path> visited = new HashSet<>();
  private final Map<Path, File> found = new LinkedHashMap<>();

  private DroppableFiles(Project project, Monitor monitor) {
    this.project = project;
    this.monitor = monitor;
    this.field = new SideEffectsField(project.tree());
  }

  /** Searches the packages among some paths, and the members of their workspaces. */
  public static List<File> in(
      List<Path> paths, Path directory, ProjectOptions options, Monitor monitor) {
    DroppableFiles search = new DroppableFiles(Project.of(paths, directory, options), monitor);
    search.project.paths().stream().filter(Files::isDirectory).forEach(search::addPackage);
    return List.copyOf(search.found.values());
  }

  private void addPackage(Path directory) {
    Manifest root = project.tree().manifestIn(directory);
    if (root == null || !visited.add(directory)) {
      return;
    }
    SourceWalk walk = new SourceWalk(project, directory, monitor);
    List<Path> files = new ArrayList<>(walk.files);
    files.addAll(walk.styleSheets);
    for (Path file : files) {
      String manifest = field.promiseFor(file);
      if (manifest != null && file.startsWith(directory)) {
        add(root, file, manifest);
      }
    }
    walk.members.forEach(this::addPackage);
  }

  /** Without an {@code exports} map, a client can import any file that is published. */
  private void add(Manifest root, Path file, String manifest) {
    Manifest nearest = project.tree().scopeOf(file);
    boolean offered =
        field.offers(root).include(file)
            || (nearest != null && field.offers(nearest).include(file));
    boolean style = FileKind.of(file) == FileKind.STYLE_SHEET;
    if (Conventions.isTest(file, root.directory())
        || !(offered || (isPublished(root, file) && (style || root.field("exports") == null)))) {
      return;
    }
    String obstacle =
        style
            ? "a style sheet is imported for its effect"
            : isBeside(root, file) ? "it seems to be no part of the library" : null;
    found.putIfAbsent(file, new File(file, project.tree().nameOf(file), manifest, obstacle));
  }

  /**
   * An entry of {@code files} is a file, a folder or a pattern; one that excludes is passed over.
   */
  private static boolean isPublished(Manifest root, Path file) {
    if (!(root.field("files") instanceof Json.Elements listed)) {
      return true;
    }
    String inside = SourceReader.nameOf(file, root.directory());
    for (Json entry : listed.values()) {
      String written = entry.string();
      String trimmed = written == null ? "" : written.replaceAll("^\\.?/|/$", "");
      for (String pattern : PathPatterns.alternatives(trimmed)) {
        if (SideEffectsField.matches("./" + pattern + "/**", inside)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Examples, scripts and the like have effects on purpose, and only a pattern may offer them. */
  private boolean isBeside(Manifest root, Path file) {
    Path inside = root.directory().relativize(file);
    return !field.offers(root).names(file)
        && (Conventions.configuresTool(file)
            || (inside.getNameCount() > 1
                && SIDE_FOLDERS.contains(inside.getName(0).toString())
                && !field.offers(root).reachInto(root.directory().resolve(inside.getName(0)))));
  }
}
