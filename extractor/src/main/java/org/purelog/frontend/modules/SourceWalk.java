package org.purelog.frontend.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.purelog.frontend.project.Conventions;
import org.purelog.frontend.project.FileKind;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;

/** Lists the code below a directory in order of name, and reports the code that it passes over. */
final class SourceWalk {
  /** The real paths of the files that the options choose. */
  final List<Path> files = new ArrayList<>();

  /** The style sheets among the files that the options choose. */
  final List<Path> styleSheets = new ArrayList<>();

  /** The HTML pages, but those among tests. */
  final List<Path> pages = new ArrayList<>();

  /** The packages of a workspace, which the walk does not enter. */
  final List<Path> members = new ArrayList<>();

  final List<Diagnostic> diagnostics = new ArrayList<>();

  private final Project project;
  private final Monitor monitor;
  private final Set<Path> visited = new HashSet<>();

  SourceWalk(Project project, Path directory, Monitor monitor) {
    this.project = project;
    this.monitor = monitor;
    walk(directory);
  }

  private void walk(Path directory) {
    try {
      for (Path child : visited.add(directory) ? FileTree.children(directory) : List.<Path>of()) {
        monitor.check();
        visit(directory, child);
      }
    } catch (IOException failure) {
      report(Diagnostic.UNREADABLE, directory, SourceReader.describe(failure));
    }
  }

  private void visit(Path directory, Path child) {
    String name = FileTree.fileName(child);
    boolean folder = Files.isDirectory(child);
    FileKind kind = FileKind.of(name);
    if (kind == FileKind.STYLE_SHEET && !folder && !project.choice().leavesOut(child)) {
      styleSheets.add(child);
    }
    if (!folder && name.endsWith(".html") && Files.isRegularFile(child)) {
      if (!project.choice().prunes(child, false) && !Conventions.isTest(child, project.top())) {
        pages.add(child);
      }
      return;
    } else if (folder
        ? Conventions.isForeignFolder(name) || project.choice().prunes(child, true)
        : (!kind.isCode() && kind != FileKind.FOREIGN) || project.choice().leavesOut(child)) {
      return;
    }
    Path real = Files.isSymbolicLink(child) ? FileTree.real(child) : child;
    if (Conventions.isGenerated(name)) {
      report(Diagnostic.SKIPPED, child, "a tool keeps its own files here");
    } else if (folder) {
      enter(directory, real);
    } else if (kind == FileKind.FOREIGN) {
      report(
          Diagnostic.SKIPPED,
          child,
          "Purelog does not read " + FileTree.extension(child) + " files");
    } else if (Files.isRegularFile(real)) {
      files.add(real);
    } else {
      report(Diagnostic.SKIPPED, child, "this is no regular file, nor a link to one");
    }
  }

  private void enter(Path parent, Path folder) {
    // A link to a directory above would bring in files that the user did not name.
    if (parent.startsWith(folder)) {
      return;
    } else if (Files.isRegularFile(folder.resolve(Manifest.FILE))
        && project.tree().workspaces().isMember(folder)) {
      members.add(folder);
    } else {
      walk(folder);
    }
  }

  private void report(String kind, Path path, String message) {
    diagnostics.add(new Diagnostic(kind, new Position(project.tree().nameOf(path), 0, 0), message));
  }
}
