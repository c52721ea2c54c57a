package org.purelog.frontend.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.purelog.frontend.project.PathPatterns.Match;

/** Applies {@code --include}, {@code --exclude} and {@code --gitignore}. Any thread may ask. */
public final class FileChoice {
  private final List<Path> named;
  private final List<PathPatterns> included;
  private final List<PathPatterns> excluded;
  private final GitIgnore git;
  private final boolean followsGit;

  /**
   * Makes the choice for a run. The directories are real paths.
   *
   * @param named the directories that the user named, or named a file in; none of them is left out
   */
  public FileChoice(ProjectOptions options, List<Path> named, Path workingDirectory) {
    this.named = named;
    this.included = compile(options.include(), workingDirectory);
    this.excluded = compile(options.exclude(), workingDirectory);
    this.git = new GitIgnore(named, workingDirectory);
    this.followsGit = options.gitignore();
  }

  /** Whether the user chose files with {@code --include}, so that each of them is wanted. */
  public boolean includesByName() {
    return !included.isEmpty();
  }

  /** Whether any option may leave a file out. */
  public boolean isSelective() {
    return followsGit || includesByName() || !excluded.isEmpty();
  }

  public boolean leavesOut(Path file) {
    return prunes(file, false) || (includesByName() && !matches(included, file, false, List.of()));
  }

  /** Whether a file, or a folder with all that it holds, is excluded. */
  public boolean prunes(Path path, boolean directory) {
    return matches(excluded, path, directory, named) || (followsGit && gitIgnores(path, directory));
  }

  /** Git has no say in a directory that the user named although git ignores it. */
  public synchronized boolean gitIgnores(Path path, boolean directory) {
    for (Path at = path; at != null; at = at.getParent()) {
      if (named.contains(at)) {
        return !Conventions.isInstalled(at)
            && !git.ignores(at, true)
            && git.ignores(path, directory);
      }
    }
    return false;
  }

  /** The innermost of the path and its folders that a pattern matches decides. */
  private static boolean matches(
      List<PathPatterns> lists, Path path, boolean directory, List<Path> limits) {
    Path at = lists.isEmpty() ? null : path;
    for (; at != null && !limits.contains(at); at = at.getParent()) {
      for (PathPatterns patterns : lists) {
        Match match = patterns.match(at, directory || at != path);
        if (match != Match.UNDECIDED) {
          return match == Match.YES;
        }
      }
    }
    return false;
  }

  private static Path real(Path directory) {
    try {
      return directory.toRealPath();
    } catch (IOException gone) {
      return directory;
    }
  }

  private List<PathPatterns> compile(ProjectOptions.Patterns patterns, Path workingDirectory) {
    List<PathPatterns> lists = new ArrayList<>();
    if (!patterns.lines().isEmpty()) {
      Path base = patterns.base();
      lists.add(
          PathPatterns.ofOption(base == null ? workingDirectory : real(base), patterns.lines()));
      for (Path directory : base == null ? named : List.<Path>of()) {
        lists.add(PathPatterns.ofOption(directory, patterns.lines()));
      }
    }
    return lists;
  }
}
