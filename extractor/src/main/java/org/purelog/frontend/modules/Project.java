package org.purelog.frontend.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.purelog.frontend.project.FileChoice;
import org.purelog.frontend.project.ProjectOptions;

/**
 * What the user asked for, and the files in which to find it.
 *
 * @param paths the real paths of what the user named
 * @param top the innermost directory that holds them all
 */
record Project(
    List<Path> paths, Path top, ProjectOptions options, FileTree tree, FileChoice choice) {
  static Project of(List<Path> named, Path workingDirectory, ProjectOptions options) {
    List<Path> paths = new ArrayList<>();
    Set<Path> directories = new LinkedHashSet<>();
    for (Path path : named) {
      Path real = FileTree.real(workingDirectory.resolve(path));
      paths.add(real);
      directories.add(Files.isDirectory(real) ? real : Objects.requireNonNull(real.getParent()));
    }
    Path top = directories.iterator().next();
    for (Path directory : directories) {
      while (!directory.startsWith(top) && top.getParent() != null) {
        top = Objects.requireNonNull(top.getParent());
      }
    }
    FileChoice choice =
        new FileChoice(options, List.copyOf(directories), FileTree.real(workingDirectory));
    return new Project(paths, top, options, new FileTree(workingDirectory), choice);
  }
}
