package org.purelog.cli;

import java.io.IOException;
import java.util.List;
import org.purelog.contracts.Check;
import org.purelog.contracts.CheckReport;
import org.purelog.extractor.Purpose;
import org.purelog.report.DiagnosticReport;
import org.purelog.source.Monitor;

/** {@code purelog check}. */
final class CheckCommand implements Command {
  private static final Option FORMAT =
      Option.choice("--format", "The form of the findings.", "text", "json", "csv", "sarif");
  private static final Option STRICT =
      Option.flag("--strict", "Fail also on what could not be proved.");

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
      purelog check src --format sarif > purelog.sarif
    """;
  }

  @Override
  public List<Option> options() {
    return AnalysisOptions.with(FORMAT, STRICT, ContractOptions.MODULAR);
  }

  @Override
  public int run(Arguments arguments, Console console, Monitor monitor) throws IOException {
    String format = arguments.choice(FORMAT);
    boolean verbose = arguments.has(AnalysisOptions.VERBOSE);
    Check check =
        Check.of(
            ContractOptions.open(Purpose.CHECK, arguments, console, monitor),
            arguments.has(ContractOptions.MODULAR),
            arguments.has(STRICT));
    switch (format) {
      case "json" -> CheckReport.json(check, console.out());
      case "csv" -> CheckReport.csv(check, console.out());
      case "sarif" -> CheckReport.sarif(check, verbose, console.out());
      default -> CheckReport.text(check, verbose, console.out());
    }
    console.out().flush();
    DiagnosticReport.write(check.diagnostics(), verbose, console.err());
    return Math.max(check.fails() ? VIOLATIONS : DONE, Command.outcome(check.diagnostics()));
  }
}
