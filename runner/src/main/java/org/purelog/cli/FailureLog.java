package org.purelog.cli;

import java.io.IOException;
import java.util.List;
import org.purelog.analysis.Failures;
import org.purelog.report.SarifLog;
import org.purelog.source.Diagnostic;
import org.purelog.source.Position;

/** Gives a run that was to write SARIF a valid log even if it fails, for CI uploads that anyway. */
final class FailureLog {
  private static final String FORMAT = "--format";
  private static final String SARIF = "sarif";

  private FailureLog() {}

  /** Whether the arguments ask for SARIF. */
  static boolean isWanted(Command command, CommandWords arguments) {
    for (Option option : command.options()) {
      if (option.name().equals(FORMAT) && option.choices().contains(SARIF)) {
        return SARIF.equals(arguments.text(option));
      }
    }
    return false;
  }

  /** Writes a log without results, whose one notification is the failure. */
  static void write(Throwable failure, Console console) throws IOException {
    String message = String.valueOf(Failures.translate(failure).getMessage());
    List<Diagnostic> notes = List.of(new Diagnostic("error", Position.NONE, message));
    new SarifLog(List.of(), List.of(), notes, false).write(console.out());
    console.out().flush();
  }
}
