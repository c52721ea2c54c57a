package org.purelog.cli;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.purelog.report.DiagnosticReport;
import org.purelog.source.Diagnostic;

/** The diagnostics of many runs: those that put a result in doubt, unless all are wanted. */
final class ProgramWarnings {
  private static final List<String> KINDS = List.of("stale", "partial", Diagnostic.UNREADABLE);

  private final boolean all;
  private final Set<Diagnostic> kept = new LinkedHashSet<>();

  ProgramWarnings(CommandWords arguments) {
    this.all = arguments.has(AnalysisOptions.VERBOSE);
  }

  void add(List<Diagnostic> diagnostics) {
    diagnostics.stream().filter(found -> all || KINDS.contains(found.kind())).forEach(kept::add);
  }

  /** Writes them, and gives the exit code. */
  int report(Console console) throws IOException {
    List<Diagnostic> diagnostics = List.copyOf(kept);
    DiagnosticReport.write(diagnostics, true, console.err());
    return Command.outcome(diagnostics);
  }
}
