package org.purelog.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Supervisor;
import org.purelog.frontend.Frontend;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.js0.World;
import org.purelog.source.InputException;
import org.purelog.source.LimitException;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;

/**
 * The texts that are analysed in place of the disk's. Each is the last text of an open file that
 * parsed, so the answers outlast the moments in which it does not.
 */
final class Drafts {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final Map<Path, String> texts = new HashMap<>();
  private final Map<Path, Problem> faults = new HashMap<>();
  private final Snapshot.Trees trees = new Snapshot.Trees();

  Snapshot snapshot() {
    return new Snapshot(texts, trees);
  }

  /** Why the open file's text is not the one that is analysed; null if it is. */
  @Nullable Problem fault(Path file) {
    return faults.get(file);
  }

  /**
   * Takes a document's text if it parses, and tells whether that changes what is analysed.
   *
   * @param directory where the file's name starts
   */
  boolean update(Document document, Path directory) {
    Path file = document.file;
    String content = document.text.content();
    String text = content.startsWith(BYTE_ORDER_MARK) ? content.substring(1) : content;
    Snapshot trial = new Snapshot(Map.of(file, text), trees);
    faults.remove(file);
    try {
      lower(file, directory, trial);
    } catch (InputException | LimitException failure) {
      faults.put(file, fault(failure, file, trial.text(file)));
      return false;
    }
    String before = texts.put(file, text);
    return !text.equals(before == null ? saved(file) : before);
  }

  /** Goes back to the disk's text, and tells whether that changes what is analysed. */
  boolean forget(Path file) {
    faults.remove(file);
    String before = texts.remove(file);
    return before != null && !before.equals(saved(file));
  }

  /** Some syntax errors show only in the lowering. The options for tests read no other file. */
  private static void lower(Path file, Path directory, Snapshot snapshot) {
    ProjectOptions.Patterns none = ProjectOptions.Patterns.NONE;
    ProjectOptions alone =
        new ProjectOptions(none, none, false, List.of(), ProjectOptions.Reach.TESTS)
            .forEditor(snapshot, Set.of());
    Supervisor supervisor = new Supervisor(null, Supervisor.Progress.NONE);
    supervisor.run(() -> Frontend.load(List.of(file), directory, World.CLOSED, alone, supervisor));
  }

  private static Problem fault(RuntimeException failure, Path file, Text text) {
    Position position =
        Objects.requireNonNullElse(
            failure instanceof InputException input ? input.position() : null, Position.NONE);
    String message = String.valueOf(failure.getMessage());
    String start = position + ": ";
    return Problem.note(
        new FileOffset(file, text, text.offset(position)),
        "the last answers stand until this parses: "
            + (message.startsWith(start) ? message.substring(start.length()) : message));
  }

  private static @Nullable String saved(Path file) {
    try {
      return SourceReader.read(file, file.toString());
    } catch (InputException unreadable) {
      return null;
    }
  }
}
