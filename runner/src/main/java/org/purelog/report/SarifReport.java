package org.purelog.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.purelog.source.Diagnostic;
import org.purelog.source.Position;

/** The classes as SARIF: a note for each observer and procedure, with a flow to its witness. */
public final class SarifReport {
  private static final List<SarifLog.Rule> RULES =
      List.of(
          new SarifLog.Rule(
              "observer",
              "note",
              "The function is an observer",
              "It has no side effects, but may read state that changes, or the environment."),
          new SarifLog.Rule(
              "procedure",
              "note",
              "The function is a procedure",
              "It may write what existed before the call, do output, or run unknown code."));

  private SarifReport() {}

  /**
   * Writes the report, with the functions of dependencies if all are wanted.
   *
   * @param flows for each verdict, the steps that lead to its cause
   */
  public static void write(
      Report report, Map<Verdict, List<SarifLog.Step>> flows, boolean all, Writer out)
      throws IOException {
    List<SarifLog.Result> results = new ArrayList<>();
    for (Verdict verdict : report.verdicts()) {
      for (SarifLog.Rule rule : RULES) {
        if (rule.id().equals(verdict.purity()) && (all || !verdict.hidden())) {
          results.add(result(verdict, rule, flows.getOrDefault(verdict, List.of())));
        }
      }
    }
    List<Diagnostic> notes = new ArrayList<>();
    for (Report.Failure failure : report.failures()) {
      notes.add(new Diagnostic("error", new Position(failure.program(), 0, 0), failure.message()));
    }
    for (ProgramReport program : report.programs()) {
      notes.addAll(program.diagnostics());
    }
    boolean complete =
        report.failures().isEmpty()
            && !report.partial()
            && notes.stream().noneMatch(note -> note.kind().equals(Diagnostic.UNREADABLE));
    new SarifLog(RULES, results, notes, complete).write(out);
  }

  private static SarifLog.Result result(
      Verdict verdict, SarifLog.Rule rule, List<SarifLog.Step> steps) {
    List<SarifLog.Step> flow = new ArrayList<>();
    flow.add(new SarifLog.Step(verdict.position(), verdict.shownName() + " is called"));
    flow.addAll(steps);
    String message = verdict.title() + " (" + rule.id() + ") " + verdict.explanation();
    return new SarifLog.Result(rule, rule.level(), message, verdict.position(), flow, null);
  }
}
