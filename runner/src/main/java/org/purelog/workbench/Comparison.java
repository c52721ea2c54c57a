package org.purelog.workbench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.purelog.report.Plain;
import org.purelog.report.Report;
import org.purelog.report.Table;
import org.purelog.report.Verdict;

/**
 * Runs side by side, and how each differs from its baseline. That is the same program under the
 * first setting or, if there is only one setting, the first program.
 */
public final class Comparison {
  private final List<Column> columns = new ArrayList<>();

  private record Column(String title, Run run, Map<String, String> judgements) {}

  private record Step(String title, Difference difference) {}

  private final List<Step> steps = new ArrayList<>();

  /** Compares runs, given by program and then by setting. */
  public Comparison(List<List<Run>> programs) {
    for (List<Run> settings : programs) {
      Run baseline = settings.size() > 1 ? settings.getFirst() : programs.getFirst().getFirst();
      for (Run run : settings) {
        String title = title(run, programs);
        Map<String, String> judgements = new LinkedHashMap<>();
        if (run != baseline) {
          Difference difference = new Difference(baseline, run);
          steps.add(new Step(title(baseline, programs) + " -> " + title, difference));
          if (difference.isJudged()) {
            for (String judgement : List.of(Difference.UNSOUND, Difference.IMPRECISE)) {
              judgements.put(judgement, Long.toString(difference.count(judgement)));
            }
          }
        }
        columns.add(new Column(title, run, judgements));
      }
    }
  }

  /**
   * For each run the verdicts, footprints and tuples that differ, and then the table of measures.
   * Scripts read CSV by position, so there the measures come first and the footprints last.
   */
  public List<Section> sections(List<String> relations, String format) {
    boolean csv = format.equals("csv");
    List<Section> sections = new ArrayList<>();
    List<Section> last = new ArrayList<>();
    for (Step step : steps) {
      if (step.difference().isRelated()) {
        Table verdicts =
            step.difference().movedVerdicts(csv ? Verdict::reason : Verdict::explanation);
        sections.add(new Section("Verdicts that moved: " + step.title(), verdicts));
        Table footprints = step.difference().movedFootprints();
        if (!footprints.isEmpty()) {
          (csv ? last : sections)
              .add(new Section("Footprints that moved: " + step.title(), footprints));
        }
      }
      for (String relation : new LinkedHashSet<>(relations)) {
        sections.add(
            new Section(
                "Tuples of " + relation + " that differ: " + step.title(),
                step.difference().tuples(relation)));
      }
    }
    sections.add(csv ? 0 : sections.size(), new Section(csv ? "" : "Measures", measures()));
    sections.addAll(last);
    return sections;
  }

  private Table measures() {
    List<String> header = new ArrayList<>(List.of("measure"));
    columns.forEach(column -> header.add(column.title()));
    Table table = new Table(header);
    addRows(table, "", column -> Map.of("functions", column.run().report().verdicts().size()));
    addRows(table, "", column -> Report.counts(column.run().report().verdicts()));
    addRows(table, "", Column::judgements);
    addRows(table, "seconds: ", column -> seconds(column.run()));
    addRows(table, "rows: ", column -> sizes(column.run()));
    return table;
  }

  private void addRows(Table table, String prefix, Function<Column, Map<String, ?>> measure) {
    List<Map<String, ?>> values = columns.stream().<Map<String, ?>>map(measure).toList();
    Set<String> names = new LinkedHashSet<>();
    values.forEach(column -> names.addAll(column.keySet()));
    for (String name : names) {
      List<String> row = new ArrayList<>(List.of(prefix + name));
      for (Map<String, ?> column : values) {
        Object value = column.get(name);
        row.add(value == null ? "" : value.toString());
      }
      table.add(row);
    }
  }

  private static Map<String, String> seconds(Run run) {
    Map<String, String> seconds = new LinkedHashMap<>();
    run.report().times().forEach((phase, time) -> seconds.put(phase, Plain.seconds(time)));
    return seconds;
  }

  private static Map<String, Integer> sizes(Run run) {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    run.relations().forEach((name, tuples) -> sizes.put(name, tuples.rows().size()));
    for (Map.Entry<String, Integer> size : run.report().sizes().entrySet()) {
      if (size.getValue() > 0) {
        sizes.putIfAbsent(size.getKey(), size.getValue());
      }
    }
    return sizes;
  }

  private static String title(Run run, List<List<Run>> programs) {
    String program = run.report().name();
    String title;
    if (programs.getFirst().size() == 1) {
      title = program;
    } else {
      title = programs.size() == 1 ? run.setting() : program + " [" + run.setting() + "]";
    }
    return run.report().partial() ? title + " (partial)" : title;
  }
}
