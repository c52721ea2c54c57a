package org.purelog.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Runs typical commands, so that the JVM can record their classes and hot methods for a quicker
 * start.
 */
public final class Training {
  private static final List<String> FILES =
      List.of(
          "script.js",
          "library.mjs",
          "sums/package.json",
          "sums/tools.cjs",
          "sums/index.js",
          "sums/client.js");

  private static final List<String> COMMANDS =
      List.of(
          "analyze script.js",
          "analyze --engine embedded --format json --timeout 60 script.js",
          "analyze --engine embedded --format csv --each script.js .",
          "analyze sums/client.js",
          "analyze --engine embedded sums/client.js",
          "analyze --engine embedded --format json sums",
          "check --engine embedded library.mjs",
          "facts --engine embedded library.mjs -o facts",
          "query --engine embedded facts -e 'purity(f, class)'");

  private Training() {}

  /** Runs the commands in the directory that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    Console process = Main.start();
    Path directory = Files.createDirectories(Path.of(arguments[0]).toAbsolutePath());
    int code = run(directory, process.err());
    process.err().flush();
    System.exit(code);
  }

  /** Runs every command, even after one has failed, and gives the highest exit code. */
  static int run(Path directory, Writer log) throws IOException {
    for (String file : FILES) {
      try (InputStream text =
          Objects.requireNonNull(Training.class.getResourceAsStream("training/" + file))) {
        Files.createDirectories(directory.resolve(file).getParent());
        Files.write(directory.resolve(file), text.readAllBytes());
      }
    }
    int code = Command.DONE;
    for (String command : COMMANDS) {
      Console console = new Console(directory, InputStream.nullInputStream(), log, log, false);
      code = Math.max(code, Main.run(CommandWords.split(command), console));
    }
    return code;
  }
}
