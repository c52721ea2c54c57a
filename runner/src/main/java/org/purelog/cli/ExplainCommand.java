package org.purelog.cli;

import java.io.IOException;
import java.util.List;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Analyzer;
import org.purelog.explain.DotGraph;
import org.purelog.explain.Explainer;
import org.purelog.explain.FunctionFinder;
import org.purelog.explain.JsonExplanation;
import org.purelog.explain.SourceLines;
import org.purelog.explain.TextExplanation;
import org.purelog.report.ProgramReport;
import org.purelog.report.Verdict;
import org.purelog.source.Monitor;

/** {@code purelog explain}. */
final class ExplainCommand implements Command {
  private static final Option FORMAT =
      Option.choice(
          "--format",
          "The form of the answer. dot draws the function's flow graph, for Graphviz.",
          "text",
          "json",
          "dot");
  private static final Option ALL =
      Option.flag("--all", "List every allocation and hidden write, not the first few.");

  @Override
  public String name() {
    return "explain";
  }

  @Override
  public String operands() {
    return "PATH... FUNCTION";
  }

  @Override
  public String summary() {
    return "Show why a function has its class.";
  }

  @Override
  public String description() {
    return """
    FUNCTION is NAME, FILE:NAME, FILE:LINE or FILE:LINE:COLUMN.

      procedure   the calls down to its effect, and where the object comes from
      observer    the read, the write and the second read
      pure        its writes, and the masks that hide each

    Examples:
      purelog explain app.js render
      purelog explain node_modules/semver classes/range.js:80
      purelog explain app.js render --format dot | dot -Tsvg > render.svg
    """;
  }

  @Override
  public List<Option> options() {
    return AnalysisOptions.with(FORMAT, ALL);
  }

  @Override
  public int run(CommandWords arguments, Console console, Monitor monitor) throws IOException {
    String format = arguments.choice(FORMAT);
    List<String> operands = arguments.operands();
    if (operands.size() < 2 || operands.getLast().isEmpty()) {
      throw arguments.usage("name a program, and then a function of it");
    }
    Analyzer analyzer = new Analyzer(AnalysisOptions.settings(arguments, console));
    Analysis analysis =
        analyzer.open(arguments.paths(operands.subList(0, operands.size() - 1)), monitor);
    Verdict verdict =
        new FunctionFinder(ProgramReport.withPromises(analysis).verdicts(), console.directory())
            .find(operands.getLast());
    SourceLines source = new SourceLines(console.directory());
    switch (format) {
      case "dot" -> new DotGraph(analysis, verdict, source).write(console.out());
      case "json" ->
          new JsonExplanation(source, console.out()).write(Explainer.explain(analysis, verdict));
      default ->
          new TextExplanation(source, arguments.has(ALL), console.out())
              .write(Explainer.explain(analysis, verdict));
    }
    console.out().flush();
    return QueryCommand.warn(analysis, arguments, console);
  }
}
