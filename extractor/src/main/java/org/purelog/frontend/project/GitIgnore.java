package org.purelog.frontend.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.purelog.frontend.project.PathPatterns.Match;
import org.purelog.source.SourceReader;

/** What git ignores, by the {@code .gitignore} files and the {@code info/exclude} of a checkout. */
final class GitIgnore {
  /**
   * What holds inside a folder.
   *
   * @param patterns the nearest first
   * @param counts whether the folder is in a checkout or in the project, so that its file is read
   */
  private record Folder(List<PathPatterns> patterns, boolean ignored, boolean counts) {}

  private static final Folder OUTSIDE = new Folder(List.of(), false, false);

  private final List<Path> projects;
  private final Path workingDirectory;
  private final Map<Path, Folder> folders = new HashMap<>();

  /** Where there is no checkout, as in an unpacked archive, the files in the projects count. */
  GitIgnore(List<Path> projects, Path workingDirectory) {
    this.projects = projects;
    this.workingDirectory = workingDirectory;
  }

  boolean ignores(Path path, boolean directory) {
    Folder parent = path.getParent() == null ? OUTSIDE : folder(path.getParent());
    if (parent.ignored()) {
      return true;
    }
    for (PathPatterns patterns : parent.patterns()) {
      Match match = patterns.match(path, directory);
      if (match != Match.UNDECIDED) {
        return match == Match.YES;
      }
    }
    return false;
  }

  private Folder folder(Path directory) {
    Folder known = folders.get(directory);
    if (known == null) {
      Path above = directory.getParent();
      boolean top = above == null || Files.exists(directory.resolve(".git"));
      Folder parent = top || above == null ? OUTSIDE : folder(above);
      boolean counts =
          parent.counts()
              || (top && above != null)
              || projects.contains(directory)
              || directory.equals(workingDirectory);
      List<PathPatterns> patterns = new ArrayList<>();
      if (counts) {
        read(directory, ".gitignore", patterns);
      }
      if (top) {
        read(directory, ".git/info/exclude", patterns);
      }
      patterns.addAll(parent.patterns());
      known = new Folder(patterns, !top && ignores(directory, true), counts);
      folders.put(directory, known);
    }
    return known;
  }

  private void read(Path directory, String name, List<PathPatterns> patterns) {
    Path file = directory.resolve(name);
    if (Files.isRegularFile(file) && Files.isReadable(file)) {
      String text = SourceReader.read(file, SourceReader.nameOf(file, workingDirectory));
      patterns.add(PathPatterns.ofGit(directory, text));
    }
  }
}
