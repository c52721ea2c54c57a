package org.purelog.workbench;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.analysis.Analysis;
import org.purelog.engine.Declaration;
import org.purelog.engine.RuleFiles;
import org.purelog.facts.Facts;
import org.purelog.report.ProgramReport;
import org.purelog.source.Position;

/**
 * One program under one setting, reduced to what a comparison needs.
 *
 * @param relations those named for the comparison
 */
public record Run(
    String setting, boolean concrete, ProgramReport report, Map<String, Tuples> relations) {
  /** The rows of a relation, each id with its place in the source. */
  record Tuples(List<String> header, List<List<Labels.Label>> rows) {}

  /** Runs the rules. */
  public static Run of(String setting, Analysis analysis, List<String> relations) {
    RuleFiles rules = analysis.analyzer().rules().program();
    List<Declaration> named = Query.ofRelations(rules, relations).wanted();
    Set<String> wanted = new HashSet<>(ProgramReport.relationsOf(analysis));
    wanted.addAll(relations);
    Facts results = analysis.evaluate(wanted);
    Labels labels = new Labels(analysis);
    Map<String, Tuples> tuples = new LinkedHashMap<>();
    for (Declaration declaration : named) {
      Query.Answer answer = new Query.Answer(declaration, results.get(declaration.name()));
      tuples.put(
          declaration.name(), new Tuples(AnswerWriter.header(declaration), rows(answer, labels)));
    }
    return new Run(setting, analysis.isConcrete(), ProgramReport.of(analysis, results), tuples);
  }

  /** Nanoseconds in the rules, or in all the other phases. */
  long time(boolean rules) {
    long sum = 0;
    for (Map.Entry<String, Long> phase : report.times().entrySet()) {
      sum += phase.getKey().equals("rules") == rules ? phase.getValue() : 0;
    }
    return sum;
  }

  private static List<List<Labels.Label>> rows(Query.Answer answer, Labels labels) {
    List<List<Labels.Label>> rows = new ArrayList<>();
    for (int row = 0; row < answer.relation().size(); row++) {
      List<Labels.Label> cells = new ArrayList<>();
      for (int column = 0; column < answer.relation().columns().size(); column++) {
        Labels.Label label = labels.label(answer, row, column);
        cells.add(
            label != null
                ? label
                : new Labels.Label(
                    Labels.NO_CODE, Position.NONE, answer.relation().text(row, column)));
      }
      rows.add(cells);
    }
    return rows;
  }
}
