package org.purelog.facts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Relations by name, over one symbol table. */
public final class Facts {
  private final SymbolTable symbols;
  private final Map<String, Relation> relations = new LinkedHashMap<>();

  public Facts() {
    this(new SymbolTable());
  }

  public Facts(SymbolTable symbols) {
    this.symbols = symbols;
  }

  public SymbolTable symbols() {
    return symbols;
  }

  /** The id of the symbol for any text. */
  public int symbol(String text) {
    return symbols.intern(SymbolTable.escape(text));
  }

  /** Adds an empty relation, in place of any of that name. */
  public Relation create(String name, List<Column> columns) {
    Relation relation = new Relation(name, columns, symbols);
    relations.put(name, relation);
    return relation;
  }

  /** Adds an empty relation. A column is a number, unless its name ends in {@code :symbol}. */
  public Relation create(String name, String... columns) {
    List<Column> parsed = new ArrayList<>();
    for (String column : columns) {
      int colon = column.indexOf(':');
      parsed.add(
          colon < 0
              ? new Column(column, Column.Type.NUMBER)
              : new Column(column.substring(0, colon), Column.Type.SYMBOL));
    }
    return create(name, parsed);
  }

  public @Nullable Relation find(String name) {
    return relations.get(name);
  }

  public Relation get(String name) {
    Relation relation = relations.get(name);
    if (relation == null) {
      throw new IllegalArgumentException("no relation " + name);
    }
    return relation;
  }

  public Collection<Relation> relations() {
    return Collections.unmodifiableCollection(relations.values());
  }

  /** The same relations, in a collection that can be added to without changing this one. */
  public Facts copy() {
    Facts copy = new Facts(symbols);
    copy.relations.putAll(relations);
    return copy;
  }
}
