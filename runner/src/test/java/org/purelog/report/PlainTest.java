package org.purelog.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.purelog.source.Diagnostic;
import org.purelog.source.Position;

class PlainTest {
  @Test
  void whatATerminalObeysIsSpeltOut() {
    assertEquals(
        "a\\tb\\n\\u001b\\u009b\\u202e\\ud800é😀", Plain.text("a\tb\n\033\u009b\u202e\ud800é😀"));
  }

  @Test
  void formulasAreDefusedButNumbersStay() {
    for (String formula : List.of("=1", "+A1", "-1+1", "@SUM(1)", " =1", "\t1", "\n=1", "-")) {
      assertEquals("'" + formula, Plain.cell(formula));
    }
    assertEquals("-12.5", Plain.cell("-12.5"));
    assertEquals("a=b", Plain.cell("a=b"));
  }

  @Test
  void markdownGetsNoMarkup() {
    assertEquals("a\\|b \\<i> \\[x](y)", Plain.markdown("a|b <i> [x](y)"));
  }

  @Test
  void secondsAreRounded() {
    assertEquals("1.005", Plain.seconds(1_004_600_000));
  }

  @Test
  void numbersAlignToTheRight() throws IOException {
    Table table = new Table("name", "rows");
    table.add("a", "5");
    table.add("longer", "12");
    StringWriter out = new StringWriter();
    table.writeText(out);
    assertEquals("name    rows\na          5\nlonger    12\n", out.toString());
  }

  @Test
  void diagnosticsAreGroupedAndCut() throws IOException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (int line = 1; line <= 9; line++) {
      String message = "m" + Math.max(line, 3);
      diagnostics.add(new Diagnostic("merged", new Position("a.js", line, 1), message));
    }
    StringWriter brief = new StringWriter();
    DiagnosticReport.write(diagnostics, false, brief);
    List<String> lines = brief.toString().lines().toList();
    assertEquals("a.js:1:1: merged: m3 (and at 2 other places)", lines.getFirst());
    assertEquals("merged: 2 more; --verbose lists them", lines.get(5));
    StringWriter all = new StringWriter();
    DiagnosticReport.write(diagnostics, true, all);
    assertEquals(9, all.toString().lines().count());
  }
}
