package org.purelog.workbench;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;

/**
 * Runs side by side, and how each differs from its baseline. That is the same program under the
 * first setting or, if there is only one setting, the first program.
 */
public final class Comparison {
  private final List<String> relations;
  private final String format;
  private final Measures measures = new Measures();

  public Comparison(List<String> relations, String format) {
    this.relations = relations;
    this.format = format;
  }

  /**
   * Writes for each run the verdicts, footprints and tuples that differ, and then the measures.
   * Scripts read CSV by position, so there the measures come first and the footprints last.
   *
   * @param programs at least one, each with a run for each setting; only the first is kept
   */
  public void write(Iterator<List<Run>> programs, Writer out) throws IOException {
    boolean csv = format.equals("csv");
    try (Spool moved = new Spool();
        Spool footprints = new Spool()) {
      List<Run> first = programs.next();
      boolean several = programs.hasNext();
      add(first, first, several, moved, csv ? footprints : moved);
      while (programs.hasNext()) {
        add(programs.next(), first, true, moved, csv ? footprints : moved);
      }
      Section measured = new Section(csv ? "" : "Measures", measures.byColumn());
      if (csv) {
        measured.write(format, out);
      }
      for (Spool sections : List.of(moved, footprints)) {
        for (List<String> section : sections) {
          out.write(csv ? "\n" + section.getFirst() : section.getFirst() + "\n");
        }
      }
      if (!csv) {
        measured.write(format, out);
      }
    }
  }

  private void add(List<Run> runs, List<Run> first, boolean several, Spool moved, Spool footprints)
      throws IOException {
    Run baseline = (runs.size() > 1 ? runs : first).getFirst();
    for (Run run : runs) {
      String title = title(run, runs.size(), several);
      Difference difference = run == baseline ? null : new Difference(baseline, run);
      measures.add(List.of(title), run, difference, true);
      if (difference != null) {
        String step = ": " + title(baseline, runs.size(), several) + " -> " + title;
        for (Section section : difference.sections(relations, format)) {
          StringWriter text = new StringWriter();
          new Section(section.title() + step, section.table()).write(format, text);
          (section.title().equals(Difference.FOOTPRINTS) ? footprints : moved)
              .add(List.of(text.toString()));
        }
      }
    }
  }

  private static String title(Run run, int settings, boolean severalPrograms) {
    String program = run.report().name();
    String title;
    if (settings == 1) {
      title = program;
    } else {
      title = severalPrograms ? program + " [" + run.setting() + "]" : run.setting();
    }
    return run.report().partial() ? title + " (partial)" : title;
  }
}
