package org.purelog.workbench;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.purelog.report.Plain;
import org.purelog.report.Table;

/** A table of a comparison, whose title may be empty. */
public record Section(String title, Table table) {
  /** Writes the sections with an empty line between them. In CSV a title is a row of one cell. */
  public static void write(List<Section> sections, String format, Writer out) throws IOException {
    String gap = "";
    for (Section section : sections) {
      out.write(gap);
      gap = "\n";
      if (!section.title.isEmpty()) {
        switch (format) {
          case "csv" -> new Table(section.title).write(format, out);
          case "markdown" -> out.write("### " + Plain.markdown(section.title) + "\n\n");
          default -> out.write(Plain.text(section.title) + "\n");
        }
      }
      if (section.table.isEmpty() && !format.equals("csv")) {
        out.write("none\n");
      } else {
        section.table.write(format, out);
      }
    }
  }
}
