package org.purelog.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.purelog.analysis.Supervisor;

/** The last line of a terminal, which names the phase of a long run until it has things to say. */
final class ProgressLine implements Supervisor.Progress {
  private static final long QUIET_MILLISECONDS = 1500;

  private final Writer terminal;
  private String shown = "";
  private boolean ended;

  ProgressLine(Writer terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void show(String phase, long milliseconds) {
    if (!ended && milliseconds >= QUIET_MILLISECONDS) {
      try {
        replace("purelog: " + phase + ", " + milliseconds / 1000 + " s");
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  /** Removes the line for good. */
  synchronized void end() throws IOException {
    ended = true;
    replace("");
  }

  /** A writer to a stream that shares the terminal, which first takes the line away. */
  Writer guard(Writer stream) {
    return new Writer() {
      @Override
      public void write(char[] characters, int offset, int length) throws IOException {
        end();
        stream.write(characters, offset, length);
      }

      @Override
      public void flush() throws IOException {
        stream.flush();
      }

      @Override
      public void close() throws IOException {
        stream.close();
      }
    };
  }

  private void replace(String line) throws IOException {
    if (!line.equals(shown)) {
      terminal.write("\r" + " ".repeat(shown.length()) + "\r" + line);
      terminal.flush();
      shown = line;
    }
  }
}
