package org.purelog.explain;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.UnaryOperator;
import org.purelog.analysis.Analysis;
import org.purelog.facts.Relation;
import org.purelog.report.ProgramReport;
import org.purelog.report.SchemeWords;
import org.purelog.source.Position;

/** Where each site is, and in which code. */
final class Sites {
  /** Rewords an action for the program's language. */
  final UnaryOperator<String> words;

  private final Relation sites;
  private final Relation codes;
  private final Int2IntOpenHashMap siteRows;
  private final Int2IntOpenHashMap codeRows;

  Sites(Analysis analysis) {
    words = SchemeWords.translator(analysis);
    sites = analysis.input("site");
    codes = analysis.input("code");
    siteRows = ProgramReport.rowsById(sites);
    codeRows = ProgramReport.rowsById(codes);
  }

  Position position(int site) {
    int row = siteRows.get(site);
    return row < 0 ? Position.NONE : ProgramReport.position(sites, row, 2);
  }

  /** The id of the site's code; negative if there is no such site. */
  int code(int site) {
    int row = siteRows.get(site);
    return row < 0 ? row : sites.get(row, 1);
  }

  /** Whether the site is in the model of a built-in, or is none at all. */
  boolean isHidden(int site) {
    int row = codeRows.get(code(site));
    return row < 0 || codes.text(row, 3).equals("models");
  }

  Explanation.Step step(int site, String action, String from) {
    int row = codeRows.get(code(site));
    String name = row < 0 ? "" : codes.text(row, 1);
    Position position = position(site);
    String shown =
        name.isEmpty() ? "(anonymous)" : name.equals(position.file()) ? "the top level" : name;
    return new Explanation.Step(position, shown, words.apply(action), from);
  }
}
