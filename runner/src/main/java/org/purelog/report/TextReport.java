package org.purelog.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The report for people. A program of one file is a plain table unless it goes to a terminal, since
 * scripts read that. Any other is laid out by {@link ProjectText}.
 */
public final class TextReport {
  private final boolean all;
  private final Set<String> only;
  private final Screen screen;
  private final Writer out;

  /**
   * Prepares a report.
   *
   * @param all whether the functions of dependencies and tests count
   * @param only the classes whose functions are listed; all if there are none
   */
  public TextReport(boolean all, Set<String> only, Screen screen, Writer out) {
    this.all = all;
    this.only = only;
    this.screen = screen;
    this.out = out;
  }

  /** Writes the report. */
  public void write(Report report) throws IOException {
    boolean several = report.programs().size() + report.failures().size() > 1;
    List<Verdict> total = new ArrayList<>();
    for (ProgramReport program : report.programs()) {
      if (several) {
        out.write("== " + Plain.text(program.name()) + "\n");
      }
      total.addAll(write(program));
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

  private List<Verdict> write(ProgramReport program) throws IOException {
    List<Verdict> shown = new ArrayList<>();
    List<Verdict> listed = new ArrayList<>();
    Set<String> files = new HashSet<>();
    for (Verdict verdict : program.verdicts()) {
      if (all || !verdict.hidden()) {
        shown.add(verdict);
        files.add(verdict.position().file());
        if (only.isEmpty() || only.contains(verdict.purity())) {
          listed.add(verdict);
        }
      }
    }
    if (screen.terminal() || (program.files() > 1 && files.size() > 1)) {
      ProjectText text = new ProjectText(screen, out);
      text.writeFiles(listed);
      text.writeFolders(shown);
      writeTotals(program, shown);
      text.writeCauses(listed);
    } else {
      writeTable(listed, program.open());
      writeTotals(program, shown);
    }
    return shown;
  }

  private void writeTable(List<Verdict> verdicts, boolean open) throws IOException {
    Table table = new Table("POSITION", "FUNCTION", "CLASS", "REASON");
    for (Verdict verdict : verdicts) {
      // In a closed world every caller is known, and the reason says more than the footprint.
      table.add(
          verdict.position().toString(), verdict.title(), verdict.purity(), reason(verdict, open));
    }
    if (!table.isEmpty()) {
      table.writeText(out);
      out.write('\n');
    }
  }

  private void writeTotals(ProgramReport program, List<Verdict> shown) throws IOException {
    int conditional = 0;
    for (Verdict verdict : shown) {
      conditional += verdict.purity().equals(verdict.ifCallbacksPure()) ? 0 : 1;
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
  }

  /** The explanation, the conditional class if that differs, and perhaps the footprint. */
  static String reason(Verdict verdict, boolean footprint) {
    String reason = verdict.explanation();
    if (!verdict.purity().equals(verdict.ifCallbacksPure())) {
      reason +=
          (reason.isEmpty() ? "" : "; ") + verdict.ifCallbacksPure() + " if callbacks are pure";
    }
    if (footprint && !verdict.footprint().isEmpty()) {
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
