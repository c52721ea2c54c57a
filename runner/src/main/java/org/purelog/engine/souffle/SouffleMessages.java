package org.purelog.engine.souffle;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.purelog.source.InputException;
import org.purelog.source.LimitException;
import org.purelog.source.Position;

/** Turns what Soufflé said into messages about the user's files. */
public final class SouffleMessages {
  private static final int MOST_ERRORS = 10;
  private static final int MOST_LINES = 12;
  private static final int KILLED = 128 + 9;
  private static final Pattern ERROR =
      Pattern.compile(
          "(?m)^Error: (.*(?:\\n(?!Error: ).*){0,3}?) in file \\S*"
              + Pattern.quote(Script.NAME)
              + " at line (\\d{1,9})(?:\\n.*\\n(-*)\\^)?");
  private static final Pattern RULE =
      Pattern.compile("in file \\S*" + Pattern.quote(Script.NAME) + " \\[(\\d{1,9}):(\\d{1,9})");
  private static final Pattern BAD_PATTERN =
      Pattern.compile("(?m)^warning: wrong pattern provided .*");
  private static final Pattern BAD_NUMBER = Pattern.compile("wrong string provided by `(.*)`");

  private SouffleMessages() {}

  /**
   * Returns if Soufflé did well.
   *
   * @throws InputException if the rules are at fault
   * @throws LimitException if Soufflé failed in another way
   */
  public static void check(Workspace.Outcome outcome, Script script) {
    String log = outcome.log();
    if (outcome.status() == 0) {
      Matcher pattern = BAD_PATTERN.matcher(log);
      if (pattern.find()) {
        throw new InputException("Soufflé: " + pattern.group().substring("warning: ".length()));
      }
      return;
    }
    List<String> errors = new ArrayList<>();
    for (Matcher error = ERROR.matcher(log); error.find() && errors.size() < MOST_ERRORS; ) {
      int column = error.group(3) == null ? 1 : error.group(3).length() + 1;
      String message = place(script, error.group(2), column) + error.group(1).replace('\n', ' ');
      if (!errors.contains(message)) {
        errors.add(message);
      }
    }
    Matcher rule = RULE.matcher(log);
    if (!errors.isEmpty()) {
      throw new InputException(String.join("\n", errors));
    } else if (log.contains("Floating-point arithmetic exception") && rule.find()) {
      Matcher number = BAD_NUMBER.matcher(log);
      throw new InputException(
          place(script, rule.group(1), Integer.parseInt(rule.group(2)))
              + (number.find() ? number.group(1) + " cannot read that" : "division by zero"));
    }
    String said = String.join("\n", log.lines().limit(MOST_LINES).toList()).strip();
    if (said.startsWith("Error")) {
      throw new InputException("Soufflé: " + said);
    }
    throw new LimitException(
        (outcome.status() == KILLED
                ? "Soufflé was killed, perhaps for lack of memory"
                : "Soufflé failed with exit code " + outcome.status())
            + "; Purelog needs version 2.5, or --engine embedded"
            + (said.isEmpty() ? "" : "\n" + said));
  }

  private static String place(Script script, String line, int column) {
    Position origin = script.origin(Integer.parseInt(line));
    return (origin.line() == 0 ? "Soufflé" : new Position(origin.file(), origin.line(), column))
        + ": ";
  }
}
