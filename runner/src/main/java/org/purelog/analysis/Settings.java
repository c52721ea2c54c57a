package org.purelog.analysis;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;
import org.purelog.models.Host;
import org.purelog.source.InputException;

/**
 * All that decides the result of an analysis, but for the program.
 *
 * @param directory the absolute directory to which paths and file names are relative
 * @param models the user's model tables
 * @param engine {@code auto}, {@code embedded} or {@code souffle}
 * @param rules a directory of files that replace bundled rules
 * @param masks the masks that are on
 * @param allowStale whether stored facts may be used after their sources have changed
 * @param allPromises whether even a large program is analysed again, for the promises of the
 *     functions that no client can call
 */
public record Settings(
    Path directory,
    World world,
    ProjectOptions project,
    MachineOptions machine,
    Host host,
    List<Path> models,
    String engine,
    @Nullable Path rules,
    List<String> masks,
    boolean allowStale,
    boolean allPromises) {
  /** Every mask, each able to prove more than those before it. */
  public static final List<String> MASKS =
      List.of("address", "variable", "object", "escape", "locality");

  /** Refuses an unknown mask. */
  public Settings {
    for (String mask : masks) {
      if (!MASKS.contains(mask)) {
        throw new InputException(
            "there is no mask '" + mask + "'; the masks are " + String.join(", ", MASKS));
      }
    }
  }

  /** Settings with the default choice of files, for any host. */
  public Settings(
      Path directory,
      World world,
      MachineOptions machine,
      List<Path> models,
      String engine,
      @Nullable Path rules,
      List<String> masks,
      boolean allowStale) {
    this(
        directory,
        world,
        ProjectOptions.DEFAULT,
        machine,
        Host.ANY,
        models,
        engine,
        rules,
        masks,
        allowStale,
        false);
  }

  /** The same settings with other masks. */
  public Settings withMasks(List<String> others) {
    return new Settings(
        directory,
        world,
        project,
        machine,
        host,
        models,
        engine,
        rules,
        others,
        allowStale,
        allPromises);
  }

  /** The same settings with another machine. */
  public Settings withMachine(MachineOptions other) {
    return new Settings(
        directory,
        world,
        project,
        other,
        host,
        models,
        engine,
        rules,
        masks,
        allowStale,
        allPromises);
  }

  /** The same settings with another choice of files. */
  public Settings withProject(ProjectOptions other) {
    return new Settings(
        directory,
        world,
        other,
        machine,
        host,
        models,
        engine,
        rules,
        masks,
        allowStale,
        allPromises);
  }

  /** Whether both give the same facts for a program, so that only the rules need to run again. */
  public boolean extractsLike(Settings other) {
    return world == other.world
        && project.equals(other.project)
        && machine.equals(other.machine)
        && host == other.host
        && models.equals(other.models);
  }
}
