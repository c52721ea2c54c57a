package org.purelog.contracts;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.purelog.contracts.Finding.Level;
import org.purelog.report.DiagnosticReport;
import org.purelog.report.JsonReport;
import org.purelog.report.JsonText;
import org.purelog.report.Plain;
import org.purelog.report.SarifLog;
import org.purelog.report.Table;
import org.purelog.source.Diagnostic;
import org.purelog.source.Position;

/** The findings of a check, in each format. */
public final class CheckReport {
  private CheckReport() {}

  /**
   * Writes lines like a compiler's, and a summary. Findings that are suppressed or in the baseline
   * are listed on request.
   */
  public static void text(Check check, boolean all, Writer out) throws IOException {
    for (Finding finding : check.findings()) {
      String excuse = finding.suppression();
      if (excuse == null || all) {
        String label = excuse == null ? finding.level().label : "suppressed (" + excuse + ")";
        out.write(Plain.text(finding.position() + ": " + label + ": " + finding.message()) + "\n");
        flow(finding, out);
      }
    }
    for (Finding finding : all ? check.baseline().accepted() : List.<Finding>of()) {
      out.write(Plain.text(finding.position() + ": in the baseline: " + finding.message()) + "\n");
    }
    for (Diagnostic stale : check.baseline().stale()) {
      out.write(DiagnosticReport.line(stale) + "\n");
    }
    summary(check, out);
  }

  private static void summary(Check check, Writer out) throws IOException {
    out.write(Plain.count(check.promises(), "promise") + " checked: ");
    out.write(Plain.count(check.count(Level.VIOLATION), "violation") + ", ");
    out.write(check.count(Level.UNPROVED) + " unproved, ");
    out.write(Plain.count(check.count(Level.WARNING), "warning"));
    out.write(check.suppressed() == 0 ? "" : ", " + check.suppressed() + " suppressed");
    int accepted = check.baseline().accepted().size();
    out.write(accepted == 0 ? "\n" : ", " + accepted + " in the baseline\n");
    int stale = check.baseline().stale().size();
    if (stale > 0) {
      out.write("Stale in the baseline: " + stale + "; --update-baseline removes them\n");
    }
    DiagnosticReport.writePassedOver("Not checked", check.diagnostics(), out);
  }

  /** A flow that never leaves the place of its finding would only repeat the message. */
  private static void flow(Finding finding, Writer out) throws IOException {
    List<SarifLog.Step> steps = finding.flow().stream().skip(1).toList();
    if (steps.stream().anyMatch(step -> !step.position().equals(finding.position()))) {
      for (SarifLog.Step step : steps) {
        out.write("    " + Plain.text(step.position() + ": " + step.text()) + "\n");
      }
    }
  }

  /** Writes one object, with the findings and the counts. */
  public static void json(Check check, Writer out) throws IOException {
    try (JsonGenerator json = JsonText.writer(out)) {
      json.writeStartObject();
      json.writeArrayFieldStart("findings");
      for (Finding finding : check.findings()) {
        finding(finding, json);
      }
      json.writeEndArray();
      json.writeNumberField("promises", check.promises());
      json.writeNumberField("violations", check.count(Level.VIOLATION));
      json.writeNumberField("unproved", check.count(Level.UNPROVED));
      json.writeNumberField("warnings", check.count(Level.WARNING));
      json.writeNumberField("suppressed", check.suppressed());
      json.writeNumberField("baselined", check.baseline().accepted().size());
      notes("stale", check.baseline().stale(), json);
      notes("skipped", DiagnosticReport.passedOver(check.diagnostics()), json);
      json.writeBooleanField("passed", !check.fails() && check.isComplete());
      json.writeEndObject();
    }
  }

  private static void notes(String field, List<Diagnostic> notes, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (Diagnostic note : notes) {
      json.writeStartObject();
      json.writeStringField("file", note.position().file());
      json.writeStringField("message", note.message());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void finding(Finding finding, JsonGenerator json) throws IOException {
    json.writeStartObject();
    JsonReport.writePosition(finding.position(), json);
    json.writeStringField("level", finding.level().id);
    json.writeStringField("promise", finding.promise().written);
    json.writeStringField("name", finding.name());
    json.writeStringField("message", finding.message());
    if (finding.suppression() != null) {
      json.writeStringField("suppression", finding.suppression());
    }
    json.writeArrayFieldStart("flow");
    for (SarifLog.Step step : finding.flow()) {
      json.writeStartObject();
      JsonReport.writePosition(step.position(), json);
      json.writeStringField("text", step.text());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** Writes a row for each finding. */
  public static void csv(Check check, Writer out) throws IOException {
    Table table =
        new Table("file", "line", "column", "level", "rule", "name", "message", "suppression");
    for (Finding finding : check.findings()) {
      Position at = finding.position();
      table.add(
          at.file(),
          Integer.toString(at.line()),
          Integer.toString(at.column()),
          finding.level().id,
          finding.promise().rule.id(),
          finding.name(),
          finding.message(),
          Objects.requireNonNullElse(finding.suppression(), ""));
    }
    table.write("csv", out);
  }

  /**
   * Writes a SARIF log, in which what would fail the check is an error. Suppressed findings are
   * listed only on request, since code scanning opens an alert for each result.
   */
  public static void sarif(Check check, boolean all, Writer out) throws IOException {
    List<SarifLog.Result> results = new ArrayList<>();
    for (Finding finding : check.findings()) {
      if (finding.suppression() != null && !all) {
        continue;
      }
      boolean unproved = finding.level() == Level.UNPROVED;
      boolean error = finding.level() == Level.VIOLATION || (unproved && check.strict());
      results.add(
          new SarifLog.Result(
              finding.promise().rule,
              error ? "error" : "warning",
              (unproved ? "Could not prove: " : "") + finding.message(),
              finding.position(),
              finding.flow(),
              finding.suppression()));
    }
    List<SarifLog.Rule> rules = Arrays.stream(PromiseKind.values()).map(it -> it.rule).toList();
    List<Diagnostic> notes = new ArrayList<>(check.diagnostics());
    notes.addAll(check.baseline().stale());
    new SarifLog(rules, results, notes, check.isComplete()).write(out);
  }
}
