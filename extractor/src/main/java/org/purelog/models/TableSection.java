package org.purelog.models;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A heading of a model table and the indented rows under it, not yet parsed.
 *
 * @param line the line of the heading
 * @param text the heading and the rows
 * @param standard whether its table holds only what the language's standard defines
 */
record TableSection(String id, String file, int line, String text, boolean standard) {
  /** Cuts a table into sections, looking at no more than the first two words of each heading. */
  static List<TableSection> split(String file, String table, boolean standard) {
    List<TableSection> sections = new ArrayList<>();
    String id = null;
    int start = 0;
    int startLine = 0;
    int line = 1;
    for (int offset = 0; offset < table.length(); line++) {
      int end = table.indexOf('\n', offset);
      end = end < 0 ? table.length() : end;
      char first = table.charAt(offset);
      if (!Row.isBlank(first) && first != '#') {
        if (id != null) {
          sections.add(
              new TableSection(id, file, startLine, table.substring(start, offset), standard));
        }
        id = idOf(new Row(file, line, table.substring(offset, end)));
        start = offset;
        startLine = line;
      } else if (id == null) {
        Row row = new Row(file, line, table.substring(offset, end));
        if (!row.atEnd()) {
          throw row.error("an indented row needs a heading above it, such as 'object globalThis'");
        }
      }
      offset = end + 1;
    }
    if (id != null) {
      sections.add(new TableSection(id, file, startLine, table.substring(start), standard));
    }
    return sections;
  }

  /** The id of the object that has the one with this id as a property, if any has. */
  static @Nullable String ownerOf(String id) {
    int dot = id.lastIndexOf('.');
    if (id.endsWith("%") || id.equals(Models.GLOBAL)) {
      return null;
    } else if (dot > 0) {
      return id.substring(0, dot);
    }
    return id.indexOf(':') >= 0 ? null : Models.GLOBAL;
  }

  /** The outermost owner of an id, short of the global object; the id itself if it has none. */
  static String rootOf(String id) {
    String owner = ownerOf(id);
    return owner == null || owner.equals(Models.GLOBAL) ? id : rootOf(owner);
  }

  /** The last part of an id. */
  static String nameOf(String id) {
    return id.endsWith("%") ? id.replace("%", "") : id.substring(id.lastIndexOf('.') + 1);
  }

  /** The heading, and then each row that is not blank. */
  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    String[] lines = text.split("\n");
    for (int index = 0; index < lines.length; index++) {
      Row row = new Row(file, line + index, lines[index]);
      if (!row.atEnd()) {
        rows.add(row);
      }
    }
    return rows;
  }

  Row heading() {
    int end = text.indexOf('\n');
    return new Row(file, line, end < 0 ? text : text.substring(0, end));
  }

  /** Whether the heading has a word. */
  boolean says(String word) {
    int end = text.indexOf('\n');
    String heading = end < 0 ? text : text.substring(0, end);
    return heading.contains(word) && heading().contains(word);
  }

  private static String idOf(Row heading) {
    if (!heading.accept("object") && !heading.accept("function")) {
      throw heading.expected("'object' or 'function' (the rows of a section are indented)");
    }
    String id = heading.word("a name");
    if (id.startsWith(".") || id.endsWith(".") || id.contains("|") || id.contains("\"")) {
      throw heading.error("'" + id + "' is not a name or a path of names");
    }
    return id.startsWith(Models.GLOBAL + ".") ? id.substring(Models.GLOBAL.length() + 1) : id;
  }
}
