package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.purelog.engine.Engines;

/** One run of the command line, inside the test's process. */
public record Cli(int exit, String out, String err) {
  /** Runs a command in a working directory. */
  public static Cli run(Path directory, String... words) {
    return type("", directory, words);
  }

  /** Runs a command with text on its standard input. */
  public static Cli type(String input, Path directory, String... words) {
    if (List.of(words).contains("--engine=souffle")) {
      assumeTrue(Engines.select("auto").name().equals("souffle"), "Soufflé is not installed");
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    Console console = new Console(directory.toAbsolutePath().normalize(), in, out, err, false);
    int exit = Main.run(List.of(words), console);
    return new Cli(exit, out.toString(), err.toString());
  }

  /** Writes a file, and the directories above it. */
  public static void write(Path directory, String name, String text) {
    try {
      Files.createDirectories(directory.resolve(name).getParent());
      Files.writeString(directory.resolve(name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The output of a run that must have succeeded. */
  public String output() {
    assertEquals(0, exit, err);
    return out;
  }

  /** Asserts the exit code, and a message that holds every fragment and no stack trace. */
  public void assertFails(int code, String... fragments) {
    assertEquals(code, exit, out + err);
    assertContains(err, fragments);
    assertFalse(err.contains("\tat ") || err.contains("internal error"), err);
  }

  /** Asserts that a text holds every fragment. */
  public static void assertContains(String text, String... fragments) {
    for (String fragment : fragments) {
      assertTrue(text.contains(fragment), () -> "no '" + fragment + "' in:\n" + text);
    }
  }
}
