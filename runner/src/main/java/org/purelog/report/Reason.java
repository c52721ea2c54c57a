package org.purelog.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.source.Position;

/**
 * Why a function has its class, in the names that the program uses.
 *
 * @param steps the clauses of one sentence; none for a function that is pure or unreached
 * @param cause what the function may share with others
 */
public record Reason(List<Step> steps, @Nullable Cause cause) {
  static final Reason NONE = new Reason(List.of(), null);

  /** A clause, and the place that it speaks of. */
  public record Step(String text, Position position) {}

  /** The sentence, for a reader who is looking at a file. */
  String toldIn(String file) {
    List<String> parts = new ArrayList<>();
    for (Step step : steps) {
      Position site = step.position();
      String where = site.file().equals(file) ? "line " : site.file() + ":";
      parts.add(step.text() + (site.line() == 0 ? "" : " at " + where + site.line()));
    }
    return String.join(", ", parts);
  }
}
