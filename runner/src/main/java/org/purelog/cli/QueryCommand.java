package org.purelog.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Analyzer;
import org.purelog.analysis.RuleSet;
import org.purelog.engine.RuleFiles;
import org.purelog.report.DiagnosticReport;
import org.purelog.report.Plain;
import org.purelog.report.ProgramReport;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.workbench.AnswerWriter;
import org.purelog.workbench.Labels;
import org.purelog.workbench.NamedQuery;
import org.purelog.workbench.Query;
import org.purelog.workbench.Study;

/** {@code purelog query}. */
final class QueryCommand implements Command {
  static final Option FORMAT =
      Option.choice("--format", "The form of the answer.", "text", "json", "csv", "markdown");

  private static final Option EXPRESSION =
      Option.value("--expression", "TEXT", "A conjunction, whose variables are printed.").or("-e");
  private static final Option FILE =
      Option.value("--file", "FILE", "A rule file, whose .output relations are printed.").or("-f");
  private static final Option NAME =
      Option.value("--name", "NAME", "One of the queries that ship.").or("-n");
  private static final Option LIST = Option.flag("--list", "List the queries that ship.");
  private static final Option RELATION =
      Option.value("--relation", "NAME", "Print this relation. Repeatable.").or("-r");
  private static final Option PARAMETER =
      Option.value("--param", "NAME=VALUE", "A row of query_parameter. Repeatable.").or("-p");
  private static final Option EACH =
      Option.flag("--each", "Take each PATH as a program, as several directories of facts are.");
  private static final Option POSITIONS =
      Option.flag("--positions", "Show ids as source positions, as text and Markdown do anyway.");
  private static final Option IDS =
      Option.flag("--ids", "Show ids as numbers, as JSON and CSV do anyway.");

  @Override
  public String name() {
    return "query";
  }

  @Override
  public String summary() {
    return "Ask a question in Datalog.";
  }

  @Override
  public String description() {
    return """
    A query sees every relation without an include; `purelog rules --reference` describes them.
    Without -e, -f, -n or -r, this is a prompt that keeps the facts loaded. Several directories of
    facts are asked in turn, and each row starts with its program.

    Examples:
      purelog query app.js -e 'function(f, name, _, _, _), purity(f, "observer")'
      purelog query app.js -f mine.dl --format csv
      purelog query facts/* -n memoisable --format csv
      purelog query --list
    """;
  }

  @Override
  public List<Option> options() {
    return AnalysisOptions.with(
        EXPRESSION, FILE, NAME, LIST, RELATION, PARAMETER, EACH, FORMAT, POSITIONS, IDS);
  }

  @Override
  public boolean isInteractive(CommandWords arguments) {
    return questions(arguments) == 0 && !arguments.has(RELATION) && !arguments.has(LIST);
  }

  @Override
  public int run(CommandWords arguments, Console console, Monitor monitor) throws IOException {
    String format = arguments.choice(FORMAT);
    List<Map.Entry<String, String>> parameters = parameters(arguments.texts(PARAMETER));
    Analyzer analyzer = new Analyzer(AnalysisOptions.settings(arguments, console));
    if (arguments.has(LIST)) {
      if (format.equals("json")) {
        throw arguments.usage("--list prints text, csv or markdown");
      }
      NamedQuery.list(analyzer.rules()).write(format, console.out());
      return DONE;
    }
    List<Path> paths = arguments.paths();
    boolean each =
        arguments.has(EACH)
            || (paths.size() > 1
                && paths.stream().allMatch(path -> analyzer.isStored(List.of(path))));
    if (isInteractive(arguments)) {
      if (each) {
        throw arguments.usage("the prompt takes one program; ask several with -e, -f, -n or -r");
      }
      return Prompt.open(analyzer, paths, arguments, console);
    }
    // A slip in the query should not cost a run of the machine.
    Query query = query(arguments, analyzer.rulesFor(paths.getFirst()), parameters, console);
    if (each) {
      return askEach(query, parameters, analyzer, arguments, console, monitor);
    }
    Analysis analysis = analyzer.open(paths, monitor);
    print(query, analysis, parameters, writer(format, arguments, new Labels(analysis)), console);
    return warn(analysis, arguments, console);
  }

