package org.purelog.workbench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.purelog.report.Table;
import org.purelog.report.Verdict;

/** How one run differs from its baseline. */
final class Difference {
  /** A verdict that is lower than that of a concrete run. */
  static final String UNSOUND = "unsound";

  /** A verdict that is higher than that of a concrete run, of a function that ran. */
  static final String IMPRECISE = "imprecise";

  /** The title of the table of footprints. */
  static final String FOOTPRINTS = "Footprints that moved";

  private final Run baseline;
  private final Run run;
  private final Matching before;
  private final Matching after;

  /** A function in the baseline and in the run; it may be missing from one. */
  record Pair(Verdict function, @Nullable Verdict before, @Nullable Verdict after) {
    String classBefore() {
      return before == null ? "absent" : before.purity();
    }

    String classAfter() {
      return after == null ? "absent" : after.purity();
    }
  }

  Difference(Run baseline, Run run) {
    this.baseline = baseline;
    this.run = run;
    this.before = new Matching(baseline, baseline);
    this.after = new Matching(run, baseline);
  }

  List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    after
        .functions()
        .forEach((key, now) -> pairs.add(new Pair(now, before.functions().get(key), now)));
    before
        .functions()
        .forEach(
            (key, gone) -> {
              if (!after.functions().containsKey(key)) {
                pairs.add(new Pair(gone, gone, null));
              }
            });
    return pairs;
  }

  /** The tables of the verdicts, the footprints and the tuples of some relations that differ. */
  List<Section> sections(List<String> relations, String format) {
    List<Section> sections = new ArrayList<>();
    if (isRelated()) {
      Table verdicts = movedVerdicts(format.equals("csv") ? Verdict::reason : Verdict::explanation);
      sections.add(new Section("Verdicts that moved", verdicts));
      Table footprints = movedFootprints();
      if (!footprints.isEmpty()) {
        sections.add(new Section(FOOTPRINTS, footprints));
      }
    }
    for (String relation : new LinkedHashSet<>(relations)) {
      sections.add(new Section("Tuples of " + relation + " that differ", tuples(relation)));
    }
    return sections;
  }

  /** Whether these are versions of one program, so that a list of what moved says something. */
  private boolean isRelated() {
    long shared =
        after.functions().keySet().stream().filter(before.functions()::containsKey).count();
    return shared * 2 >= Math.min(before.functions().size(), after.functions().size());
  }

  /** Whether one side is the truth of a run, by which the other can be judged. */
  boolean isJudged() {
    return baseline.concrete() != run.concrete();
  }

  /** {@link #UNSOUND}, {@link #IMPRECISE} or nothing. */
  String judgement(Pair pair) {
    int truth =
        Verdict.CLASSES.indexOf(baseline.concrete() ? pair.classBefore() : pair.classAfter());
    int claim =
        Verdict.CLASSES.indexOf(baseline.concrete() ? pair.classAfter() : pair.classBefore());
    if (!isJudged() || truth <= 0 || claim < 0 || claim == truth) {
      return "";
    }
    return claim < truth ? UNSOUND : IMPRECISE;
  }

  long count(String judgement) {
    return pairs().stream().filter(pair -> judgement(pair).equals(judgement)).count();
  }

  /** The functions whose class is not the same. */
  private Table movedVerdicts(Function<Verdict, String> reason) {
    List<String> header = new ArrayList<>(List.of("position", "function", "before", "after"));
    header.add(isJudged() ? "judgement" : "reason");
    Table table = new Table(header);
    for (Pair pair : pairs()) {
      if (!pair.classBefore().equals(pair.classAfter())) {
        table.add(
            pair.function().position().toString(),
            pair.function().shownName(),
            pair.classBefore(),
            pair.classAfter(),
            isJudged() ? judgement(pair) : reason.apply(pair.function()));
      }
    }
    return table;
  }

  /**
   * The functions that keep their class, and write, call or read other things. A concrete run shows
   * only some of what a function may do, so it is not compared.
   */
  private Table movedFootprints() {
    Table table = new Table("position", "function", "class", "gained", "lost");
    for (Pair pair : isJudged() ? List.<Pair>of() : pairs()) {
      Verdict old = pair.before();
      Verdict now = pair.after();
      if (old != null
          && now != null
          && old.purity().equals(now.purity())
          && !old.footprint().equals(now.footprint())) {
        table.add(
            now.position().toString(),
            now.shownName(),
            now.purity(),
            beyond(now, old),
            beyond(old, now));
      }
    }
    return table;
  }

  private static String beyond(Verdict verdict, Verdict other) {
    return Verdict.inWords(
        verdict.footprint().stream()
            .filter(access -> !other.footprint().contains(access))
            .toList());
  }

  /** The rows of a relation that only one side has. */
  private Table tuples(String relation) {
    Run.Tuples none = new Run.Tuples(List.of(), List.of());
    Run.Tuples old = baseline.relations().getOrDefault(relation, none);
    Run.Tuples now = run.relations().getOrDefault(relation, none);
    List<String> header = new ArrayList<>(List.of("only"));
    header.addAll(now.header().size() >= old.header().size() ? now.header() : old.header());
    Table table = new Table(header);
    Map<List<String>, List<Labels.Label>> oldRows = keyed(old, before);
    Map<List<String>, List<Labels.Label>> newRows = keyed(now, after);
    addMissing("before", oldRows, newRows, table, header.size());
    addMissing("after", newRows, oldRows, table, header.size());
    return table;
  }

  private static Map<List<String>, List<Labels.Label>> keyed(Run.Tuples tuples, Matching matching) {
    Map<List<String>, List<Labels.Label>> rows = new LinkedHashMap<>();
    for (List<Labels.Label> row : tuples.rows()) {
      rows.put(row.stream().map(matching::key).toList(), row);
    }
    return rows;
  }

  private static void addMissing(
      String side,
      Map<List<String>, List<Labels.Label>> rows,
      Map<List<String>, List<Labels.Label>> others,
      Table table,
      int width) {
    rows.forEach(
        (key, row) -> {
          if (!others.containsKey(key)) {
            List<String> cells = new ArrayList<>(List.of(side));
            // Edited rules may have given the relation other columns.
            for (int column = 0; column < width - 1; column++) {
              cells.add(column < row.size() ? row.get(column).shown() : "");
            }
            table.add(cells);
          }
        });
  }
}
