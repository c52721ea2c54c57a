package org.purelog.extractor;

import java.nio.file.Path;
import java.util.List;
import org.purelog.frontend.annotations.Requirement;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;
import org.purelog.models.Host;

/**
 * A program to extract, and how.
 *
 * @param paths scripts, modules, package directories and plain directories: together one program
 * @param directory the absolute directory to which file names are relative
 * @param models the user's model tables, which extend and override the bundled one
 * @param required promises that functions make without a comment
 */
public record Request(
    List<Path> paths,
    Path directory,
    World world,
    ProjectOptions project,
    Host host,
    List<Path> models,
    MachineOptions machine,
    Purpose purpose,
    List<Requirement> required) {
  /** The options for the project, less those that the purpose rules out. */
  ProjectOptions projectInForce() {
    return purpose.judgesPromises() ? project.forPromises() : project;
  }
}
