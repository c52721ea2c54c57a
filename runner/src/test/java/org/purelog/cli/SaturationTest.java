package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A value with too many objects loses precision for itself, and for nothing else. */
class SaturationTest extends CommandTest {
  @BeforeEach
  void writeProgram() {
    write(
        "large.js",
        "const quiet = { size: 1, run() { return 1; } };\n"
            + "const apart = { size: 1, run() { return 2; } };\n"
            + "const all = [quiet, "
            + "{ size: 0, run: quiet.run },".repeat(100)
            + "];\n"
            + """
            const any = () => all[Math.floor(Math.random() * all.length)];
            function loud() { console.log("loud"); }
            function measure(item) { return item.size; }
            function runMember() { return quiet.run(); }
            function runOther() { return apart.run(); }
            measure(any());
            any().run = loud;
            runMember();
            runOther();
            """);
  }

  @Test
  void storeThroughAGroupReachesItsMembersAndNoOthers() {
    assertEquals(List.of("pure"), classOf("measure"));
    assertEquals(List.of("procedure"), classOf("runMember"));
    assertEquals(List.of("pure"), classOf("runOther"));
  }

  @Test
  void overflowIsAFactAndADiagnosticButNoUnknownCode() {
    assertEquals(List.of("class,4"), rows("saturated(_, extent, _, line, _)"));
    String report = run("analyze large.js --verbose").err();
    Cli.assertContains(report, "large.js:4:", "merged: a value with too many objects saturates");
    assertFalse(report.contains("unknown"), report);
  }

  @Test
  void runStopsEarlyOnlyIfUnknownCodeHoldsMuchOfTheHeap() {
    String functions =
        "const all = ["
            + "(n) => [1, n].map(String).concat([2]).slice(1).sort(),".repeat(1100)
            + "];";
    write("kept.js", functions + "for (const each of all) each(1);");
    write("lost.js", functions + "require('missing')(all);");
    assertFalse(run("analyze kept.js --verbose").err().contains("bound on work"));
    Cli.assertContains(run("analyze lost.js --verbose").err(), "bound on work");
  }

  private List<String> classOf(String name) {
    return rows("function(_f, \"" + name + "\", _, _, _), purity(_f, class)");
  }

  private List<String> rows(String query) {
    return run("query large.js --format csv -e", query).out().lines().skip(1).toList();
  }
}
