package org.purelog.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.purelog.analysis.Analyzer;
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

  /** Runs a job on each program when its result is asked for, so that only one is in memory. */
  <T> Iterator<T> inTurn(List<Path> paths, Analyzer analyzer, Function<Path, T> job) {
    return paths.stream()
        .flatMap(
            path -> {
              List<T> result = new ArrayList<>();
              sort(analyzer.nameOf(List.of(path)), Outcome.of(path, job), result);
              return result.stream();
            })
        .iterator();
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
