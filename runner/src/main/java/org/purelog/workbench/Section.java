package org.purelog.workbench;

import java.io.IOException;
import java.io.Writer;
import org.purelog.report.Plain;
import org.purelog.report.Table;

/** A table of a comparison, whose title may be empty. */
record Section(String title, Table table) {
  /** In CSV the title is a row of one cell. */
  void write(String format, Writer out) throws IOException {
    if (!title.isEmpty()) {
      switch (format) {
        case "csv" -> new Table(title).write(format, out);
        case "markdown" -> out.write("### " + Plain.markdown(title) + "\n\n");
        default -> out.write(Plain.text(title) + "\n");
      }
    }
    if (table.isEmpty() && !format.equals("csv")) {
      out.write("none\n");
    } else {
      table.write(format, out);
    }
  }
}
