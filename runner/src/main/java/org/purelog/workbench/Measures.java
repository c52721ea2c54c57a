package org.purelog.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.purelog.report.Plain;
import org.purelog.report.Report;
import org.purelog.report.Table;

/** The counts, times and sizes of the runs of a comparison, which is all that it keeps of them. */
final class Measures {
  /** The kinds of measure, in the order in which they are shown. */
  private enum Kind {
    CLASSES,
    JUDGEMENTS,
    SECONDS,
    ROWS
  }

  private record Name(Kind kind, String text) {}

  private record Measured(List<String> titles, Map<Name, String> values) {}

  private final Map<Name, Name> names = new LinkedHashMap<>();
  private final List<Measured> runs = new ArrayList<>();

  /**
   * Takes the measures of a run.
   *
   * @param titles the cells that name it
   * @param difference from its baseline, unless it is one
   * @param inputs whether to count the rows of the extractor's relations too
   */
  void add(List<String> titles, Run run, @Nullable Difference difference, boolean inputs) {
    runs.add(new Measured(titles, new LinkedHashMap<>()));
    put(Kind.CLASSES, "functions", run.report().verdicts().size());
    Report.counts(run.report().verdicts()).forEach((name, count) -> put(Kind.CLASSES, name, count));
    if (difference != null && difference.isJudged()) {
      for (String judgement : List.of(Difference.UNSOUND, Difference.IMPRECISE)) {
        put(Kind.JUDGEMENTS, judgement, difference.count(judgement));
      }
    }
    run.report()
        .times()
        .forEach((phase, time) -> put(Kind.SECONDS, "seconds: " + phase, Plain.seconds(time)));
    run.relations()
        .forEach((name, tuples) -> put(Kind.ROWS, "rows: " + name, tuples.rows().size()));
    for (Map.Entry<String, Integer> size : run.report().sizes().entrySet()) {
      if (inputs && size.getValue() > 0) {
        put(Kind.ROWS, "rows: " + size.getKey(), size.getValue());
      }
    }
  }

  /** The table with a column for each run. */
  Table byColumn() {
    List<String> header = new ArrayList<>(List.of("measure"));
    runs.forEach(run -> header.addAll(run.titles()));
    Table table = new Table(header);
    for (Name name : inOrder()) {
      List<String> row = new ArrayList<>(List.of(name.text()));
      runs.forEach(run -> row.add(run.values().getOrDefault(name, "")));
      table.add(row);
    }
    return table;
  }

  /** The table with a row for each run, given the header of its titles. */
  Table byRow(List<String> titles) {
    List<Name> shown = inOrder();
    Table table =
        new Table(Stream.concat(titles.stream(), shown.stream().map(Name::text)).toList());
    for (Measured run : runs) {
      List<String> row = new ArrayList<>(run.titles());
      shown.forEach(name -> row.add(run.values().getOrDefault(name, "")));
      table.add(row);
    }
    return table;
  }

  private void put(Kind kind, String text, Object value) {
    Name name = names.computeIfAbsent(new Name(kind, text), added -> added);
    runs.getLast().values().putIfAbsent(name, value.toString());
  }

  private List<Name> inOrder() {
    return names.keySet().stream().sorted(Comparator.comparing(Name::kind)).toList();
  }
}
