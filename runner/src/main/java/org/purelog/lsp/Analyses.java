package org.purelog.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Analyzer;
import org.purelog.analysis.Settings;
import org.purelog.contracts.Baseline;
import org.purelog.contracts.Check;
import org.purelog.contracts.Finding;
import org.purelog.contracts.OtherBuilds;
import org.purelog.extractor.Purpose;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.machine.MachineOptions;
import org.purelog.report.ProgramReport;
import org.purelog.report.Verdict;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;
import org.purelog.source.Position;

/**
 * The analyses of one snapshot of a program. Each takes a focus: none for the whole program, as the
 * command would run it, or some files, which are then analysed with only what they load.
 *
 * @param analyzers gives an analyzer that has its rules loaded
 */
record Analyses(Setup setup, Snapshot snapshot, Function<Settings, Analyzer> analyzers) {
  static final Set<Path> WHOLE = Set.of();

  /**
   * What {@code check} found.
   *
   * @param files those whose promises were checked
   * @param summarised whether the summaries judged them alone
   * @param impact null for a focus, and where the machine has given no calls
   */
  record Checked(
      Map<Path, List<Problem>> problems,
      Set<Path> files,
      boolean summarised,
      @Nullable Impact impact) {}

  /** A verdict of {@code analyze}. */
  record Judged(Span span, Verdict verdict, boolean provisional) {}

  /**
   * The strongest tag that can be proved of a function.
   *
   * @param slot the offsets of {@code function_slot}; empty if no tag is to be added
   */
  record Proved(Span span, String tag, List<String> assumes, List<Integer> slot) {}

  Checked check(Set<Path> focus, boolean summarised, Monitor monitor) {
    boolean modular = setup.modular();
    Settings settings = summarised ? withoutMachine(setup.check()) : setup.check();
    Analysis analysis =
        analyzer(settings, focus)
            .open(
                setup.paths(),
                modular ? Purpose.MODULAR : Purpose.CHECK,
                setup.required(),
                monitor);
    Check check = Check.of(analysis, modular, setup.strict());
    Set<Path> files = check.files().stream().map(this::file).collect(Collectors.toSet());
    if (focus.isEmpty() && !modular) {
      check = OtherBuilds.addTo(check, analysis, setup.paths(), monitor);
    }
    if (setup.baseline() != null) {
      check = Baseline.read(setup.baseline(), directory(), true, snapshot).applyTo(check);
    }
    Impact impact = focus.isEmpty() && !modular ? impact(analysis) : null;
    return new Checked(
        byFile(problems(check), Problem::place), files, analysis.isSummarised(), impact);
  }

  private static Settings withoutMachine(Settings settings) {
    return settings.withMachine(MachineOptions.DEFAULT.with(MachineOptions.Layers.SUMMARIES));
  }

  /** The verdicts of the summaries alone for a focus, and of the settings' layers for the whole. */
  Map<Path, List<Judged>> judge(Set<Path> focus, Monitor monitor) {
    Settings settings = focus.isEmpty() ? setup.analyze() : withoutMachine(setup.part());
    Analysis analysis = analyzer(settings, focus).open(setup.paths(), Purpose.CLASSES, monitor);
    List<Judged> judged = new ArrayList<>();
    for (Verdict verdict : ProgramReport.of(analysis).verdicts()) {
      FileOffset start = place(verdict.position());
      Span span = new Span(verdict.id(), start, start.text().offset(verdict.end()));
      judged.add(new Judged(span, verdict, !focus.isEmpty()));
    }
    return byFile(judged, it -> it.span().start());
  }

