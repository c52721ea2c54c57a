package org.purelog.cli;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where the prompt's input comes from: a person at a terminal, or a script. */
interface LineSource extends Closeable {
  /** The terminal if there is one, and otherwise the lines of standard input. */
  static LineSource open(Console console, Function<String, List<String>> completions)
      throws IOException {
    LineSource terminal = console.terminal() ? TerminalLines.open(completions) : null;
    if (terminal != null) {
      return terminal;
    }
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
    return continued -> reader.readLine();
  }

  /** The next line, or null at the end. */
  @Nullable String line(boolean continued) throws IOException;

  /** The next line, with those that continue it. */
  default @Nullable String entry() throws IOException {
    String entry = line(false);
    while (entry != null && isUnfinished(entry.strip())) {
      String next = line(true);
      if (next == null) {
        break;
      }
      entry += "\n" + next;
    }
    return entry;
  }

  default boolean isTerminal() {
    return false;
  }

  /** Sets what Ctrl-C does while a query runs. */
  default void onInterrupt(Runnable action) {}

  @Override
  default void close() throws IOException {}

  private static boolean isUnfinished(String text) {
    return !text.startsWith("//")
        && (text.endsWith(",") || text.endsWith(";") || text.endsWith(":-"));
  }
}
