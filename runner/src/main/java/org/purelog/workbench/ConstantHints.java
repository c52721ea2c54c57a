package org.purelog.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.purelog.engine.Rules;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;

/**
 * Finds the strings of a query that their column does not hold, such as "Pure" for "pure". An atom
 * with one is valid, and silently matches nothing.
 */
record ConstantHints(Set<Rules.Constant> constants) {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
  private static final int MOST_LISTED = 6;

  /** The relations that must be among the results. */
  Set<String> relations() {
    Set<String> names = new TreeSet<>();
    for (Rules.Constant constant : constants) {
      if (!documented(constant).contains(constant.text())) {
        names.add(constant.relation().name());
      }
    }
    return names;
  }

  /**
   * The hints, one line each.
   *
   * @param empty whether the answer is empty; if it is not, only a plain slip gets a hint
   */
  List<String> hints(Facts results, boolean empty) {
    List<String> hints = new ArrayList<>();
    for (Rules.Constant constant : constants) {
      Set<String> known = documented(constant);
      if (known.contains(constant.text())) {
        continue;
      }
      Relation rows = results.get(constant.relation().name());
      Set<String> held = new TreeSet<>();
      int wanted = results.symbols().intern(constant.text());
      boolean found = false;
      for (int row = 0; row < rows.size() && !found; row++) {
        held.add(rows.text(row, constant.column()));
        found = rows.get(row, constant.column()) == wanted;
      }
      known.addAll(held);
      known.removeIf(other -> !empty && !isSlip(constant.text(), other));
      if (!found && (empty || !known.isEmpty())) {
        hints.add(hint(constant, known, held));
      }
    }
    return hints;
  }

  /** The words that the relation's comment quotes. They are right even where no row has them. */
  private static Set<String> documented(Rules.Constant constant) {
    return QUOTED
        .matcher(constant.relation().comment())
        .results()
        .map(quoted -> quoted.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static boolean isSlip(String written, String meant) {
    String one = written.toLowerCase(Locale.ROOT);
    String other = meant.toLowerCase(Locale.ROOT);
    return one.equals(other) || one.equals(other + "s") || other.equals(one + "s");
  }

  private static String hint(Rules.Constant constant, Set<String> known, Set<String> held) {
    String advice =
        Rules.suggestion(constant.text(), known).replaceFirst("mean (.*)\\?$", "mean \"$1\"?");
    if (advice.isEmpty() && !held.isEmpty() && held.size() <= MOST_LISTED) {
      advice = "; it holds \"" + String.join("\", \"", held) + "\"";
    }
    return "%s: hint: no %s of %s is \"%s\"%s"
        .formatted(
            constant.position(),
            constant.relation().attributes().get(constant.column()).name(),
            constant.relation().name(),
            constant.text(),
            advice);
  }
}
