package org.purelog.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.purelog.engine.check.Signature;
import org.purelog.engine.check.Strata.Stratum;
import org.purelog.engine.embedded.Relevance;
import org.purelog.engine.embedded.RowOrder;
import org.purelog.engine.souffle.Script;
import org.purelog.engine.souffle.SouffleMessages;
import org.purelog.engine.souffle.Workspace;
import org.purelog.engine.syntax.Refusal;
import org.purelog.facts.Column;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.facts.RelationFiles;
import org.purelog.source.InputException;
import org.purelog.source.LimitException;
import org.purelog.source.Monitor;
import org.purelog.source.SourceReader;

/**
 * Evaluates rules with Soufflé's interpreter. Of a program that passes the checker, Soufflé gets
 * only what is needed. Any other it gets whole, for it has the last word on what is valid.
 */
final class SouffleEngine implements Engine {
  /** With fewer input rows, threads cost as much as they save. */
  private static final long ROWS_FOR_THREADS = 200_000;

  private static final int MOST_THREADS = 4;

  private final Path executable;
  private final Path temporaryDirectory;

  SouffleEngine(Path executable, Path temporaryDirectory) {
    this.executable = executable;
    this.temporaryDirectory = temporaryDirectory;
  }

  @Override
  public String name() {
    return "souffle";
  }

  @Override
  public Facts evaluate(RuleFiles program, Facts input, Set<String> wanted, Monitor monitor) {
    LoadedRules rules = LoadedRules.of(program);
    InputException fault = rules.fault();
    List<String> names = rules.schema().results(wanted);
    Script script = new Script(rules.program());
    List<Signature> relations = new ArrayList<>();
    if (fault == null) {
      List<Stratum> needed = Relevance.of(rules.strata(), rules.results(wanted), input, monitor);
      script.keepOnly(needed);
      needed.forEach(stratum -> relations.addAll(stratum.relations()));
    } else {
      relations.addAll(rules.schema().relations());
    }
    try (Workspace workspace = new Workspace(temporaryDirectory)) {
      long size = 0;
      for (Signature relation : relations) {
        Relation rows = relation.inputIn(input);
        if (rows != null) {
          monitor.check();
          workspace.write(rows);
          size += rows.size();
          script.input(relation.name());
        }
      }
      names.forEach(script::output);
      // Beyond the checker's dialect, a result may depend on the order of evaluation.
      int threads =
          fault == null && size >= ROWS_FOR_THREADS
              ? Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors())
              : 1;
      Workspace.Outcome outcome = workspace.run(executable, script.text(), threads, monitor);
      try {
        SouffleMessages.check(outcome, script);
      } catch (InputException | LimitException rejection) {
        // Where both find a fault, the checker's message is the one that both engines give.
        throw fault == null || Refusal.is(fault) ? rejection : fault;
      }
      Facts results = new Facts(input.symbols());
      for (String name : names) {
        read(workspace.file(Script.outputFile(name)), name, rules, results, monitor);
      }
      for (Path file : wanted.isEmpty() ? workspace.componentOutputs() : List.<Path>of()) {
        String name = file.getFileName().toString().replaceFirst("\\.csv$", "");
        Facts unsorted = new Facts(input.symbols());
        sort(RelationFiles.read(file, name, columnsOf(file), unsorted), results, monitor);
      }
      return results;
    } catch (IOException failure) {
      throw new LimitException(
          "Soufflé's files in "
              + temporaryDirectory
              + " failed ("
              + SourceReader.describe(failure)
              + "); make room there, or use --engine embedded");
    }
  }

  private static void read(
      Path file, String name, LoadedRules rules, Facts results, Monitor monitor)
      throws IOException {
    if (!Files.exists(file)) {
      throw new LimitException("Soufflé wrote no result for " + name + "; is it version 2.5?");
    }
    Signature declared = rules.schema().find(name);
    List<Column> columns = declared == null ? RelationFiles.header(file) : declared.columns();
    Relation rows = RelationFiles.readQuoted(file, name, columns, new Facts(results.symbols()));
    sort(rows, results, monitor);
  }

  /** Only Soufflé knows the columns of a relation in a component, so they are taken for text. */
  private static List<Column> columnsOf(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      return IntStream.rangeClosed(1, lines.findFirst().orElse("").split("\t", -1).length)
          .mapToObj(number -> new Column("column" + number, Column.Type.SYMBOL))
          .toList();
    }
  }

  private static void sort(Relation rows, Facts results, Monitor monitor) {
    RowOrder.copy(rows, results.create(rows.name(), rows.columns()), results.symbols(), monitor);
  }
}
