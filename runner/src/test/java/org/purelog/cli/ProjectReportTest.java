package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.purelog.cli.Cli.assertContains;

import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.purelog.report.Screen;

class ProjectReportTest extends CommandTest {
  @BeforeEach
  void writeProject() {
    write("src/util/log.mjs", "export function log() { console.log(1); }\n");
    write(
        "src/cart/index.mjs",
        """
        import { log } from "../util/log.mjs";
        import pay from "payments";
        export function open() { log(); }
        export function close() { log(); }
        export function charge() { pay.charge(); }
        export function refund() { pay.refund(); }
        export default () => 1;
        """);
  }

  @Test
  void aProjectIsGroupedByFileAndEndsWithItsCauses() {
    String report = squeezed(run("analyze src/cart/index.mjs src/util/log.mjs").output());
    assertContains(
        report,
        "src/util/log.mjs\n 1:8 log procedure does output (console.log) at line 1\n",
        "\n 7:16 default (cart/index.mjs) pure\n",
        "\nsrc/ pure observer procedure unreached\n cart/ 1 0 4 0\n util/ 0 0 1 0\n",
        "\n6 functions: 1 pure, 0 observer, 5 procedure, 0 unreached (open world)\n",
        "verdicts\n 3 functions src/util/log.mjs:1 does output (console.log).\n Leave the output",
        "\n 2 functions The module payments is unknown code.\n Install it");
    assertFalse(report.contains("\033"), report);
  }

  @Test
  void onlyListsSomeClassesAndStillCountsAll() {
    String report = run("analyze app.js --only pure,unreached").output();
    assertContains(report, "add", "unused", "4 functions: 1 pure, 1 observer");
    assertFalse(report.contains("bump") || report.contains("peek"), report);
    assertEquals(2, run("analyze app.js --only observer --format csv").output().lines().count());
    run("analyze app.js --only impure").assertFails(2, "--only takes", "'impure'");
  }

  @Test
  void aTerminalGetsItsWidthAndColour() {
    String report = shownOn(Screen.of(true, "60", Map.of()));
    assertContains(report, "\033[31mprocedure\033[0m", "\033[1msrc/cart/index.mjs\033[0m\n");
    String plain = shownOn(Screen.of(true, "60", Map.of("NO_COLOR", "1")));
    assertEquals(plain, report.replaceAll("\033\\[\\d+m", ""));
    assertTrue(
        plain.lines().filter(line -> line.startsWith("  ")).allMatch(line -> line.length() <= 60),
        plain);
  }

  @Test
  void theEnvironmentDecidesOnColourAndWidth() {
    assertEquals(new Screen(false, 100, false), Screen.of(false, "", Map.of("COLUMNS", "wide")));
    assertEquals(
        new Screen(false, 72, true),
        Screen.of(false, "", Map.of("FORCE_COLOR", "1", "COLUMNS", "72")));
    assertEquals(new Screen(true, 100, false), Screen.of(true, "0", Map.of("TERM", "dumb")));
  }

  private String shownOn(Screen screen) {
    StringWriter out = new StringWriter();
    Console console =
        new Console(
            directory, InputStream.nullInputStream(), out, new StringWriter(), false, screen);
    assertEquals(
        0, Main.run(List.of("analyze", "src/cart/index.mjs", "--engine=embedded"), console));
    return out.toString();
  }
}
