package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A directory of facts opens in every later release. Each one here was written in its format. */
class StoredFormatsTest {
  private static final Path STORED = Path.of("src/test/resources/org/purelog/stored");

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void everyCommandReadsIt(String directory) {
    assertEquals(
        List.of(
            "apply,procedure", "bump,procedure", "clear,procedure", "pair,pure", "peek,observer"),
        run(
                "query",
                directory,
                "--format",
                "csv",
                "-e",
                "function(_f, name, _, _, _), purity(_f, class)")
            .output()
            .lines()
            .skip(1)
            .sorted()
            .toList());
    Cli.assertContains(run("analyze", directory).output(), "pure if callbacks are pure");
    Cli.assertContains(run("explain", directory, "peek").output(), "tally.mjs:2:26", "count");
    Cli.assertContains(
        run("query", directory, "--name", "who-writes", "-p", "name=count").output(), "bump");
    Cli check = run("check", directory);
    assertEquals(1, check.exit());
    Cli.assertContains(check.out(), "clear is @nosideeffects, but writes property size");
  }

  private static Cli run(String command, String... words) {
    String[] all = new String[words.length + 2];
    all[0] = command;
    all[1] = "--engine=embedded";
    System.arraycopy(words, 0, all, 2, words.length);
    return Cli.run(STORED, all);
  }
}
