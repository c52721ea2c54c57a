package org.purelog.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.RuleSet;
import org.purelog.analysis.Storage;
import org.purelog.report.DiagnosticReport;
import org.purelog.report.ProgramReport;
import org.purelog.report.Verdict;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.stored.FactWriter;
import org.purelog.workbench.AnswerWriter;
import org.purelog.workbench.NamedQuery;
import org.purelog.workbench.Query;

/**
 * The facts of one program, in memory. Rules run when something is asked, so every method may throw
 * {@link PurelogException}. Calls from several threads take turns.
 */
public final class AnalyzedProgram {
  private final Analysis analysis;
  private final @Nullable Duration timeout;
  private @Nullable ProgramReport report;
  private final Map<FunctionVerdict, Promise> promises = new HashMap<>();

  AnalyzedProgram(Analysis analysis, @Nullable Duration timeout) {
    this.analysis = analysis;
    this.timeout = timeout;
  }

  /** Every function of the files analysed, dependencies included, in source order. */
  public List<FunctionVerdict> functions() {
    return run(monitor -> report().verdicts().stream().map(AnalyzedProgram::publish).toList());
  }

  /**
   * What one of the {@link #functions} can promise. The first call may analyse the program again.
   *
   * @throws IllegalArgumentException if the function is not this program's
   */
  public Promise promiseOf(FunctionVerdict function) {
    Promise promise = run(monitor -> promises()).get(function);
    if (promise == null) {
      throw new IllegalArgumentException(function + " is no function of this program");
    }
    return promise;
  }

  /** What was assumed or treated conservatively, each as a line for people. */
  public List<String> diagnostics() {
    return run(monitor -> report().diagnostics().stream().map(DiagnosticReport::line).toList());
  }

  /** Whether a concrete run reached its step limit, so that true classes may be higher. */
  public boolean isPartial() {
    return run(monitor -> report().partial());
  }

  /** The values of the variables of a conjunction, such as {@code purity(f, "observer")}. */
  public QueryResult query(String conjunction) {
    return answer(rules -> Query.ofConjunction(rules.program(), "query", conjunction), List.of())
        .getFirst();
  }

  /** The relations that a rule file marks as output, given rows for {@code query_parameter}. */
  public List<QueryResult> queryFile(Path file, Map<String, String> parameters) {
    Path resolved = analysis.analyzer().settings().directory().resolve(file);
    return answer(
        rules -> Query.read(rules.program(), resolved, file.toString(), List.of()),
        List.copyOf(parameters.entrySet()));
  }

  /** The answer of one of the queries that ship, given its parameters. */
  public List<QueryResult> queryNamed(String name, Map<String, String> parameters) {
    List<Map.Entry<String, String>> rows = List.copyOf(parameters.entrySet());
    return answer(rules -> NamedQuery.find(rules, name).bind(rules, rows, List.of()), rows);
  }

  /** Writes a directory of facts, which {@link Purelog#analyze} and every command then take. */
  public void saveFacts(Path directory) {
    Path workingDirectory = analysis.analyzer().settings().directory();
    run(monitor -> Storage.save(analysis, new FactWriter(directory, workingDirectory), monitor));
  }

  private List<QueryResult> answer(
      Function<RuleSet, Query> query, List<Map.Entry<String, String>> parameters) {
    return run(
        monitor ->
            query.apply(analysis.analyzer().rules()).answer(analysis, parameters).stream()
                .map(AnalyzedProgram::publish)
                .toList());
  }

  private synchronized <T> T run(Function<Monitor, T> work) {
    return Purelog.supervise(
        timeout,
        monitor -> {
          analysis.watchWith(monitor);
          return work.apply(monitor);
        });
  }

  private ProgramReport report() {
    if (report == null) {
      report = ProgramReport.of(analysis);
    }
    return report;
  }

  private Map<FunctionVerdict, Promise> promises() {
    if (promises.isEmpty()) {
      for (Verdict verdict : ProgramReport.withPromises(analysis).verdicts()) {
        promises.put(
            publish(verdict), new Promise(verdict.promise(), List.copyOf(verdict.assumes())));
      }
    }
    return promises;
  }

  private static QueryResult publish(Query.Answer answer) {
    AnswerWriter writer = new AnswerWriter("text", null);
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < answer.relation().size(); row++) {
      rows.add(List.copyOf(writer.cells(answer, row)));
    }
    return new QueryResult(
        answer.declaration().name(),
        List.copyOf(AnswerWriter.header(answer.declaration())),
        List.copyOf(rows));
  }

  private static FunctionVerdict publish(Verdict verdict) {
    return new FunctionVerdict(
        verdict.position().file(),
        verdict.position().line(),
        verdict.position().column(),
        verdict.name(),
        purity(verdict.purity()),
        purity(verdict.ifCallbacksPure()),
        verdict.explanation(),
        verdict.dependency());
  }

  private static Purity purity(String name) {
    if (!Verdict.CLASSES.contains(name)) {
      throw new InputException("the rules give a class of their own, " + name + "; use a query");
    }
    return Purity.valueOf(name.toUpperCase(Locale.ROOT));
  }
}
