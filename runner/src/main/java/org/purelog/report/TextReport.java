package org.purelog.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The report for people: a table with a reason for each verdict, and a summary. */
public final class TextReport {
  private TextReport() {}

  /** Writes the report, with the functions of dependencies only if all are wanted. */
  public static void write(Report report, boolean all, Writer out) throws IOException {
    boolean several = report.programs().size() + report.failures().size() > 1;
    List<Verdict> total = new ArrayList<>();
    for (ProgramReport program : report.programs()) {
      if (several) {
        out.write("== " + Plain.text(program.name()) + "\n");
      }
      total.addAll(write(program, all, out));
      if (several) {
        out.write('\n');
      }
    }
    if (several) {
      out.write(Plain.count(report.programs().size(), "program") + ", " + summary(total));
      if (!report.failures().isEmpty()) {
        out.write("; " + Plain.count(report.failures().size(), "program") + " failed");
      }
      out.write('\n');
    }
  }

  private static List<Verdict> write(ProgramReport program, boolean all, Writer out)
      throws IOException {
    List<Verdict> shown = new ArrayList<>();
    Table table = new Table("POSITION", "FUNCTION", "CLASS", "REASON");
    int conditional = 0;
    for (Verdict verdict : program.verdicts()) {
      if (all || !verdict.hidden()) {
        shown.add(verdict);
        table.add(
            verdict.position().toString(),
            verdict.shownName(),
            verdict.purity(),
            reason(verdict, program.open()));
        conditional += verdict.purity().equals(verdict.ifCallbacksPure()) ? 0 : 1;
      }
    }
    if (!table.isEmpty()) {
      table.writeText(out);
      out.write('\n');
    }
    out.write(summary(shown) + (program.open() ? " (open world)\n" : " (closed world)\n"));
    if (conditional > 0) {
      out.write("Without side effects if their callbacks are pure: " + conditional + "\n");
    }
    int hidden = program.verdicts().size() - shown.size();
    if (hidden > 0) {
      out.write("Not shown: " + Plain.count(hidden, "function") + " of dependencies (--all)\n");
    }
    if (!all && !program.testFiles().isEmpty()) {
      out.write(
          "Not shown: " + Plain.count(program.testFiles().size(), "test file") + " (--all)\n");
    }
    DiagnosticReport.writePassedOver("Not analysed", program.diagnostics(), out);
    if (program.partial()) {
      out.write("PARTIAL: the run was cut short, so a function's true class may be higher\n");
    }
    return shown;
  }

  /** In a closed world every caller is known, and the witness says more than the footprint. */
  private static String reason(Verdict verdict, boolean open) {
    String reason = verdict.reason();
    if (!verdict.purity().equals(verdict.ifCallbacksPure())) {
      reason +=
          (reason.isEmpty() ? "" : "; ") + verdict.ifCallbacksPure() + " if callbacks are pure";
    }
    if (open && !verdict.footprint().isEmpty()) {
      reason += (reason.isEmpty() ? "[" : " [") + verdict.footprintInWords() + "]";
    }
    return reason;
  }

  private static String summary(List<Verdict> verdicts) {
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, Integer> count : Report.counts(verdicts).entrySet()) {
      parts.add(count.getValue() + " " + Plain.text(count.getKey()));
    }
    return Plain.count(verdicts.size(), "function") + ": " + String.join(", ", parts);
  }
}
