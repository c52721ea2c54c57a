package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.purelog.cli.Cli.assertContains;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest extends CommandTest {
  @Test
  void helpAndTheManualNameEveryCommandAndOption() throws IOException {
    String overview = Cli.run(directory, "--help").output();
    String manual = Files.readString(Path.of("../docs/commands.md"));
    for (Command command : Commands.all()) {
      assertContains(overview, command.name(), command.summary());
      assertContains(manual, "purelog " + command.name());
      String help = Cli.run(directory, command.name(), "--help").output();
      assertEquals(help, Cli.run(directory, "help", command.name()).output());
      for (Option option : command.options()) {
        assertContains(help, option.name());
        assertContains(manual, option.name());
      }
    }
  }

  @Test
  void versionGoesToStandardOutput() {
    assertTrue(Cli.run(directory, "--version").output().startsWith("purelog "));
  }

  @Test
  void noArgumentsGiveTheUsage() {
    Cli.run(directory).assertFails(2, "Usage: purelog");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          analyse app.js                          | there is no command
          analyze                                 | name a JavaScript file
          analyze app.js --formt json             | did you mean --format
          analyze app.js --format yaml            | one of text, json, csv
          analyze app.js --format                 | --format needs a value
          facts app.js -o --gc                    | -o needs a value
          analyze app.js --each=no                | --each takes no value
          analyze -- --each                       | --each: no such file
          analyze app.js --context -1             | a whole number
          analyze app.js --steps many             | a whole number
          analyze app.js --timeout 0              | seconds above 0
          analyze app.js --timeout NaN            | seconds above 0
          analyze app.js --masks adress           | the masks are address
          analyze app.js --gc --no-gc             | contradict
          analyze app.js --store global --gc      | need --store flow
          analyze app.js --rules nowhere          | nowhere: no such directory
          analyze app.js --rules .                | no file here has the name
          analyze @scope/missing                  | @scope/missing
          facts app.js                            | -o DIR
          rules                                   | name one directory
          query app.js -e a -f b                  | one of -e, -f and -n
          query app.js -r purity -p alone         | NAME=VALUE
          compare app.js                          | nothing to compare
          compare app.js -s other.js              | a setting holds options
          compare app.js --table 2 -s --gc        | settings of its own
          compare app.js -s --gc -r purty         | did you mean purity
          """)
  void badUsageIsExplained(String line, String message) {
    Cli result = run(line);
    result.assertFails(2, message);
    assertEquals("", result.out());
  }

  @Test
  void aValueMayBeJoinedToItsOption() {
    CommandWords arguments =
        new CommandWords(
            new QueryCommand(), List.of("-pa=1", "x", "-p=b=2", "--param=c=", "-p", "-d"));
    Option parameter = Option.value("--param", "", "");
    assertEquals(List.of("a=1", "b=2", "c=", "-d"), arguments.texts(parameter));
    assertEquals(List.of("x"), arguments.operands());
  }

  @Test
  void quotesHoldWordsTogether() {
    assertEquals(
        List.of("--rules", "my rules", "a=b c", "it's"),
        CommandWords.split(" --rules 'my rules'  a=\"b c\" it's"));
  }

  @Test
  void theTrainingCommandsWork() throws IOException {
    StringWriter log = new StringWriter();
    assertEquals(
        0, Training.run(Files.createDirectory(directory.resolve("t")), log), log::toString);
  }

  @Test
  void progressWaitsAndGivesWayToOutput() throws IOException {
    StringWriter terminal = new StringWriter();
    ProgressLine line = new ProgressLine(terminal);
    line.show("parse", 200);
    assertEquals("", terminal.toString());
    line.show("machine", 3200);
    line.guard(terminal).write("result");
    line.show("rules", 4000);
    String shown = "purelog: machine, 3 s";
    assertEquals(
        "\r\r" + shown + "\r" + " ".repeat(shown.length()) + "\rresult", terminal.toString());
  }
}
