package org.purelog.workbench;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Analysis;
import org.purelog.engine.Declaration;
import org.purelog.facts.Column;
import org.purelog.facts.Relation;
import org.purelog.report.ProgramReport;
import org.purelog.source.Position;

/**
 * Tells where in the source an id belongs. A function and a site have a position. An id of another
 * type is looked up in the relations of {@link #ROUTES}.
 */
public final class Labels {
  /** The code of a label that belongs to none. */
  static final int NO_CODE = -1;

  private static final String CODE = "Code";
  private static final String SITE = "Site";

  /** For each type, the facts that describe an id, which is in their first column. */
  private static final Map<String, List<Route>> ROUTES =
      Map.of(
          "Context", List.of(new Route("context", "code", "")),
          "Edge", List.of(new Route("call", "site", "")),
          "Variable", List.of(new Route("variable", "file", "name")),
          "Place", List.of(new Route("place", "", "name")),
          "Address",
              List.of(new Route("allocation", "site", ""), new Route("address", "", "builtin")));

  private final Analysis analysis;
  private final Map<String, Int2IntOpenHashMap> rows = new HashMap<>();

  /**
   * What an id stands for.
   *
   * @param code the code in which it lies
   * @param text a name, if it has one
   */
  record Label(int code, Position position, String text) {
    String shown() {
      return position.line() == 0 ? text : (text + " " + position).strip();
    }
  }

  /** A relation, and its columns that locate and that name an id; either may be empty. */
  private record Route(String relation, String location, String name) {}

  public Labels(Analysis analysis) {
    this.analysis = analysis;
  }

  /** A cell with its id, if it is one, as a position; null if it is none. */
  public @Nullable String show(Query.Answer answer, int row, int column) {
    Label label = label(answer, row, column);
    if (label == null) {
      return null;
    }
    // Many contexts or addresses share one position.
    String type = answer.declaration().attributes().get(column).typeName();
    return type.equals(CODE) || type.equals(SITE)
        ? label.shown()
        : (label.shown() + " #" + answer.relation().get(row, column)).strip();
  }

  @Nullable Label label(Query.Answer answer, int row, int column) {
    Declaration.Attribute attribute = answer.declaration().attributes().get(column);
    return isId(attribute) ? label(attribute.typeName(), answer.relation().get(row, column)) : null;
  }

  static boolean isId(Declaration.Attribute attribute) {
    return attribute.type() == Column.Type.NUMBER && !attribute.typeName().equals("number");
  }

  private @Nullable Label label(String type, int id) {
    if (type.equals(CODE)) {
      return code(id);
    } else if (type.equals(SITE)) {
      return site(id);
    }
    for (Route route : ROUTES.getOrDefault(type, List.of())) {
      int row = analysis.hasInput(route.relation()) ? row(route.relation(), id) : -1;
      if (row >= 0) {
        return follow(route, row);
      }
    }
    return null;
  }

  private Label follow(Route route, int row) {
    Relation relation = analysis.input(route.relation());
    List<String> columns = relation.columns().stream().map(Column::name).toList();
    int location = columns.indexOf(route.location());
    int name = columns.indexOf(route.name());
    Label place =
        switch (location < 0 ? "" : route.location()) {
          case "site" -> site(relation.get(row, location));
          case "code" -> code(relation.get(row, location));
          case "file" -> new Label(NO_CODE, ProgramReport.position(relation, row, location), "");
          default -> null;
        };
    if (place == null) {
      place = new Label(NO_CODE, Position.NONE, "");
    }
    return name < 0 ? place : new Label(place.code(), place.position(), relation.text(row, name));
  }

  private @Nullable Label code(int id) {
    int function = row("function", id);
    if (function >= 0) {
      Relation functions = analysis.input("function");
      return new Label(
          id, ProgramReport.position(functions, function, 2), functions.text(function, 1));
    }
    int row = row("code", id);
    if (row < 0) {
      return null;
    }
    Relation code = analysis.input("code");
    return new Label(
        id, Position.NONE, "(" + (code.text(row, 2) + " " + code.text(row, 1)).strip() + ")");
  }

  private @Nullable Label site(int id) {
    int row = row("site", id);
    if (row < 0) {
      return null;
    }
    Relation sites = analysis.input("site");
    Position position = ProgramReport.position(sites, row, 2);
    return position.line() == 0
        ? code(sites.get(row, 1))
        : new Label(sites.get(row, 1), position, "");
  }

  private int row(String relation, int id) {
    return rows.computeIfAbsent(relation, name -> ProgramReport.rowsById(analysis.input(name)))
        .get(id);
  }
}
