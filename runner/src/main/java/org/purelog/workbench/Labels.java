package org.purelog.workbench;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Analysis;
import org.purelog.engine.Declaration;
import org.purelog.engine.Rules;
import org.purelog.facts.Column;
import org.purelog.facts.Relation;
import org.purelog.report.ProgramReport;
import org.purelog.source.Position;

/**
 * Tells where in the source an id belongs. A function and a site have a position; an id of another
 * type has that of the site or code beside it in the first input relation that starts with one.
 */
public final class Labels {
  /** The code of a label that belongs to none. */
  static final int NO_CODE = -1;

  private static final String CODE = "Code";
  private static final String SITE = "Site";
  private static final List<String> LOCATED = List.of(SITE, CODE, "State");

  private final Analysis analysis;
  private final Map<String, Int2IntOpenHashMap> rows = new HashMap<>();
  private final Map<String, Optional<Route>> routes = new HashMap<>();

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

  /** The columns that locate and name an id; the latter is -1 if there is none. */
  private record Route(String relation, String type, int column, int nameColumn) {}

  public Labels(Analysis analysis) {
    this.analysis = analysis;
  }

  /** A cell with its id, if it is one, as a position; null if it is none. */
  public @Nullable String show(Query.Answer answer, int row, int column) {
    Label label = label(answer, row, column);
    if (label == null) {
      return null;
    }
    // Many contexts, states or addresses share one position.
    String type = answer.declaration().attributes().get(column).typeName();
    return type.equals(CODE) || type.equals(SITE)
        ? label.shown()
        : label.shown() + " #" + answer.relation().get(row, column);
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
    Route route = routes.computeIfAbsent(type, this::route).orElse(null);
    int row = route == null ? -1 : row(route.relation(), id);
    if (route == null || row < 0) {
      return null;
    }
    Relation relation = analysis.input(route.relation());
    Label place = label(route.type(), relation.get(row, route.column()));
    if (route.nameColumn() < 0) {
      return place;
    }
    String name = relation.text(row, route.nameColumn());
    return place == null
        ? new Label(NO_CODE, Position.NONE, name)
        : new Label(place.code(), place.position(), name);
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

  private Optional<Route> route(String type) {
    for (String located : LOCATED) {
      for (Declaration input : Rules.declarations(analysis.analyzer().rules().program())) {
        List<String> types =
            input.attributes().stream().map(Declaration.Attribute::typeName).toList();
        if (input.input()
            && types.indexOf(type) == 0
            && types.indexOf(located) > 0
            && analysis.hasInput(input.name())) {
          int name = input.columns().indexOf(new Column("name", Column.Type.SYMBOL));
          return Optional.of(new Route(input.name(), located, types.indexOf(located), name));
        }
      }
    }
    return Optional.empty();
  }

  private int row(String relation, int id) {
    return rows.computeIfAbsent(relation, name -> ProgramReport.rowsById(analysis.input(name)))
        .get(id);
  }
}
