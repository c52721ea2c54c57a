package org.purelog.contracts;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.purelog.source.InputException;
import org.purelog.source.SourceReader;

/** Applies changes. Every new file is complete on disk before the first takes its place. */
public final class ChangeWriter {
  private record Staged(Change change, Path temporary, Path target) {}

  private ChangeWriter() {}

  /**
   * Replaces the files, keeping their permissions and the links that lead to them.
   *
   * @throws InputException if a file cannot be written, or is no longer what was analysed
   */
  public static void write(List<Change> changes) throws IOException {
    List<Staged> staged = new ArrayList<>();
    try {
      for (Change change : changes) {
        try {
          stage(change, staged);
        } catch (IOException failure) {
          throw refusal(change, failure, "no file was changed");
        }
      }
      for (Staged file : staged) {
        try {
          Files.move(file.temporary, file.target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
          throw refusal(file.change, failure, "the files before it are annotated");
        }
      }
    } finally {
      for (Staged file : staged) {
        Files.deleteIfExists(file.temporary);
      }
    }
  }

  private static void stage(Change change, List<Staged> staged) throws IOException {
    Path target = change.path().toRealPath();
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    if (!Arrays.equals(Files.readAllBytes(target), change.oldBytes())) {
      throw new InputException(change.name() + ": changed while it was analysed; run this again");
    }
    Path temporary = Files.createTempFile(target.getParent(), ".purelog-", ".tmp");
    staged.add(new Staged(change, temporary, target));
    // Ctrl-C skips the finally block, but not the hook that this registers.
    temporary.toFile().deleteOnExit();
    Files.copy(
        target, temporary, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
    Files.write(
        temporary,
        change.newBytes(),
        StandardOpenOption.WRITE,
        StandardOpenOption.TRUNCATE_EXISTING,
        StandardOpenOption.DSYNC);
  }

  private static InputException refusal(Change change, IOException failure, String outcome) {
    String cause = SourceReader.describe(failure).replace("cannot be read: ", "");
    return new InputException(change.name() + ": cannot be written (" + cause + "); " + outcome);
  }
}
