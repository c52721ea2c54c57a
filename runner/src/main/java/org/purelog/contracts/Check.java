package org.purelog.contracts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.purelog.analysis.Analysis;
import org.purelog.engine.RuleFiles;
import org.purelog.extractor.Purpose;
import org.purelog.facts.Relation;
import org.purelog.report.ProgramReport;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.Position;

/**
 * The outcome of checking one program.
 *
 * @param promises how many annotations, marks and modules were checked
 * @param files the names of the files whose promises were checked
 * @param strict whether what could not be proved fails the check
 */
public record Check(
    int promises,
    List<Finding> findings,
    List<Diagnostic> diagnostics,
    Set<String> files,
    boolean strict,
    Baseline.Outcome baseline) {
  /** A bundler deletes a call whatever it is passed, so these are judged without types. */
  private static final Set<PromiseKind> MARKS =
      Set.of(PromiseKind.PURE_MARK, PromiseKind.NO_SIDE_EFFECTS_MARK);

  /** Runs the modular checker's rules, or those that read the machine's results. */
  public static Check of(Analysis analysis, boolean modular, boolean strict) {
    FindingReader reader = read(analysis, modular);
    List<Finding> findings = reader.findings();
    if (analysis.canDropTypes()
        && MARKS.stream().anyMatch(mark -> !reader.claims(mark).isEmpty())) {
      findings = withMarksOf(analysis.again(Purpose.CHECK, false), findings);
    }
    Set<String> files = new HashSet<>();
    Relation sources = analysis.input("source_file");
    for (int row = 0; row < sources.size(); row++) {
      if (sources.text(row, 1).equals("target")) {
        files.add(sources.text(row, 0));
      }
    }
    return new Check(
        reader.promises(), findings, diagnostics(analysis), files, strict, Baseline.Outcome.NONE);
  }

  private static List<Finding> withMarksOf(Analysis untyped, List<Finding> typed) {
    FindingReader marks = read(untyped, false, List.of(Map.entry("promises", "marks")));
    List<Finding> findings = new ArrayList<>(typed);
    findings.removeIf(it -> MARKS.contains(it.promise()));
    // An effect that breaks a function's tag as well as its mark is told once.
    Set<Position> told =
        findings.stream()
            .filter(it -> it.promise() != PromiseKind.NONE)
            .map(Finding::position)
            .collect(Collectors.toSet());
    for (Finding finding : marks.findings()) {
      if (finding.promise() == PromiseKind.PURE_MARK
          || (MARKS.contains(finding.promise()) && !told.contains(finding.position()))) {
        findings.add(finding);
      }
    }
    findings.sort(FindingReader.SOURCE_ORDER);
    return findings;
  }

  static FindingReader read(Analysis analysis, boolean modular) {
    return read(analysis, modular, List.of());
  }

  private static FindingReader read(
      Analysis analysis, boolean modular, List<Map.Entry<String, String>> parameters) {
    RuleFiles rules = rules(analysis, modular, modular ? "modular.dl" : "check.dl");
    return new FindingReader(
        analysis.evaluate(rules, FindingReader.RELATIONS, parameters), analysis.input("site"));
  }

  static List<Diagnostic> diagnostics(Analysis analysis) {
    return ProgramReport.diagnostics(analysis, analysis.input("diagnostic"));
  }

  /** A file of {@code contracts/}, after the rules of the analysis unless it is modular. */
  static RuleFiles rules(Analysis analysis, boolean modular, String file) {
    if (analysis.isConcrete()) {
      throw new InputException(
          analysis.name() + ": these facts are of one concrete run, which proves no promise");
    }
    String root = "contracts/" + file;
    return modular
        ? analysis.analyzer().rules().alone(root)
        : analysis.analyzer().rules().program(root);
  }

  /** Whether any finding fails the check. */
  public boolean fails() {
    return findings.stream().anyMatch(finding -> finding.fails(strict));
  }

  /** The number of findings of a level that no comment excuses. */
  long count(Finding.Level level) {
    return findings.stream().filter(it -> it.level() == level && it.suppression() == null).count();
  }

  /** Whether every file that was to be checked could be read. */
  boolean isComplete() {
    return diagnostics.stream().noneMatch(it -> it.kind().equals(Diagnostic.UNREADABLE));
  }

  long suppressed() {
    return findings.stream().filter(finding -> finding.suppression() != null).count();
  }
}
