package org.purelog.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Lines from a terminal, with editing, history and completion. */
final class TerminalLines implements LineSource {
  /** Held so that its level stays: JLine would log a history that it cannot save, with a trace. */
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  private final Terminal terminal;
  private final LineReader reader;

  /** Splits words where Datalog does, and gives quotes and backslashes no meaning. */
  private static final class Words extends DefaultParser {
    Words() {
      setEscapeChars(null);
      setQuoteChars(new char[0]);
    }

    @Override
    public boolean isDelimiterChar(CharSequence buffer, int position) {
      return " \t(),;!={}".indexOf(buffer.charAt(position)) >= 0;
    }
  }

  private TerminalLines(Terminal terminal, Function<String, List<String>> completions) {
    this.terminal = terminal;
    this.reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new Words())
            .completer(
                (editor, line, candidates) -> {
                  for (String word : completions.apply(line.line().substring(0, line.cursor()))) {
                    candidates.add(new Candidate(word, word, null, null, null, null, false));
                  }
                })
            .variable(LineReader.HISTORY_FILE, historyFile())
            // An exclamation mark negates; it recalls no earlier line.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build();
  }

  /** The process's terminal, or null if its input or output is redirected. */
  static @Nullable TerminalLines open(Function<String, List<String>> completions)
      throws IOException {
    JLINE_LOG.setLevel(Level.OFF);
    Terminal terminal;
    try {
      terminal = TerminalBuilder.builder().encoding(StandardCharsets.UTF_8).dumb(false).build();
    } catch (IllegalStateException none) {
      return null;
    }
    terminal.writer().println("Type a conjunction such as purity(f, \"pure\"), or :help.");
    return new TerminalLines(terminal, completions);
  }

  @Override
  public @Nullable String line(boolean continued) {
    try {
      return reader.readLine(continued ? "     ... " : "purelog> ");
    } catch (UserInterruptException dropped) {
      return continued ? null : "";
    } catch (EndOfFileException end) {
      return null;
    }
  }

  @Override
  public boolean isTerminal() {
    return true;
  }

  @Override
  public void onInterrupt(Runnable action) {
    terminal.handle(Terminal.Signal.INT, signal -> action.run());
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }

  private static Path historyFile() {
    String state = System.getenv("XDG_STATE_HOME");
    Path home = Path.of(System.getProperty("user.home"), ".local", "state");
    return (state == null || state.isEmpty() ? home : Path.of(state)).resolve("purelog/history");
  }
}
