package org.purelog.report;

import java.io.IOException;
import java.io.Writer;

/** The report for spreadsheets: a row for each function. */
public final class CsvReport {
  private CsvReport() {}

  /** Writes the report. */
  public static void write(Report report, Writer out) throws IOException {
    Table table =
        new Table(
            "file",
            "line",
            "column",
            "name",
            "class",
            "ifCallbacksPure",
            "reason",
            "footprint",
            "dependency",
            "program",
            "partial",
            "test",
            "explanation",
            "promise",
            "assumes");
    for (ProgramReport program : report.programs()) {
      String partial = Boolean.toString(program.partial());
      for (Verdict verdict : program.verdicts()) {
        table.add(
            verdict.position().file(),
            Integer.toString(verdict.position().line()),
            Integer.toString(verdict.position().column()),
            verdict.name(),
            verdict.purity(),
            verdict.ifCallbacksPure(),
            verdict.reason(),
            verdict.footprintInWords(),
            Boolean.toString(verdict.dependency()),
            program.name(),
            partial,
            Boolean.toString(verdict.test()),
            verdict.explanation(),
            verdict.promise(),
            String.join("; ", verdict.assumes()));
      }
    }
    table.write("csv", out);
  }
}
