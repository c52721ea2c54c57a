package org.purelog.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Analyzer;
import org.purelog.contracts.Baseline;
import org.purelog.contracts.Check;
import org.purelog.contracts.CheckReport;
import org.purelog.contracts.OtherBuilds;
import org.purelog.extractor.Purpose;
import org.purelog.report.DiagnosticReport;
import org.purelog.source.Monitor;

/** {@code purelog check}. */
final class CheckCommand implements Command {
  private static final Option FORMAT =
      Option.choice("--format", "The form of the findings.", "text", "json", "csv", "sarif");
  static final Option STRICT = Option.flag("--strict", "Fail also on what could not be proved.");
  static final Option BASELINE =
      Option.of(
          Option.Kind.PATH, "--baseline", "FILE", "Fail only on findings that this file lacks.");
  private static final Option UPDATE_BASELINE =
      Option.flag("--update-baseline", "Write the present findings to the baseline.");

  @Override
  public String name() {
    return "check";
  }

  @Override
  public String summary() {
    return "Verify annotations, and the marks that bundlers trust.";
  }

  @Override
  public String description() {
    return """
      @nosideeffects   writes nothing that existed before the call, and does no output
      @pure            that, and depends on no changing state but its arguments and receiver
      @fresh           no side effects, and returns a new object
      @local NAME      changes only that parameter, or `this`, and what its @local fields hold

    It also audits /*#__PURE__*/, /*#__NO_SIDE_EFFECTS__*/ and "sideEffects" in package.json.
    The exit code is 1 on a violation. `// purelog-ignore: REASON` excuses a line.
    A promise must hold for any caller, so --concrete is refused.

    Examples:
      purelog check src
      purelog check src --modular --strict
      purelog check src --baseline purelog-baseline.json --update-baseline
      purelog check src --require '@pure *Reducer src/store'
      purelog check src --format sarif > purelog.sarif
    """;
  }

  @Override
  public List<Option> options() {
    return AnalysisOptions.with(
        FORMAT, STRICT, BASELINE, UPDATE_BASELINE, RequireOption.OPTION, ContractOptions.MODULAR);
  }

  @Override
  public int run(CommandWords arguments, Console console, Monitor monitor) throws IOException {
    String format = arguments.choice(FORMAT);
    boolean verbose = arguments.has(AnalysisOptions.VERBOSE);
    Baseline baseline = baseline(arguments, console);
    Check check = check(arguments, console, monitor);
    if (baseline != null) {
      if (arguments.has(UPDATE_BASELINE)) {
        console.err().write(baseline.update(check) + "\n");
      }
      check = baseline.applyTo(check);
    }
    switch (format) {
      case "json" -> CheckReport.json(check, console.out());
      case "csv" -> CheckReport.csv(check, console.out());
      case "sarif" -> CheckReport.sarif(check, verbose, console.out());
      default -> CheckReport.text(check, verbose, console.out());
    }
    console.out().flush();
    DiagnosticReport.write(check.diagnostics(), verbose, console.err());
    if (format.equals("csv")) {
      DiagnosticReport.write(check.baseline().stale(), true, console.err());
    }
    return Math.max(check.fails() ? VIOLATIONS : DONE, Command.outcome(check.diagnostics()));
  }

  /** The baseline is read first, so that a slip in it costs no analysis. */
  private static @Nullable Baseline baseline(CommandWords arguments, Console console) {
    Path path = arguments.path(BASELINE);
    if (path == null) {
      if (arguments.has(UPDATE_BASELINE)) {
        throw arguments.usage("--update-baseline needs --baseline FILE");
      }
      return null;
    }
    return Baseline.read(path, console.directory(), !arguments.has(UPDATE_BASELINE));
  }

  private static Check check(CommandWords arguments, Console console, Monitor monitor)
      throws IOException {
    Analysis analysis = ContractOptions.open(Purpose.CHECK, arguments, console, monitor);
    boolean modular = arguments.has(ContractOptions.MODULAR);
    Analyzer analyzer = analysis.analyzer();
    Check check = Check.of(analysis, modular, arguments.has(STRICT));
    return modular || analyzer.isStored(arguments.paths())
        ? check
        : OtherBuilds.addTo(check, analysis, arguments.paths(), monitor);
  }
}
