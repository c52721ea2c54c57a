package org.purelog.contracts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.purelog.cli.Cli;

/** A working directory in which commands run on the embedded engine. */
abstract class Project {
  @TempDir Path directory;

  void write(String name, String text) {
    Cli.write(directory, name, text);
  }

  String read(String name) throws IOException {
    return Files.readString(directory.resolve(name));
  }

  Cli run(String line, String... more) {
    List<String> words = new ArrayList<>(List.of(line.strip().split(" +")));
    words.addAll(List.of(more));
    words.add("--engine=embedded");
    return Cli.run(directory, words.toArray(String[]::new));
  }
}
