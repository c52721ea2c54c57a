package org.purelog.facts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Relations by name, over one symbol table. */
public final class Facts {
  private final SymbolTable symbols;
  private final Map<String, Entry> relations = new LinkedHashMap<>();

  /** A relation, or the way to build it. Copies of the facts share it, so it is built once. */
  private static final class Entry {
    private final Supplier<Relation> builder;
    private @Nullable Relation relation;

    Entry(Supplier<Relation> builder) {
      this.builder = builder;
    }

    Relation get() {
      if (relation == null) {
        relation = builder.get();
      }
      return relation;
    }
  }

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
    defer(name, () -> relation);
    return get(name);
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

  /** Adds a relation over the same symbols that is built when it is first asked for. */
  public void defer(String name, Supplier<Relation> builder) {
    relations.put(name, new Entry(builder));
  }

  public @Nullable Relation find(String name) {
    Entry entry = relations.get(name);
    return entry == null ? null : entry.get();
  }

  public Relation get(String name) {
    Relation relation = find(name);
    if (relation == null) {
      throw new IllegalArgumentException("no relation " + name);
    }
    return relation;
  }

  /** Every relation; this builds those that were deferred. */
  public Collection<Relation> relations() {
    for (Entry entry : List.copyOf(relations.values())) {
      entry.get();
    }
    return built();
  }

  /** The relations but for those that are still deferred. */
  public Collection<Relation> built() {
    List<Relation> built = new ArrayList<>();
    for (Entry entry : relations.values()) {
      if (entry.relation != null) {
        built.add(entry.relation);
      }
    }
    return built;
  }

  /** The same relations, in a collection that can be added to without changing this one. */
  public Facts copy() {
    Facts copy = new Facts(symbols);
    copy.relations.putAll(relations);
    return copy;
  }
}
