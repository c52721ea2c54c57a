package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.purelog.cli.Cli.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RulesCommandTest extends CommandTest {
  @Test
  void theCopyGivesTheSameResults() throws IOException {
    run("rules mine").output();
    assertEquals(Files.readString(Path.of("../rules/purelog.dl")), read("mine/purelog.dl"));
    assertEquals(run("analyze app.js").output(), run("analyze app.js --rules mine").output());
  }

  @Test
  void anEditIsNeverOverwritten() throws IOException {
    run("rules mine").output();
    assertContains(run("rules mine").err(), "Wrote 0 files");
    write("mine/types.dl", "// mine");
    run("rules mine").assertFails(2, "mine/types.dl: not overwritten");
    assertEquals("// mine", read("mine/types.dl"));
    run("rules app.js").assertFails(2, "app.js: cannot be written");
  }

  @OnBothEngines
  void aFaultInAnEditedRuleHasTheUsersFileAndLine(String engine) throws IOException {
    write(
        "mine/source.dl",
        "\nsetting(x).\n" + Files.readString(Path.of("../rules/schema/source.dl")));
    run("analyze app.js --rules mine", engine).assertFails(2, "mine/source.dl:2:");
  }

  @Test
  void rulesThatGiveTwoClassesAreRefused() throws IOException {
    write(
        "mine/purelog.dl",
        Files.readString(Path.of("../rules/purelog.dl"))
            + "purity(f, \"pure\") :- function(f, \"bump\", _, _, _).");
    run("analyze app.js --rules mine").assertFails(2, "app.js:4:1: ", "procedure and pure");
  }

  @Test
  void theReferenceInTheManualIsCurrent() throws IOException {
    assertEquals(
        Files.readString(Path.of("../docs/relations.md")),
        run("rules --reference").output(),
        "run ./purelog rules --reference > docs/relations.md");
  }
}
