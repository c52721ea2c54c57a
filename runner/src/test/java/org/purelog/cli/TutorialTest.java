package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Follows the tutorial. A block whose first line is a comment with a file's name is that file, a
 * diff is applied, and a console's commands must print what is shown, where "..." is any lines.
 */
class TutorialTest extends CommandTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```$");
  private static final Pattern FILE = Pattern.compile("// (\\S+\\.(?:js|dl))\n");

  @OnBothEngines
  void everyCommandPrintsWhatIsShown(String engine) throws IOException {
    Matcher block = BLOCK.matcher(Files.readString(Path.of("../docs/tutorial.md")));
    int commands = 0;
    while (block.find()) {
      Matcher file = FILE.matcher(block.group(2));
      if (file.lookingAt()) {
        write(file.group(1), block.group(2));
      } else if (block.group(1).equals("diff")) {
        apply(block.group(2).lines().toList());
      } else if (block.group(1).equals("console")) {
        for (String step : ("\n" + block.group(2)).split("\n\\$ purelog ", -1)) {
          commands += step.isEmpty() ? 0 : follow(step.stripTrailing().lines().toList(), engine);
        }
      }
    }
    assertTrue(commands >= 8, "only " + commands + " commands were found");
  }

  private int follow(List<String> lines, String engine) {
    String command = lines.getFirst();
    String output = (command.startsWith("rules ") ? run(command) : run(command, engine)).output();
    StringBuilder expected = new StringBuilder();
    for (String line : lines.subList(1, lines.size())) {
      expected.append(line.equals("...") ? "(?s:.*)" : Pattern.quote(squeezed(line)) + "\n");
    }
    assertTrue(squeezed(output).matches(expected.toString()), command + " printed:\n" + output);
    return 1;
  }

  private void apply(List<String> diff) throws IOException {
    String name = diff.getFirst().substring("--- ".length());
    List<String> hunk = diff.subList(3, diff.size());
    String before = side(hunk, '+');
    String after = side(hunk, '-');
    String text = read(name);
    assertEquals(
        2, text.split(Pattern.quote(before), -1).length, name + " must once hold " + before);
    long line = text.substring(0, text.indexOf(before)).lines().count() + 1;
    assertEquals(
        "@@ -%d,%d +%d,%d @@".formatted(line, before.lines().count(), line, after.lines().count()),
        diff.get(2),
        "patch needs the hunk's position");
    write(name, text.replace(before, after));
  }

  private static String side(List<String> hunk, char other) {
    return hunk.stream()
        .filter(line -> line.charAt(0) != other)
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }
}
