package org.purelog.explain;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.purelog.engine.Rules;
import org.purelog.report.Plain;
import org.purelog.report.Verdict;
import org.purelog.source.InputException;
import org.purelog.source.SourceReader;

/**
 * Finds the function that a user means by NAME, FILE:NAME, FILE:LINE or FILE:LINE:COLUMN.
 *
 * @param verdicts all functions, in source order
 * @param directory to which file names are relative
 */
public record FunctionFinder(List<Verdict> verdicts, Path directory) {
  private static final Pattern PLACE = Pattern.compile("(.+?):(\\d{1,9})(?::(\\d{1,9}))?");
  private static final int MOST_LISTED = 20;

  /** The one function that fits; the failure says what to write if none or several do. */
  public Verdict find(String wanted) {
    List<Verdict> found = named(verdicts, wanted);
    Matcher place = PLACE.matcher(wanted);
    int colon = wanted.lastIndexOf(':');
    if (found.isEmpty() && place.matches()) {
      int column = place.group(3) == null ? 0 : Integer.parseInt(place.group(3));
      found = at(inFile(place.group(1)), Integer.parseInt(place.group(2)), column, wanted);
    } else if (found.isEmpty()) {
      List<Verdict> among = colon > 0 ? inFile(wanted.substring(0, colon)) : verdicts;
      String name = wanted.substring(colon > 0 ? colon + 1 : 0);
      found = named(among, name);
      if (found.isEmpty()) {
        throw unknown(name, among);
      }
    }
    List<Verdict> own = only(found, verdict -> !verdict.dependency());
    if (own.size() == 1) {
      return own.getFirst();
    } else if (found.size() > 1) {
      throw new InputException(
          wanted + " fits " + found.size() + " functions; name one by its place:" + list(found));
    }
    return found.getFirst();
  }

  /** A method may be given without what it belongs to. */
  private static List<Verdict> named(List<Verdict> among, String name) {
    List<Verdict> exact = only(among, verdict -> verdict.shownName().equals(name));
    return exact.isEmpty() ? only(among, verdict -> verdict.name().endsWith("." + name)) : exact;
  }

  private List<Verdict> inFile(String file) {
    String name = normalised(file);
    List<Verdict> exact = only(verdicts, verdict -> verdict.position().file().equals(name));
    List<Verdict> found =
        exact.isEmpty()
            ? only(verdicts, verdict -> verdict.position().file().endsWith("/" + name))
            : exact;
    if (found.isEmpty()) {
      Set<String> files = new TreeSet<>();
      verdicts.forEach(verdict -> files.add(verdict.position().file()));
      throw new InputException(
          "the program has no function in a file " + file + Rules.suggestion(name, files));
    }
    return found;
  }

  private String normalised(String file) {
    try {
      return SourceReader.nameOf(Path.of(file), directory);
    } catch (InvalidPathException noPath) {
      return file;
    }
  }

  /** Those that start there, or else in each file the innermost that holds the place. */
  private static List<Verdict> at(List<Verdict> among, int line, int column, String wanted) {
    List<Verdict> starting =
        only(
            among,
            verdict ->
                verdict.position().line() == line
                    && (column == 0 || verdict.position().column() == column));
    List<Verdict> around = only(among, verdict -> holds(verdict, line, column));
    if (around.isEmpty()) {
      throw new InputException("there is no function at " + wanted + "; there are:" + list(among));
    }
    return starting.isEmpty() ? only(around, outer -> isLastOfFile(outer, around)) : starting;
  }

  private static boolean isLastOfFile(Verdict verdict, List<Verdict> all) {
    String file = verdict.position().file();
    return only(all, other -> other.position().file().equals(file)).getLast().equals(verdict);
  }

  private static boolean holds(Verdict verdict, int line, int column) {
    int first = verdict.position().line();
    int last = verdict.end().line();
    return (first < line
            || (first == line && (column == 0 || verdict.position().column() <= column)))
        && (line < last || (line == last && column < verdict.end().column()));
  }

  private static InputException unknown(String name, List<Verdict> among) {
    Set<String> names = new TreeSet<>();
    among.forEach(verdict -> names.add(verdict.shownName()));
    String member = name.substring(name.lastIndexOf('.') + 1);
    return new InputException(
        "there is no function "
            + name
            + (names.contains(member)
                ? "; did you mean " + member + "?"
                : Rules.suggestion(name, names))
            + "\n`purelog analyze` lists the functions; FILE:LINE names one too.");
  }

  private static List<Verdict> only(List<Verdict> among, Predicate<Verdict> test) {
    return among.stream().filter(test).toList();
  }

  private static String list(List<Verdict> found) {
    StringBuilder lines = new StringBuilder();
    for (Verdict verdict : found.subList(0, Math.min(found.size(), MOST_LISTED))) {
      lines.append("\n  " + Plain.text(verdict.position() + "  " + verdict.shownName()));
      lines.append(" (" + verdict.purity() + ")");
    }
    int more = found.size() - MOST_LISTED;
    return more > 0 ? lines + "\n  and " + more + " more" : lines.toString();
  }
}
