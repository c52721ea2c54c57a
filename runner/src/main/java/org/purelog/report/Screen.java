package org.purelog.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Where a text report is read.
 *
 * @param terminal whether standard output is one
 * @param columns the width to which lines are wrapped
 */
public record Screen(boolean terminal, int columns, boolean colour) {
  private static final int USUAL_COLUMNS = 100;
  private static final int FEWEST_COLUMNS = 40;

  /** A pipe or a file. */
  public static final Screen PIPE = new Screen(false, USUAL_COLUMNS, false);

  /** The ways in which text is set off, with their ANSI codes. */
  enum Style {
    PLAIN(0),
    BOLD(1),
    FAINT(2),
    RED(31),
    GREEN(32),
    YELLOW(33);

    private final int code;

    Style(int code) {
      this.code = code;
    }

    static Style ofClass(String name) {
      return switch (name) {
        case "pure" -> GREEN;
        case "observer" -> YELLOW;
        case "procedure" -> RED;
        case "unreached" -> FAINT;
        default -> PLAIN;
      };
    }
  }

  /**
   * The screen that {@code COLUMNS}, {@code NO_COLOR}, {@code FORCE_COLOR} and {@code TERM} ask
   * for.
   *
   * @param measured the terminal's own width, if that is a number
   */
  public static Screen of(boolean terminal, String measured, Map<String, String> environment) {
    int columns =
        columns(environment.getOrDefault("COLUMNS", ""), columns(measured, USUAL_COLUMNS));
    String forced = environment.getOrDefault("FORCE_COLOR", "");
    boolean wanted =
        forced.isEmpty()
            ? terminal && !"dumb".equals(environment.get("TERM"))
            : !forced.equals("0") && !forced.equals("false");
    return new Screen(
        terminal, columns, wanted && environment.getOrDefault("NO_COLOR", "").isEmpty());
  }

  private static int columns(String text, int otherwise) {
    return text.matches("[1-9]\\d{0,4}")
        ? Math.max(FEWEST_COLUMNS, Integer.parseInt(text))
        : otherwise;
  }

  /** The text in a style. It must be inert already. */
  String paint(String text, Style style) {
    return colour && style != Style.PLAIN ? "\033[" + style.code + "m" + text + "\033[0m" : text;
  }

  /** The lines of a text that is indented by so much. A word that is too long stays whole. */
  List<String> wrap(String text, int indent) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && indent + width(line) + 1 + width(word) > columns) {
        lines.add(line);
        line = "";
      }
      line += line.isEmpty() ? word : " " + word;
    }
    lines.add(line);
    return lines;
  }

  /** The columns that a text takes, if each character takes one. */
  static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
