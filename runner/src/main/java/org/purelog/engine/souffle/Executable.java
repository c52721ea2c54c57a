package org.purelog.engine.souffle;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.source.InputException;

/** Finds Soufflé. */
public final class Executable {
  private Executable() {}

  /**
   * The program that {@code SOUFFLE} names, by its path or as a command, or else {@code souffle} on
   * the PATH.
   *
   * @throws InputException if {@code SOUFFLE} is set to something that cannot be run
   */
  public static @Nullable Path find(Map<String, String> environment) {
    String chosen = environment.getOrDefault("SOUFFLE", "");
    String command = chosen.isEmpty() ? "souffle" : chosen;
    boolean bare = command.indexOf('/') < 0 && command.indexOf(File.separatorChar) < 0;
    Path found = bare ? onPath(command, environment) : runnable("", command);
    if (found == null && !chosen.isEmpty()) {
      throw new InputException(
          "SOUFFLE is set to " + chosen + ", which is no executable file; correct or unset it");
    }
    return found;
  }

  private static @Nullable Path onPath(String command, Map<String, String> environment) {
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    for (String directory : path.split(File.pathSeparator)) {
      // An empty entry would run a file of the project that is being analysed.
      Path found = directory.isEmpty() ? null : runnable(directory, command);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable Path runnable(String directory, String command) {
    try {
      for (String name : List.of(command, command.concat(".exe"))) {
        Path file = Path.of(directory, name);
        if (Files.isRegularFile(file) && Files.isExecutable(file)) {
          return file.toAbsolutePath();
        }
      }
      return null;
    } catch (InvalidPathException noPath) {
      return null;
    }
  }
}
