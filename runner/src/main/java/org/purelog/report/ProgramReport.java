package org.purelog.report;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.analysis.Analysis;
import org.purelog.engine.Declaration;
import org.purelog.engine.Rules;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.source.Diagnostic;
import org.purelog.source.Position;

/**
 * The results for one program. It holds no facts, so that many can be kept.
 *
 * @param open whether the world was open
 * @param probed whether promises are known of the functions that no client can call, too
 * @param files how many were read, without the originals that source maps name
 * @param verdicts in source order
 * @param testFiles the files set aside as tests, which have verdicts only if {@link TestVerdicts}
 *     adds them
 * @param times nanoseconds by phase
 * @param sizes the rows of each relation that the extractor made
 */
public record ProgramReport(
    String name,
    boolean open,
    boolean probed,
    int files,
    List<Verdict> verdicts,
    List<Diagnostic> diagnostics,
    List<String> testFiles,
    Map<String, Long> times,
    Map<String, Integer> sizes) {
  /** The relations from which a report is made. */
  public static final Set<String> RELATIONS =
      Set.of("purity", "purity_if_callbacks_pure", "witness", "footprint", "diagnostic");

  /** The relations that add to a report. A user's own rules need not have them. */
  private static final Set<String> OPTIONAL =
      Set.of("cause", "cause_operand", "pure_but_for_names");

  /** Those that may cost a second analysis. */
  private static final Set<String> PROMISES = Set.of("promise", "assumes");

  /** Runs the rules, and reads their results. */
  public static ProgramReport of(Analysis analysis) {
    return of(analysis, analysis.evaluate(relationsOf(analysis)));
  }

  /** As {@link #of(Analysis)}, and each verdict has its promise and what it assumes. */
  public static ProgramReport withPromises(Analysis analysis) {
    Set<String> wanted = relationsOf(analysis);
    wanted.addAll(declared(analysis, PROMISES));
    return of(analysis, analysis.evaluate(wanted));
  }

  /** The {@link #RELATIONS}, and those of the optional ones that the rules declare. */
  public static Set<String> relationsOf(Analysis analysis) {
    Set<String> wanted = new HashSet<>(RELATIONS);
    wanted.addAll(declared(analysis, OPTIONAL));
    return wanted;
  }

  private static List<String> declared(Analysis analysis, Set<String> names) {
    return Rules.declarations(analysis.analyzer().rules().program()).stream()
        .map(Declaration::name)
        .filter(names::contains)
        .toList();
  }

  /** The same report, with only the functions of some classes. */
  ProgramReport only(Set<String> classes) {
    List<Verdict> kept =
        verdicts.stream().filter(verdict -> classes.contains(verdict.purity())).toList();
    return new ProgramReport(name, open, probed, files, kept, diagnostics, testFiles, times, sizes);
  }

  /** Reads results that hold at least {@link #RELATIONS}. */
  public static ProgramReport of(Analysis analysis, Facts results) {
    return new ProgramReport(
        analysis.name(),
        analysis.isOpen(),
        analysis.isProbed(),
        filesRead(analysis),
        VerdictReader.read(analysis, results),
        diagnostics(analysis, results.get("diagnostic")),
        analysis.testFiles(),
        analysis.times(),
        analysis.sizes());
  }

  /** Each file that was read has a body, which is code of its name. */
  private static int filesRead(Analysis analysis) {
    Int2IntOpenHashMap unmet = rowsById(analysis.input("source_file"));
    int listed = unmet.size();
    Relation code = analysis.input("code");
    for (int row = 0; row < code.size(); row++) {
      unmet.remove(code.get(row, 1));
    }
    return listed - unmet.size();
  }

  /** The warnings about stored facts, and the rows of the relation {@code diagnostic}. */
  public static List<Diagnostic> diagnostics(Analysis analysis, Relation relation) {
    List<Diagnostic> diagnostics = new ArrayList<>(analysis.warnings());
    for (int row = 0; row < relation.size(); row++) {
      diagnostics.add(
          new Diagnostic(relation.text(row, 0), position(relation, row, 1), relation.text(row, 4)));
    }
    return diagnostics;
  }

  /** Whether any of the diagnostics says that a concrete run was cut short. */
  public static boolean isPartial(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.kind().equals("partial")) {
        return true;
      }
    }
    return false;
  }

  /** The position in three columns: a file, a line and a column. */
  public static Position position(Relation relation, int row, int fileColumn) {
    return new Position(
        relation.text(row, fileColumn),
        relation.get(row, fileColumn + 1),
        relation.get(row, fileColumn + 2));
  }

  /** For each value of the first column a row that has it; -1 for any other value. */
  public static Int2IntOpenHashMap rowsById(Relation relation) {
    Int2IntOpenHashMap rows = new Int2IntOpenHashMap(relation.size());
    rows.defaultReturnValue(-1);
    for (int row = 0; row < relation.size(); row++) {
      rows.put(relation.get(row, 0), row);
    }
    return rows;
  }

  /** Whether a concrete run was cut short, so that the classes are lower bounds. */
  public boolean partial() {
    return isPartial(diagnostics);
  }
}