  /** The promises by file. */
  Map<Path, List<Proved>> prove(Set<Path> focus, Monitor monitor) {
    Settings settings = focus.isEmpty() ? setup.annotate() : setup.part();
    Analysis analysis = analyzer(settings, focus).open(setup.paths(), Purpose.INFERENCE, monitor);
    Facts results =
        analysis.evaluate(analysis.analyzer().rules().promises(), Set.of("promise", "assumes"));
    Map<Integer, List<String>> tags = texts(results.get("promise"));
    Map<Integer, List<String>> assumes = texts(results.get("assumes"));
    Map<Integer, List<Integer>> slots = new HashMap<>();
    Relation rows = analysis.input("function_slot");
    for (int row = 0; row < rows.size(); row++) {
      slots.put(rows.get(row, 0), List.of(rows.get(row, 2), rows.get(row, 3), rows.get(row, 4)));
    }
    slots.keySet().removeAll(promised(analysis));
    List<Proved> proved = new ArrayList<>();
    for (Span span : spans(analysis)) {
      proved.add(
          new Proved(
              span,
              String.join(" ", tags.getOrDefault(span.id(), List.of())),
              assumes.getOrDefault(span.id(), List.of()),
              slots.getOrDefault(span.id(), List.of())));
    }
    return byFile(proved, it -> it.span().start());
  }

  private Analyzer analyzer(Settings settings, Set<Path> focus) {
    return analyzers.apply(settings.withProject(settings.project().forEditor(snapshot, focus)));
  }

  private List<Problem> problems(Check check) {
    List<Problem> problems = new ArrayList<>();
    for (Finding finding : check.findings()) {
      if (finding.suppression() == null) {
        problems.add(problem(finding));
      }
    }
    for (Diagnostic diagnostic : check.diagnostics()) {
      if (diagnostic.kind().equals(Diagnostic.UNREADABLE)) {
        problems.add(Problem.note(place(diagnostic.position()), diagnostic.message()));
      }
    }
    return problems;
  }

  private Problem problem(Finding finding) {
    List<Problem.Link> chain =
        finding.flow().stream()
            .filter(step -> step.position().line() > 0)
            .map(step -> new Problem.Link(place(step.position()), step.text()))
            .toList();
    boolean unproved = finding.level() == Finding.Level.UNPROVED;
    return new Problem(
        place(finding.position()),
        finding.fails(setup.strict()) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        finding.level().name().toLowerCase(Locale.ROOT),
        (unproved ? "could not prove: " : "") + finding.message(),
        chain);
  }

  private Impact impact(Analysis analysis) {
    Impact impact = new Impact(spans(analysis), promised(analysis));
    if (analysis.isSummarised()) {
      // The machine has stopped, so only the summaries know of calls.
      impact.addStatements(analysis.input("stmt_call"), analysis.input("subroutine_code"));
    } else {
      impact.addCallGraph(analysis.evaluate(Set.of("call_graph")).get("call_graph"));
    }
    return impact;
  }

  private static Set<Integer> promised(Analysis analysis) {
    Set<Integer> functions = new HashSet<>();
    functions.addAll(ProgramReport.rowsById(analysis.input("annotation")).keySet());
    functions.addAll(ProgramReport.rowsById(analysis.input("local_parameter")).keySet());
    return functions;
  }

  private List<Span> spans(Analysis analysis) {
    Relation functions = analysis.input("function");
    Relation ends = analysis.input("function_end");
    Map<Integer, Integer> endRows = ProgramReport.rowsById(ends);
    List<Span> spans = new ArrayList<>();
    for (int row = 0; row < functions.size(); row++) {
      int id = functions.get(row, 0);
      FileOffset start = place(ProgramReport.position(functions, row, 2));
      Integer end = endRows.get(id);
      if (end != null) {
        Position last = new Position("", ends.get(end, 1), ends.get(end, 2));
        spans.add(new Span(id, start, start.text().offset(last)));
      }
    }
    return spans;
  }

  private static Map<Integer, List<String>> texts(Relation relation) {
    Map<Integer, List<String>> texts = new HashMap<>();
    for (int row = 0; row < relation.size(); row++) {
      texts
          .computeIfAbsent(relation.get(row, 0), id -> new ArrayList<>())
          .add(relation.text(row, 1));
    }
    return texts;
  }

  private static <T> Map<Path, List<T>> byFile(List<T> items, Function<T, FileOffset> place) {
    return items.stream().collect(Collectors.groupingBy(item -> place.apply(item).file()));
  }

  private FileOffset place(Position position) {
    Path file = file(position.file());
    Text text = snapshot.text(file);
    return new FileOffset(file, text, text.offset(position));
  }

  private Path file(String name) {
    return directory().resolve(name).normalize();
  }

  private Path directory() {
    return setup.check().directory();
  }
}
