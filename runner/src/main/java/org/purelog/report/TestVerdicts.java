package org.purelog.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.purelog.analysis.Analyzer;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.Position;

/** Analyses the test files that a program has set aside, for the reports that list them. */
public final class TestVerdicts {
  private TestVerdicts() {}

  /**
   * The report with its tests' functions after its own. A test that cannot be read fails nothing.
   */
  public static ProgramReport addTo(ProgramReport program, Analyzer analyzer, Monitor monitor) {
    if (program.testFiles().isEmpty() || analyzer.settings().machine().concrete()) {
      return program;
    }
    List<Verdict> verdicts = new ArrayList<>(program.verdicts());
    List<Diagnostic> diagnostics = new ArrayList<>(program.diagnostics());
    try {
      List<Path> files = program.testFiles().stream().map(Path::of).toList();
      ProgramReport tests = ProgramReport.of(analyzer.openTests(files, monitor));
      tests.verdicts().forEach(verdict -> verdicts.add(verdict.asTest()));
      for (Diagnostic found : tests.diagnostics()) {
        if (found.kind().equals(Diagnostic.UNREADABLE)) {
          diagnostics.add(new Diagnostic(Diagnostic.SKIPPED, found.position(), found.message()));
        }
      }
    } catch (InputException failure) {
      diagnostics.add(
          new Diagnostic(Diagnostic.SKIPPED, Position.NONE, "the tests: " + failure.getMessage()));
    }
    return new ProgramReport(
        program.name(),
        program.open(),
        program.probed(),
        program.files() + program.testFiles().size(),
        verdicts,
        diagnostics,
        program.testFiles(),
        program.times(),
        program.sizes());
  }
}
