package org.purelog.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Analyzer;
import org.purelog.analysis.Settings;
import org.purelog.extractor.Purpose;
import org.purelog.source.Monitor;
import org.purelog.workbench.Comparison;
import org.purelog.workbench.PaperTable;
import org.purelog.workbench.PaperTable.Variant;
import org.purelog.workbench.ProgramRows;
import org.purelog.workbench.Query;
import org.purelog.workbench.Run;

/** {@code purelog compare}. */
final class CompareCommand implements Command {
  private static final Option FORMAT =
      Option.choice("--format", "The form of the tables.", "text", "markdown", "csv");
  private static final Option SETTING =
      Option.value("--setting", "OPTIONS", "A setting to compare, as one word. Repeatable.")
          .or("-s");
  private static final Option RELATION =
      Option.value(
              "--relation", "NAME", "Show the tuples of this relation that differ. Repeatable.")
          .or("-r");
  private static final Option EACH =
      Option.flag("--each", "Give each program rows of its own, and compare it with no other.");
  private static final Option TABLE =
      Option.choice(
          "--table",
          "An experiment of the papers. 2: concrete against abstract. 3: without and with"
              + " freshness. 4: times. 8.11: as 2, and how many ran. masks: one mask after"
              + " another.",
          "2",
          "3",
          "4",
          "8.11",
          "masks");

  /** With more programs than this, a column for each is hard to read. */
  private static final int READABLE_COLUMNS = 8;

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public String summary() {
    return "Set programs, settings or rules side by side.";
  }

  @Override
  public String description() {
    return """
    Each PATH is a program, and runs under each setting. Every --setting and every --rules is one
    setting; one alone is compared with the defaults. --concrete adds a concrete run, by which the
    others are judged. Any other option holds for all runs.

    Examples:
      purelog compare old/lib.js new/lib.js --relation footprint
      purelog compare app.js --rules my-rules
      purelog compare app.js --concrete -s '--context 0' -s '--heap recency'
      purelog compare --each facts/* --format csv
      purelog compare programs/*.js --table 3 --format markdown
    """;
  }

  @Override
  public List<Option> options() {
    return AnalysisOptions.with(SETTING, RELATION, EACH, TABLE, FORMAT);
  }

  @Override
  public boolean takesOptionsAsValues() {
    return true;
  }

  @Override
  public int run(CommandWords arguments, Console console, Monitor monitor) throws IOException {
    String format = arguments.choice(FORMAT);
    List<Path> paths = arguments.paths();
    List<String> relations = arguments.texts(RELATION);
    PaperTable table = arguments.has(TABLE) ? table(arguments) : null;
    List<Variant> variants =
        table == null ? variants(arguments, console) : table.variants(settings(arguments, console));
    if (paths.size() == 1 && variants.size() == 1 && !arguments.has(EACH)) {
      throw arguments.usage(
          "nothing to compare with: add a PATH, --setting, --rules, --concrete or --table");
    }
    List<Analyzer> analyzers = new ArrayList<>();
    for (Variant variant : variants) {
      analyzers.add(new Analyzer(variant.settings()));
      // Refuses an unknown relation before any work.
      Query.ofRelations(analyzers.getLast().rulesFor(paths.getFirst()).program(), relations);
    }
    FailedPrograms failed = new FailedPrograms();
    ProgramWarnings warnings = new ProgramWarnings(arguments);
    // One at a time, so that the times mean something.
    Iterator<List<Run>> programs =
        failed.inTurn(
            paths,
            analyzers.getFirst(),
            path -> {
              List<Run> runs = runAll(path, variants, analyzers, arguments, monitor);
              runs.forEach(run -> warnings.add(run.report().diagnostics()));
              return runs;
            });
    if (programs.hasNext()) {
      if (table != null) {
        table.table(variants, programs).write(format, console.out());
      } else if (arguments.has(EACH)) {
        new ProgramRows(relations, format).write(programs, console.out());
      } else {
        new Comparison(relations, format).write(programs, console.out());
      }
    }
    console.out().flush();
    if (table == null && !arguments.has(EACH) && paths.size() > READABLE_COLUMNS) {
      console.err().write("hint: --each gives each program a row in place of a column\n");
    }
    return Math.max(warnings.report(console), failed.report(console));
  }

  /** Runs the machine once for all the settings that differ only in their rules. */
  private static List<Run> runAll(
      Path path,
      List<Variant> variants,
      List<Analyzer> analyzers,
      CommandWords arguments,
      Monitor monitor) {
    List<Run> runs = new ArrayList<>();
    Purpose purpose = arguments.has(RELATION) ? Purpose.QUERIES : Purpose.CLASSES;
    Analysis analysis = null;
    for (int index = 0; index < variants.size(); index++) {
      Analyzer analyzer = analyzers.get(index);
      analysis =
          analysis != null && analysis.analyzer().settings().extractsLike(analyzer.settings())
              ? analysis.under(analyzer)
              : analyzer.open(List.of(path), purpose, monitor);
      if (!arguments.has(TABLE) && !arguments.has(EACH)) {
        analysis.exportAll();
      }
      runs.add(Run.of(variants.get(index).name(), analysis, arguments.texts(RELATION)));
    }
    return runs;
  }

  private static PaperTable table(CommandWords arguments) {
    if (arguments.has(SETTING) || arguments.has(RELATION)) {
      throw arguments.usage(
          "--table has settings of its own, and takes no --setting or --relation");
    }
    return PaperTable.values()[TABLE.choices().indexOf(arguments.choice(TABLE))];
  }

  private static List<Variant> variants(CommandWords arguments, Console console) {
    CommandWords shared = arguments.without(AnalysisOptions.CONCRETE, AnalysisOptions.RULES);
    List<Variant> variants = new ArrayList<>();
    for (String directory : arguments.texts(AnalysisOptions.RULES)) {
      CommandWords own = shared.with(List.of("--rules=" + directory));
      variants.add(new Variant(directory, settings(own, console)));
    }
    for (String setting : arguments.texts(SETTING)) {
      CommandWords own = shared.with(CommandWords.split(setting));
      if (!own.operands().equals(shared.operands())) {
        throw arguments.usage(
            "a setting holds options, as in -s '--context 1', not '" + setting + "'");
      }
      // A cell that starts with a dash would pass for a formula.
      String name = setting.isBlank() ? "default" : setting.strip().replaceAll("(^| )--", "$1");
      variants.add(new Variant(name, settings(own, console)));
    }
    if (variants.size() < 2) {
      variants.addFirst(new Variant("default", settings(shared, console)));
    }
    if (arguments.has(AnalysisOptions.CONCRETE)) {
      variants.addFirst(
          new Variant("concrete", settings(shared.with(List.of("--concrete")), console)));
    }
    return variants;
  }

  /** Stored facts of an earlier version are just what one compares with. */
  private static Settings settings(CommandWords arguments, Console console) {
    return AnalysisOptions.settings(arguments.with(List.of("--allow-stale")), console);
  }
}
