package org.purelog.cli;

import java.util.ArrayList;
import java.util.List;
import org.purelog.analysis.Outcome;
import org.purelog.report.Report;

/** Collects the programs that failed, where a command goes on with the others. */
final class FailedPrograms {
  private final List<Report.Failure> failures = new ArrayList<>();
  private final List<RuntimeException> causes = new ArrayList<>();

  /** Adds a program's result to the list, or keeps its failure. */
  <T> void sort(String program, Outcome<T> outcome, List<T> results) {
    switch (outcome) {
      case Outcome.Done<T> done -> results.add(done.value());
      case Outcome.Failed<T> failed -> {
        failures.add(new Report.Failure(program, String.valueOf(failed.failure().getMessage())));
        causes.add(failed.failure());
      }
    }
  }

  List<Report.Failure> failures() {
    return failures;
  }

  /** Tells the user of each failure, and gives the highest exit code. */
  int report(Console console) {
    int code = Command.DONE;
    for (int at = 0; at < failures.size(); at++) {
      Report.Failure failure = failures.get(at);
      boolean named = failure.message().startsWith(failure.program() + ":");
      Main.report(named ? "" : failure.program() + ": ", causes.get(at), console);
      code = Math.max(code, Main.exitCode(causes.get(at)));
    }
    return code;
  }
}
