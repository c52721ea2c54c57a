package org.purelog.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Analyzer;
import org.purelog.analysis.RuleSet;
import org.purelog.analysis.Schemas;
import org.purelog.engine.Declaration;
import org.purelog.engine.RuleFiles;
import org.purelog.engine.Rules;
import org.purelog.report.Plain;
import org.purelog.source.InputException;
import org.purelog.source.LimitException;
import org.purelog.workbench.Labels;
import org.purelog.workbench.NamedQuery;
import org.purelog.workbench.Query;

/** The prompt of {@code purelog query}. The timeout bounds the loading and each query alone. */
final class Prompt {
  private static final List<String> COMMANDS =
      List.of(":relations", ":queries", ":run", ":format", ":reset", ":help", ":quit");

  private static final String HELP =
      """
      purity(f, "observer")     a conjunction: prints the values of its variables
      .decl ..., a(x) :- ...    a declaration or a rule: kept for later queries
      :relations [TEXT]         the stable relations and yours, or all whose name holds TEXT
      :queries                  the queries that ship
      :run NAME|FILE [K=V...]   runs one of those, or a rule file
      :format FORMAT            text, json, csv or markdown
      :reset                    forgets your declarations and rules
      :quit                     leaves, as does Ctrl-D

      Tab completes a name. A line that ends with a comma or :- goes on. Ctrl-C stops a query.
      """;

  private final Analysis analysis;
  private final CommandWords arguments;
  private final Console console;
  private final RuleSet rules;
  private final Labels labels;
  private RuleFiles program;
  private String format;

  private Prompt(Analysis analysis, CommandWords arguments, Console console) {
    this.analysis = analysis;
    this.arguments = arguments;
    this.console = console;
    this.rules = analysis.analyzer().rules();
    this.labels = new Labels(analysis);
    this.program = rules.program();
    this.format = arguments.choice(QueryCommand.FORMAT);
  }

  /** Loads the program, answers until the input ends, and gives the exit code. */
  static int open(Analyzer analyzer, List<Path> paths, CommandWords arguments, Console console)
      throws IOException {
    Analysis analysis =
        Main.supervise(
            arguments,
            console,
            (guarded, supervisor) -> {
              Analysis opened = analyzer.open(paths, supervisor);
              opened.keepResults();
              return opened;
            });
    int code = QueryCommand.warn(analysis, arguments, console);
    console.err().flush();
    Prompt prompt = new Prompt(analysis, arguments, console);
    try (LineSource lines = LineSource.open(console, prompt::completions)) {
      return Math.max(code, prompt.converse(lines));
    }
  }

  /** A failure ends no session, but a script that met one does not exit with 0. */
  private int converse(LineSource lines) throws IOException {
    int code = Command.DONE;
    for (String entry = lines.entry(); entry != null; entry = lines.entry()) {
      String text = entry;
      if (text.strip().equals(":quit") || text.strip().equals(":q")) {
        break;
      }
      try {
        Main.supervise(
            arguments,
            console,
            (guarded, supervisor) -> {
              lines.onInterrupt(() -> supervisor.stop("interrupted"));
              analysis.watchWith(supervisor);
              answer(text, guarded);
              return text;
            });
      } catch (InputException | LimitException failure) {
        Main.report("", failure, console);
        code = lines.isTerminal() ? code : Math.max(code, Main.exitCode(failure));
      }
      console.out().flush();
    }
    return code;
  }

  private void answer(String entry, Console guarded) throws IOException {
    String text = entry.strip();
    if (text.startsWith(":")) {
      obey(CommandWords.split(text), guarded);
    } else if (Query.isRules(text)) {
      RuleFiles extended = Query.append(program, new RuleFiles.File("input", entry));
      Rules.check(extended);
      program = extended;
    } else if (!text.isEmpty() && !text.startsWith("//")) {
      print(Query.ofConjunction(program, "input", entry), List.of(), guarded);
    }
  }

  private void obey(List<String> words, Console guarded) throws IOException {
    String operand = words.size() > 1 ? words.get(1) : "";
    switch (words.getFirst()) {
      case ":help" -> guarded.out().write(HELP);
      case ":relations" -> describe(operand, guarded);
      case ":queries" -> NamedQuery.list(rules).writeText(guarded.out());
      case ":reset" -> program = rules.program();
      case ":format" ->
          format = arguments.with(List.of("--format=" + operand)).choice(QueryCommand.FORMAT);
      case ":run" -> {
        if (operand.isEmpty()) {
          throw new InputException(":run needs a file, or one of the names that :queries lists");
        }
        List<Map.Entry<String, String>> parameters =
            QueryCommand.parameters(words.subList(2, words.size()));
        Query query = QueryCommand.fileOrNamed(operand, rules, parameters, List.of(), console);
        print(query, parameters, guarded);
      }
      default ->
          throw new InputException("there is no command " + words.getFirst() + "; try :help");
    }
  }

  private void print(Query query, List<Map.Entry<String, String>> parameters, Console guarded)
      throws IOException {
    QueryCommand.print(
        query, analysis, parameters, QueryCommand.writer(format, arguments, labels), guarded);
  }

  private void describe(String fragment, Console guarded) throws IOException {
    for (Declaration declaration : Rules.declarations(program)) {
      boolean own = Query.isQuery(declaration.file());
      if (fragment.isEmpty()
          ? own || Schemas.isStable(declaration)
          : declaration.name().contains(fragment)) {
        String description = Plain.text(Schemas.description(declaration));
        guarded.out().write(Schemas.signature(declaration) + "\n");
        guarded.out().write(description.isEmpty() ? "" : "    " + description + "\n");
      }
    }
  }

  /** The words that may come next, after the text before the cursor. */
  private List<String> completions(String before) {
    if (before.startsWith(":run ")) {
      return List.copyOf(NamedQuery.all(rules).keySet());
    } else if (before.startsWith(":format ")) {
      return QueryCommand.FORMAT.choices();
    } else if (before.startsWith(":") && !before.contains(" ")) {
      return COMMANDS;
    }
    return Rules.declarations(program).stream().map(Declaration::name).toList();
  }
}
