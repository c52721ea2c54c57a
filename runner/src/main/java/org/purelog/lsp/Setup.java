package org.purelog.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Settings;
import org.purelog.frontend.annotations.Requirement;

/**
 * What the command line and {@code purelog.json} ask for one program.
 *
 * @param part for the verdicts and promises of one file, to which the rest is a client
 * @param timeout the bound on each analysis
 */
public record Setup(
    List<Path> paths,
    Settings check,
    Settings analyze,
    Settings annotate,
    Settings part,
    List<Requirement> required,
    boolean strict,
    boolean modular,
    @Nullable Path baseline,
    @Nullable Duration timeout) {
  /** Reads the setup anew each time, so that a change to the file takes effect. */
  public interface Reader {
    /**
     * The setup of a command that runs in a directory.
     *
     * @param file the one file to analyse, or null for the workspace folder
     */
    Setup read(Path directory, @Nullable Path file) throws IOException;
  }
}
