package org.purelog.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.purelog.engine.Declaration;

/** Writes declarations back as Datalog. */
public final class Schemas {
  /** What is added to a name of the analysis that a query has taken for its own. */
  public static final String SHADOWED = "_shadowed";

  private Schemas() {}

  /** Whether the declaration's comment promises that the relation will stay as it is. */
  public static boolean isStable(Declaration declaration) {
    return declaration.comment().strip().startsWith("Stable.");
  }

  /** The comment as one line, without the mark of stability. */
  public static String description(Declaration declaration) {
    String comment = String.join(" ", declaration.comment().strip().split("\\s*\n\\s*"));
    return isStable(declaration) ? comment.substring("Stable.".length()).strip() : comment;
  }

  /** The name and the columns, as in a {@code .decl}. */
  public static String signature(Declaration declaration) {
    List<String> columns = new ArrayList<>();
    for (Declaration.Attribute attribute : declaration.attributes()) {
      columns.add(attribute.name() + ": " + attribute.typeName());
    }
    return declaration.name() + "(" + String.join(", ", columns) + ")";
  }

  /** A file that stands alone, and makes each of the relations an input. */
  static String asInputs(Collection<Declaration> declarations) {
    Map<String, String> types = new TreeMap<>();
    StringBuilder relations = new StringBuilder();
    for (Declaration declaration : declarations) {
      for (Declaration.Attribute attribute : declaration.attributes()) {
        String primitive = attribute.type().name().toLowerCase(Locale.ROOT);
        if (!attribute.typeName().equals(primitive)) {
          types.put(attribute.typeName(), primitive);
        }
      }
      relations.append('\n');
      for (String line : declaration.comment().split("\n", -1)) {
        relations.append("// ").append(line.strip()).append('\n');
      }
      relations.append(".decl ").append(signature(declaration)).append('\n');
      relations.append(".input ").append(declaration.name()).append('\n');
    }
    StringBuilder text = new StringBuilder(".once\n\n");
    for (Map.Entry<String, String> type : types.entrySet()) {
      text.append(".type ").append(type.getKey()).append(" <: ").append(type.getValue());
      text.append('\n');
    }
    return text.append(relations).toString();
  }
}
