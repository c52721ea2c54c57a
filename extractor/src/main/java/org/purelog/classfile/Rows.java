package org.purelog.classfile;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;

/** The relations that this front end fills. A column whose name ends in ":" holds symbols. */
final class Rows {
  private static final String SCHEMA =
      """
      function fn name: file: line column
      function_end fn line column
      parameter fn index name:
      source_file file: role:
      consulted_file file:
      code code name: kind: author:
      site site code file: line column
      diagnostic kind: file: line column message:
      setting name: value:
      annotation fn tag:
      local_parameter fn index
      java_method method class: name: descriptor:
      method_flag method flag:
      overrides method overridden
      entry method site
      java_field field class: name: title:
      field_flag field flag:
      formal value method root:
      new_object value
      given value root:
      merge value source
      field_load site base field
      field_store site base field
      stored site value
      invoke site callee
      actual site root: value
      returned site value
      client_call dispatcher declared
      described method action: root:
      """;

  final Facts facts = new Facts();
  private final Map<String, Relation> relations = new HashMap<>();
  private final Map<String, Integer> symbols = new HashMap<>();

  Rows() {
    for (String line : SCHEMA.lines().toList()) {
      String[] parts = line.replace(":", ":symbol").split(" ", 2);
      relations.put(parts[0], facts.create(parts[0], parts[1].split(" ")));
    }
  }

  /** Adds a row of integers and strings. */
  void add(String relation, Object... cells) {
    int[] row = new int[cells.length];
    for (int column = 0; column < row.length; column++) {
      row[column] =
          cells[column] instanceof Integer number
              ? number
              : symbols.computeIfAbsent((String) cells[column], facts::symbol);
    }
    Objects.requireNonNull(relations.get(relation)).add(row);
  }
}
