package org.purelog.frontend;

import java.nio.file.Path;
import java.util.List;
import org.purelog.frontend.modules.ProgramLoader;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.js0.Program;
import org.purelog.js0.World;
import org.purelog.source.Monitor;

/** The way from files to JS0. */
public final class Frontend {
  private Frontend() {}

  /**
   * Loads one program. Call it on a thread with a large stack, for trees may be deep.
   *
   * @param paths scripts, modules, package directories and plain directories
   * @param directory the absolute directory to which the paths and the names of files are relative
   * @throws InputException if a named file is missing, or it or what it imports cannot be read or
   *     linked
   * @throws LimitException if a file is nested too deeply, or the monitor ends the run
   */
  public static Program load(
      List<Path> paths, Path directory, World world, ProjectOptions options, Monitor monitor) {
    monitor.phase("parse");
    return ProgramLoader.load(paths, directory, world, options, monitor);
  }

  /** Loads one program, with the default choice of files. */
  public static Program load(List<Path> paths, Path directory, World world, Monitor monitor) {
    return load(paths, directory, world, ProjectOptions.DEFAULT, monitor);
  }
}
