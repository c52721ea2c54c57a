package org.purelog.engine;

import java.util.List;
import org.purelog.facts.Column;
import org.purelog.source.Position;

/**
 * A declared relation.
 *
 * @param comment the {@code //} lines directly above, without their marks and joined by newlines
 * @param file the name of the declaring file among the {@link RuleFiles}
 */
public record Declaration(
    String name,
    List<Attribute> attributes,
    boolean input,
    boolean output,
    boolean printSize,
    String comment,
    String file,
    Position position) {
  /**
   * A column.
   *
   * @param typeName the type as declared, such as {@code Code} or {@code symbol}
   */
  public record Attribute(String name, String typeName, Column.Type type) {}

  public List<Column> columns() {
    Column[] columns = new Column[attributes.size()];
    for (int index = 0; index < columns.length; index++) {
      columns[index] = new Column(attributes.get(index).name(), attributes.get(index).type());
    }
    return List.of(columns);
  }
}
