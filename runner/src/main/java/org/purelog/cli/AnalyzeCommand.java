package org.purelog.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Analyzer;
import org.purelog.analysis.Outcome;
import org.purelog.explain.Chains;
import org.purelog.extractor.Purpose;
import org.purelog.facts.Facts;
import org.purelog.report.CsvReport;
import org.purelog.report.DiagnosticReport;
import org.purelog.report.HtmlReport;
import org.purelog.report.JsonReport;
import org.purelog.report.ProgramReport;
import org.purelog.report.Report;
import org.purelog.report.SarifLog;
import org.purelog.report.SarifReport;
import org.purelog.report.TestVerdicts;
import org.purelog.report.TextReport;
import org.purelog.report.Verdict;
import org.purelog.source.Monitor;

/** {@code purelog analyze}. */
final class AnalyzeCommand implements Command {
  private static final Option FORMAT =
      Option.choice("--format", "The form of the report.", "text", "json", "csv", "sarif", "html");
  private static final Option EACH =
      Option.flag("--each", "Take each PATH as a program of its own.");
  private static final Option ALL =
      Option.flag(
          "--all", "Show the functions of dependencies and tests too, in text, SARIF and HTML.");
  private static final Option ONLY =
      Option.of(
              Option.Kind.WORDS,
              "--only",
              "CLASS",
              "List only the functions of this class, or of several with commas between them.")
          .among(Verdict.CLASSES);
  private static final Option TIMINGS =
      Option.flag("--timings", "Print the time of each phase and the relations' sizes to stderr.");

  @Override
  public String name() {
    return "analyze";
  }

  @Override
  public String summary() {
    return "Give the class of every function.";
  }

  @Override
  public String description() {
    return """
      procedure   may write what existed before the call, do output, or run unknown code
      observer    no procedure, but may read state that changes, or the environment
      pure        neither; it may allocate, change what it allocated, and throw
      unreached   no execution calls it

    Examples:
      purelog analyze app.js
      purelog analyze node_modules/lodash-es --format json
      purelog analyze src --only procedure
      purelog analyze --each tests/*.js
    """;
  }

  @Override
  public List<Option> options() {
    return AnalysisOptions.with(FORMAT, EACH, ALL, ONLY, TIMINGS);
  }

  @Override
  public int run(CommandWords arguments, Console console, Monitor monitor) throws IOException {
    String format = arguments.choice(FORMAT);
    Set<String> only = only(arguments);
    List<Path> paths = arguments.paths();
    Analyzer analyzer = new Analyzer(AnalysisOptions.settings(arguments, console));
    List<ProgramReport> programs = new ArrayList<>();
    Map<Verdict, List<SarifLog.Step>> flows = Collections.synchronizedMap(new IdentityHashMap<>());
    FailedPrograms failed = new FailedPrograms();
    boolean tests = arguments.has(ALL) || format.equals("json") || format.equals("csv");
    Function<List<Path>, ProgramReport> analyse =
        program -> {
          ProgramReport report =
              read(analyzer.open(program, Purpose.CLASSES, monitor), format, flows);
          return tests ? TestVerdicts.addTo(report, analyzer, monitor) : report;
        };
    if (arguments.has(EACH)) {
      List<Outcome<ProgramReport>> outcomes =
          Outcome.ofEach(paths, path -> analyse.apply(List.of(path)), monitor);
      for (int at = 0; at < paths.size(); at++) {
        failed.sort(analyzer.nameOf(List.of(paths.get(at))), outcomes.get(at), programs);
      }
    } else {
      programs.add(analyse.apply(paths));
    }
    Report report = new Report(programs, failed.failures());
    if (format.equals("text")) {
      new TextReport(arguments.has(ALL), only, console.screen(), console.out()).write(report);
    } else {
      write(report.only(only), flows, format, arguments, console);
    }
    console.out().flush();
    DiagnosticReport.write(
        report.diagnostics(), arguments.has(AnalysisOptions.VERBOSE), console.err());
    for (ProgramReport program : programs) {
      if (!arguments.has(AnalysisOptions.WORLD) && !arguments.has(AnalysisOptions.CONCRETE)) {
        DiagnosticReport.suggestWorld(program, console.err());
      }
      if (arguments.has(TIMINGS)) {
        DiagnosticReport.writeTimings(program, console.err());
      }
    }
    return Math.max(failed.report(console), Command.outcome(report.diagnostics()));
  }

  private static Set<String> only(CommandWords arguments) {
    Set<String> classes = new HashSet<>();
    for (String list : arguments.texts(ONLY)) {
      for (String name : list.split(",", -1)) {
        if (!ONLY.choices().contains(name.strip())) {
          throw arguments.usage(
              "--only takes " + String.join(", ", ONLY.choices()) + ", not '" + name + "'");
        }
        classes.add(name.strip());
      }
    }
    return classes;
  }

  /** Runs the rules; for SARIF, also those that give the code flows. */
  private static ProgramReport read(
      Analysis analysis, String format, Map<Verdict, List<SarifLog.Step>> flows) {
    if (List.of("json", "csv", "html").contains(format)) {
      return ProgramReport.withPromises(analysis);
    } else if (!format.equals("sarif")) {
      return ProgramReport.of(analysis);
    }
    Set<String> wanted = ProgramReport.relationsOf(analysis);
    wanted.addAll(Chains.RELATIONS);
    Facts results = analysis.evaluate(Chains.program(analysis), wanted);
    ProgramReport report = ProgramReport.of(analysis, results);
    Chains chains = new Chains(analysis, results);
    report.verdicts().forEach(verdict -> flows.put(verdict, chains.flow(verdict)));
    return report;
  }

  private static void write(
      Report report,
      Map<Verdict, List<SarifLog.Step>> flows,
      String format,
      CommandWords arguments,
      Console console)
      throws IOException {
    switch (format) {
      case "json" -> JsonReport.write(report, console.out());
      case "csv" -> CsvReport.write(report, console.out());
      case "sarif" -> SarifReport.write(report, flows, arguments.has(ALL), console.out());
      default -> HtmlReport.write(report, console.directory(), arguments.has(ALL), console.out());
    }
  }
}
