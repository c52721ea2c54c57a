package org.purelog.extractor;

import java.nio.file.Path;
import java.util.List;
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
 */
public record Request(
    List<Path> paths,
    Path directory,
    World world,
    ProjectOptions project,
    Host host,
    List<Path> models,
    MachineOptions machine,
    Purpose purpose) {}
