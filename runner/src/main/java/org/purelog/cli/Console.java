package org.purelog.cli;

import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import org.purelog.report.Screen;

/**
 * All that a command sees of its process, so that a test can run it in its own.
 *
 * @param directory the absolute working directory
 * @param out for results
 * @param err for diagnostics
 * @param terminal whether a person is at the other end of the streams
 * @param screen where the results are read
 */
record Console(
    Path directory, InputStream in, Writer out, Writer err, boolean terminal, Screen screen) {
  /** A console whose results go to a pipe. */
  Console(Path directory, InputStream in, Writer out, Writer err, boolean terminal) {
    this(directory, in, out, err, terminal, Screen.PIPE);
  }
}
