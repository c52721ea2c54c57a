package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.purelog.cli.Cli.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigFileTest extends CommandTest {
  @Test
  void thePublishedSchemaIsThatOfTheOptions() throws IOException {
    assertEquals(
        Cli.run(directory, "--schema").output(),
        Files.readString(Path.of("../docs/purelog.schema.json")),
        "run: ./purelog --schema > docs/purelog.schema.json");
  }

  @Test
  void theNearestFileAboveThePathCountsAndFlagsOverrideIt() {
    write("purelog.json", "{\"world\": \"closed\"}");
    write("lib/purelog.json", "{\"world\": \"open\", \"analyze\": {\"format\": \"json\"}}");
    write("lib/deep/a.js", "function f() {}");
    assertContains(run("analyze lib/deep/a.js").output(), "\"world\": \"open\"");
    assertContains(run("analyze lib/deep/a.js --format text").output(), "(open world)");
    assertContains(run("analyze lib/deep/a.js --no-config").output(), "(closed world)");
    assertContains(run("analyze lib/deep/a.js --config purelog.json").output(), "(closed world)");
  }

  @Test
  void sectionsOverrideTheTopAndPathsAreRelativeToTheFile() {
    write(
        "p/purelog.json",
        """
        {"$schema": "s.json", "models": ["a", "../b"], "masks": [], "steps": 1e3, "gc": true,
         "verbose": true, "check": {"verbose": false, "strict": true}}
        """);
    CommandWords check = arguments("check", "p");
    assertEquals(List.of("p/a", "b"), check.texts(named("--models")));
    assertEquals(List.of("1000"), check.texts(named("--steps")));
    assertEquals(List.of(""), check.texts(named("--masks")));
    assertEquals(List.of("--gc", "--strict"), flags(check));
    assertEquals(List.of("--gc", "--verbose"), flags(arguments("facts", "p")));
    assertEquals(List.of(), flags(arguments("check", "p", "--no-gc", "--no-strict")));
    assertEquals(List.of("--strict"), flags(check.with(List.of("--no-gc"))));
    assertEquals(List.of("c"), arguments("check", "p", "--models=c").texts(named("--models")));
    assertEquals(List.of("c"), check.with(List.of("--models=c")).texts(named("--models")));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,LF", "UTF-16,CRLF", "UTF-16LE,CR", "windows-1252,CRLF"})
  void everyEncodingAndLineEndReadsAlike(String charset, String lineEnd) throws IOException {
    String text = "{ // café\n  \"wrld\": 1, /* é */\n}\n";
    String end = lineEnd.replace("CR", "\r").replace("LF", "\n");
    Files.write(directory.resolve("purelog.json"), text.replace("\n", end).getBytes(charset));
    run("analyze app.js")
        .assertFails(2, "purelog.json:2:3: there is no key wrld; did you mean world?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          []                            | 1:1: the file takes an object
          {"world": }                   | 1:11: invalid JSON
          {"world": "opne"}             | 1:11: world takes one of auto, closed, open
          {"allow-stale": true}         | 1:2: there is no key allow-stale; did you mean allowStale?
          {"strict": true}              | inside "check"
          {"check": {"strickt": true}}  | 1:12: there is no key strickt; did you mean strict?
          {"annotate": {"write": true}} | there is no key write
          {"gc": "yes"}                 | 1:8: gc takes true or false
          {"context": 1.5}              | 1:13: context takes a whole number
          {"timeout": "9"}              | 1:13: timeout takes a number
          {"models": "a"}               | 1:12: models takes a list
          {"masks": ["object", "scape"]}| 1:22: masks takes one of
          """)
  void badFilesGetAPosition(String text, String message) {
    write("purelog.json", text);
    run("analyze app.js").assertFails(2, "purelog.json:1:", message);
  }

  private CommandWords arguments(String name, String... words) {
    Command command = Commands.named(name);
    return ConfigFile.complete(command, new CommandWords(command, List.of(words)), directory);
  }

  private static List<String> flags(CommandWords arguments) {
    return List.of("--gc", "--strict", "--verbose").stream()
        .filter(name -> arguments.has(named(name)))
        .toList();
  }

  private static Option named(String name) {
    return Option.flag(name, "");
  }
}
