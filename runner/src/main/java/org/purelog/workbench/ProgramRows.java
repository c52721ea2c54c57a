package org.purelog.workbench;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.purelog.report.Table;

/**
 * A comparison of programs that have nothing to do with each other. Each table holds them all, and
 * each row starts with its program and setting. A run is compared with its first setting only.
 */
public final class ProgramRows {
  private static final List<String> TITLES = List.of(Study.PROGRAM, "setting");

  private record Heading(String title, List<String> header) {}

  private final List<String> relations;
  private final String format;
  private final Measures measures = new Measures();
  private final Map<Heading, Spool> tables = new LinkedHashMap<>();

  public ProgramRows(List<String> relations, String format) {
    this.relations = relations;
    this.format = format;
  }

  /** Writes the measures, and then what differs. No program's runs are kept. */
  public void write(Iterator<List<Run>> programs, Writer out) throws IOException {
    try {
      while (programs.hasNext()) {
        add(programs.next());
      }
      new Section(format.equals("csv") ? "" : "Measures", measures.byRow(TITLES))
          .write(format, out);
      for (Map.Entry<Heading, Spool> table : tables.entrySet()) {
        Heading heading = table.getKey();
        out.write("\n");
        new Section(heading.title(), new Table(heading.header(), table.getValue()))
            .write(format, out);
      }
    } finally {
      for (Spool rows : tables.values()) {
        rows.close();
      }
    }
  }

  private void add(List<Run> runs) {
    for (Run run : runs) {
      String setting = run.setting() + (run.report().partial() ? " (partial)" : "");
      List<String> titles = List.of(run.report().name(), setting);
      Difference difference = run == runs.getFirst() ? null : new Difference(runs.getFirst(), run);
      measures.add(titles, run, difference, false);
      if (difference != null) {
        difference.sections(relations, format).forEach(section -> add(titles, section));
      }
    }
  }

  private void add(List<String> titles, Section section) {
    Heading heading = new Heading(section.title(), joined(TITLES, section.table().header()));
    Spool rows = tables.computeIfAbsent(heading, added -> new Spool());
    section.table().rows().forEach(row -> rows.add(joined(titles, row)));
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
