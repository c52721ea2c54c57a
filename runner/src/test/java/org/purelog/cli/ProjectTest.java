package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.purelog.cli.Cli.assertContains;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the commands make of a directory with tests and faulty files. */
class ProjectTest extends CommandTest {
  @Test
  void testsAreListedApartAndChangeNoVerdict() {
    write("p/twice.mjs", "export const one = () => Math.abs(1);");
    write(
        "p/twice.test.mjs",
        "import { one } from './twice.mjs';\n"
            + "Math.abs = function spy() { console.log(1); };\n"
            + "Math.abs(one());");
    write("p/test/broken.js", "(");
    List<String> rows = run("analyze p --format csv").output().lines().skip(1).toList();
    assertEquals(
        List.of("one pure false", "spy procedure true"),
        rows.stream()
            .map(row -> row.split(","))
            .map(row -> row[3] + " " + row[4] + " " + row[11])
            .toList());
    String text = run("analyze p").output();
    assertContains(text, "1 function: 1 pure", "Not shown: 2 test files");
    assertFalse(run("annotate p").output().contains("test"));
  }

  @Test
  void faultInFileOfGuessedEncodingKeepsItsPosition() throws IOException {
    Files.write(
        directory.resolve("bad.js"), "let = = 1; // é".getBytes(StandardCharsets.ISO_8859_1));
    run("analyze .").assertFails(2, "bad.js:1:7: unreadable: syntax error");
  }

  @Test
  void faultyFileSetsTheExitCodeAndCostsNoOtherResult() {
    write("bad.js", "let = = 1;");
    for (String command : List.of("analyze .", "check .", "annotate .", "explain . add")) {
      run(command).assertFails(2, "bad.js:1:7: unreadable: syntax error");
    }
    assertContains(squeezed(run("analyze .").out()), "add pure");
    write("sub/purelog.json", "{\"exclude\": [\"/x.js\"]}");
    write("sub/x.js", "(");
    write("sub/deep/x.js", "function kept() {}");
    assertContains(run("analyze sub").output(), "kept");
  }
}
