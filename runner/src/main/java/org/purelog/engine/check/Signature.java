package org.purelog.engine.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.syntax.RuleProgram.Field;
import org.purelog.engine.syntax.RuleProgram.RelationDefinition;
import org.purelog.facts.Column;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.source.InputException;

/** A declared relation, with its types resolved. */
public final class Signature {
  private final int id;
  private final RelationDefinition definition;
  private final List<Column> columns = new ArrayList<>();
  private final List<Type> types = new ArrayList<>();
  private final List<String> directives = new ArrayList<>();

  Signature(int id, RelationDefinition definition, RuleTypes known) {
    this.id = id;
    this.definition = definition;
    for (Field field : definition.fields()) {
      for (Column earlier : columns) {
        if (earlier.name().equals(field.name().text())) {
          throw new InputException(
              field.name().position(), name() + " already has a column " + earlier.name());
        }
      }
      types.add(known.resolve(field.type()));
      columns.add(new Column(field.name().text(), types.getLast().primitive));
    }
  }

  /** Its place among the declarations, from 0. */
  public int id() {
    return id;
  }

  public String name() {
    return definition.name().text();
  }

  public RelationDefinition definition() {
    return definition;
  }

  public List<Column> columns() {
    return columns;
  }

  /** Whether a directive such as {@code .input} names it. */
  public boolean has(String directive) {
    return directives.contains(directive);
  }

  /**
   * Its rows among some facts, if it is an input and they have it.
   *
   * @throws InputException if they have other columns
   */
  public @Nullable Relation inputIn(Facts facts) {
    Relation rows = has(".input") ? facts.find(name()) : null;
    if (rows != null && !primitives(rows.columns()).equals(primitives(columns))) {
      throw new InputException(
          definition.name().position(),
          this + " does not fit the facts, whose columns are " + primitives(rows.columns()));
    }
    return rows;
  }

  private static List<String> primitives(List<Column> columns) {
    List<String> names = new ArrayList<>();
    for (Column column : columns) {
      names.add(RuleTypes.nameOf(column.type()));
    }
    return names;
  }

  void mark(String directive) {
    directives.add(directive);
  }

  Type type(int column) {
    return types.get(column);
  }

  /** The name and the columns, as declared. */
  @Override
  public String toString() {
    List<String> fields = new ArrayList<>();
    for (Field field : definition.fields()) {
      fields.add(field.name().text() + ": " + field.type().text());
    }
    return name() + "(" + String.join(", ", fields) + ")";
  }
}
