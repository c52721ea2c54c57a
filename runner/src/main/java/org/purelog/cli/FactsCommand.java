package org.purelog.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Analyzer;
import org.purelog.analysis.Storage;
import org.purelog.facts.Relation;
import org.purelog.report.DiagnosticReport;
import org.purelog.report.Plain;
import org.purelog.report.ProgramReport;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;
import org.purelog.stored.FactWriter;

/** {@code purelog facts}. */
final class FactsCommand implements Command {
  private static final Option OUTPUT =
      Option.value("--output", "DIR", "A new or empty directory, or one that this command wrote.")
          .or("-o");

  @Override
  public String name() {
    return "facts";
  }

  @Override
  public String operands() {
    return "PATH... -o DIR";
  }

  @Override
  public String summary() {
    return "Store the relations, as files that Soufflé reads.";
  }

  @Override
  public String description() {
    return """
    Every command then takes DIR in place of the program, and skips the machine.

    Example:
      purelog facts node_modules/lodash-es -o lodash.facts
      purelog query lodash.facts -e 'purity(f, "observer")'
    """;
  }

  @Override
  public List<Option> options() {
    return AnalysisOptions.with(OUTPUT);
  }

  @Override
  public int run(CommandWords arguments, Console console, Monitor monitor) throws IOException {
    List<Path> paths = arguments.paths();
    Path output = arguments.path(OUTPUT);
    if (output == null) {
      throw arguments.usage("say where to write the facts, with -o DIR");
    }
    FactWriter writer = new FactWriter(output, console.directory());
    Analysis analysis =
        new Analyzer(AnalysisOptions.settings(arguments, console)).open(paths, monitor);
    List<Diagnostic> diagnostics =
        ProgramReport.diagnostics(analysis, analysis.input("diagnostic"));
    FactWriter.Content content = Storage.save(analysis, writer, monitor);
    long rows = 0;
    for (Relation relation : content.facts()) {
      rows += relation.size();
    }
    DiagnosticReport.write(diagnostics, arguments.has(AnalysisOptions.VERBOSE), console.err());
    console
        .err()
        .write(
            "Wrote "
                + Plain.count(rows, "row")
                + " of "
                + Plain.count(content.facts().size(), "relation")
                + " to "
                + Plain.text(output.toString())
                + "\n");
    return Command.outcome(diagnostics);
  }
}
