package org.purelog.workbench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.analysis.RuleSet;
import org.purelog.analysis.Schemas;
import org.purelog.engine.Declaration;
import org.purelog.engine.Rules;

/** Generates the reference of the relations from the comments in the rules. */
public final class RelationReference {
  private static final String INTRODUCTION =
      """
      # Relations

      Every relation that a query can use without an include. This page is generated from the comments
      in `rules/`, by `./purelog rules --reference > docs/relations.md`.

      - A **stable** relation keeps its name, its columns and its meaning, so a query can depend on it.
        An **internal** one may change with any release.
      - A **fact** comes from the extractor; a **derived** relation comes from rules.
      - A column whose type starts with a capital holds ids, which mean nothing outside one run.
        `rules/types.dl` says what each type stands for.
      - In a symbol, a tab, a line feed, a carriage return and a backslash are held as two characters:
        `\\t`, `\\n`, `\\r` and `\\\\`. [Datalog](datalog.md) says how to write them in a query.
      """;

  private RelationReference() {}

  /** The page, as Markdown. */
  public static String markdown(RuleSet rules) {
    List<Declaration> declarations = Rules.declarations(rules.program());
    return INTRODUCTION
        + section("Stable relations", declarations, true)
        + section("Internal relations", declarations, false);
  }

  private static String section(String title, List<Declaration> declarations, boolean stable) {
    Map<String, StringBuilder> byFile = new LinkedHashMap<>();
    for (Declaration declaration : declarations) {
      if (Schemas.isStable(declaration) == stable) {
        byFile
            .computeIfAbsent(declaration.file(), file -> new StringBuilder())
            .append("| `" + Schemas.signature(declaration) + "` | ")
            .append(declaration.input() ? "fact" : "derived")
            .append(" | " + Schemas.description(declaration).replace("|", "\\|") + " |\n");
      }
    }
    StringBuilder section = new StringBuilder("\n## " + title + "\n");
    byFile.forEach(
        (file, rows) ->
            section
                .append("\n### `rules/" + file + "`\n\n")
                .append("| Relation | Kind | Meaning |\n| --- | --- | --- |\n")
                .append(rows));
    return section.toString();
  }
}
