package org.purelog.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A working directory with app.js, which has one function of each class. */
abstract class CommandTest {
  static final String APP =
      """
      var count = 0;
      function add(a, b) { return a + b; }
      function peek() { return count; }
      function bump() { count++; }
      function unused() {}
      add(peek(), 1); bump(); peek();
      """;

  /** Only a mask can tell that the object which it writes is new. */
  static final String FACTORY =
      """
      function make(last) { var point = {}; point.last = last; return point; }
      var point = null;
      for (var i = 0; i < 2; i++) point = make(point);
      """;

  @TempDir Path directory;

  @BeforeEach
  void writeApp() {
    write("app.js", APP);
  }

  void write(String name, String text) {
    Cli.write(directory, name, text);
  }

  String read(String name) throws IOException {
    return Files.readString(directory.resolve(name));
  }

  /** Runs a command line and further words, on the embedded engine unless they name another. */
  Cli run(String line, String... more) {
    return type("", line, more);
  }

  Cli type(String input, String line, String... more) {
    List<String> words = CommandWords.split(line);
    if (!words.getFirst().equals("rules")) {
      words.add(1, "--engine=embedded");
    }
    List<String> all = new ArrayList<>(words);
    all.addAll(List.of(more));
    return Cli.type(input, directory, all.toArray(String[]::new));
  }

  /** The text with each run of spaces as one, so that a test does not depend on column widths. */
  static String squeezed(String text) {
    return text.replaceAll(" +", " ");
  }
}
