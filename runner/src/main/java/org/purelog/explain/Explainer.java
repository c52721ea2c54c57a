package org.purelog.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.analysis.Analysis;
import org.purelog.engine.RuleFiles;
import org.purelog.explain.Explanation.Origin;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.report.ProgramReport;
import org.purelog.report.SchemeWords;
import org.purelog.report.Verdict;
import org.purelog.source.Position;

/** Runs the rules that explain one verdict. */
public final class Explainer {
  static final Comparator<Position> SOURCE_ORDER =
      Comparator.comparing(Position::file)
          .thenComparingInt(Position::line)
          .thenComparingInt(Position::column);

  private static final String SUMMARISED = "explained_by_summary";
  private static final String ORIGINS = "chain_origin";

  private Explainer() {}

  /** Explains a verdict of the analysis. */
  public static Explanation explain(Analysis analysis, Verdict verdict) {
    boolean concrete = analysis.isConcrete();
    boolean summarised = isSummarised(analysis, verdict);
    if (verdict.witnesses().isEmpty()) {
      boolean pure = verdict.purity().equals("pure") && !summarised;
      return new Explanation(
          verdict,
          concrete,
          summarised,
          List.of(),
          List.of(),
          pure ? new HiddenWrites(analysis, verdict).find() : List.of());
    }
    Set<String> wanted = new HashSet<>(Chains.RELATIONS);
    wanted.add(ORIGINS);
    RuleFiles program = analysis.analyzer().rules().program(Chains.FILE, "explain/unknown.dl");
    Facts results = analysis.evaluate(program, wanted, parameters(verdict));
    List<Origin> origins = new ArrayList<>();
    Relation rows = results.get(ORIGINS);
    for (int row = 0; !summarised && row < rows.size(); row++) {
      String text = SchemeWords.translator(analysis).apply(rows.text(row, 4));
      origins.add(new Origin(ProgramReport.position(rows, row, 1), text));
    }
    return new Explanation(
        verdict,
        concrete,
        summarised,
        new Chains(analysis, results).of(verdict),
        origins,
        List.of());
  }

  private static boolean isSummarised(Analysis analysis, Verdict verdict) {
    RuleFiles program = Chains.program(analysis);
    return analysis
            .evaluate(program, Set.of(SUMMARISED), parameters(verdict))
            .get(SUMMARISED)
            .size()
        > 0;
  }

  /** What tells the rules which function is asked about. */
  static List<Map.Entry<String, String>> parameters(Verdict verdict) {
    return List.of(Map.entry("function", Integer.toString(verdict.id())));
  }
}