  /** One program's failure loses no other's rows. A hint is given if it holds for them all. */
  private static int askEach(
      Query query,
      List<Map.Entry<String, String>> parameters,
      Analyzer analyzer,
      CommandWords arguments,
      Console console,
      Monitor monitor)
      throws IOException {
    String format = arguments.choice(FORMAT);
    FailedPrograms failed = new FailedPrograms();
    ProgramWarnings warnings = new ProgramWarnings(arguments);
    RuleSet rules = analyzer.rulesFor(arguments.paths().getFirst());
    try (Study study = new Study(query, format)) {
      Iterator<List<String>> hinted =
          failed.inTurn(
              arguments.paths(),
              analyzer,
              path -> {
                Analysis analysis = analyzer.open(List.of(path), monitor);
                if (analysis.analyzer().rules() != rules) {
                  throw new InputException(
                      analysis.name()
                          + ": Java has rules of its own, so ask about it apart from other"
                          + " languages");
                }
                List<String> hints = new ArrayList<>();
                List<Query.Answer> answers = query.answer(analysis, parameters, hints);
                warnings.add(ProgramReport.diagnostics(analysis, analysis.input("diagnostic")));
                study.add(
                    analysis.name(), answers, writer(format, arguments, new Labels(analysis)));
                return hints;
              });
      if (hinted.hasNext()) {
        List<String> hints = hinted.next();
        hinted.forEachRemaining(hints::retainAll);
        study.write(console.out());
        printHints(hints, console);
      }
    }
    return Math.max(warnings.report(console), failed.report(console));
  }

  /** Writes the answer, and then any hints about the question. */
  static void print(
      Query query,
      Analysis analysis,
      List<Map.Entry<String, String>> parameters,
      AnswerWriter writer,
      Console console)
      throws IOException {
    List<String> hints = new ArrayList<>();
    writer.write(query.answer(analysis, parameters, hints), console.out());
    printHints(hints, console);
  }

  private static void printHints(List<String> hints, Console console) throws IOException {
    console.out().flush();
    for (String hint : hints) {
      console.err().write(Plain.text(hint) + "\n");
    }
    console.err().flush();
  }

  /** Writes the diagnostics, and gives the exit code. */
  static int warn(Analysis analysis, CommandWords arguments, Console console) throws IOException {
    List<Diagnostic> diagnostics =
        ProgramReport.diagnostics(analysis, analysis.input("diagnostic"));
    DiagnosticReport.write(diagnostics, arguments.has(AnalysisOptions.VERBOSE), console.err());
    return Command.outcome(diagnostics);
  }

  static AnswerWriter writer(String format, CommandWords arguments, Labels labels) {
    boolean forPeople = format.equals("text") || format.equals("markdown");
    boolean positions = arguments.has(POSITIONS) || (forPeople && !arguments.has(IDS));
    return new AnswerWriter(format, positions ? labels : null);
  }

  static List<Map.Entry<String, String>> parameters(List<String> words) {
    List<Map.Entry<String, String>> parameters = new ArrayList<>();
    for (String word : words) {
      int equals = word.indexOf('=');
      if (equals <= 0) {
        throw new InputException("a parameter is NAME=VALUE, not '" + word + "'");
      }
      parameters.add(Map.entry(word.substring(0, equals), word.substring(equals + 1)));
    }
    return parameters;
  }

  /** A rule file or, if there is no such file, the query of that name. */
  static Query fileOrNamed(
      String name,
      RuleSet rules,
      List<Map.Entry<String, String>> parameters,
      List<String> relations,
      Console console) {
    Path file = console.directory().resolve(name);
    if (!Files.isRegularFile(file) && NamedQuery.all(rules).containsKey(name)) {
      return NamedQuery.find(rules, name).bind(rules, parameters, relations);
    }
    return Query.read(rules.program(), file, name, relations);
  }

  private static Query query(
      CommandWords arguments,
      RuleSet rules,
      List<Map.Entry<String, String>> parameters,
      Console console) {
    if (questions(arguments) > 1) {
      throw arguments.usage("give one of -e, -f and -n, once");
    }
    List<String> relations = arguments.texts(RELATION);
    String expression = arguments.text(EXPRESSION);
    String file = arguments.text(FILE);
    String name = arguments.text(NAME);
    if (file != null) {
      return fileOrNamed(file, rules, parameters, relations, console);
    } else if (name != null) {
      return NamedQuery.find(rules, name).bind(rules, parameters, relations);
    } else if (expression == null) {
      return Query.ofRelations(rules.program(), relations);
    } else if (Query.isRules(expression)) {
      return Query.ofFile(rules.program(), new RuleFiles.File("-e", expression), relations);
    } else if (!relations.isEmpty()) {
      throw arguments.usage("a conjunction has one answer, so --relation has nothing to choose");
    }
    return Query.ofConjunction(rules.program(), "-e", expression);
  }

  private static int questions(CommandWords arguments) {
    return arguments.texts(EXPRESSION).size()
        + arguments.texts(FILE).size()
        + arguments.texts(NAME).size();
  }
}
