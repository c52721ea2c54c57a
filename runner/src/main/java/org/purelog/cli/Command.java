package org.purelog.cli;

import java.io.IOException;
import java.util.List;
import org.purelog.report.ProgramReport;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;

/** One command of the command line. {@link Commands} lists them. */
interface Command {
  /** The exit code when all went well. */
  int DONE = 0;

  /** The exit code when {@code check} found violations. */
  int VIOLATIONS = 1;

  /** The exit code for bad input or usage. */
  int BAD_INPUT = 2;

  /** The exit code when a limit was reached or an engine failed. */
  int LIMIT = 3;

  /** The exit code of a run that gave its results, by what it had to leave out of them. */
  static int outcome(List<Diagnostic> diagnostics) {
    if (ProgramReport.isPartial(diagnostics)) {
      return LIMIT;
    }
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.kind().equals(Diagnostic.UNREADABLE)) {
        return BAD_INPUT;
      }
    }
    return DONE;
  }

  String name();

  /** What follows the name and the options in a call. */
  default String operands() {
    return "PATH...";
  }

  /** One line for the list of commands. */
  String summary();

  /** The rest of the help, with examples. Lines are wrapped where they are too long. */
  String description();

  List<Option> options();

  /** Whether a person's time is part of the run, so that the command sees to timeouts itself. */
  default boolean isInteractive(CommandWords arguments) {
    return false;
  }

  /** Whether the value of an option may look like an option. */
  default boolean takesOptionsAsValues() {
    return false;
  }

  /** Runs the command on a thread with a large stack, and gives the exit code. */
  int run(CommandWords arguments, Console console, Monitor monitor) throws IOException;
}
