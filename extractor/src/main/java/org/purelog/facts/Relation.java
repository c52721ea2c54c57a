package org.purelog.facts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/** A table of int tuples. Rows may repeat; the engines read it as a set. */
public final class Relation {
  private final String name;
  private final List<Column> columns;
  private final SymbolTable symbols;
  private final IntArrayList cells = new IntArrayList();
  private int size;

  Relation(String name, List<Column> columns, SymbolTable symbols) {
    this.name = name;
    this.columns = List.copyOf(columns);
    this.symbols = symbols;
  }

  public String name() {
    return name;
  }

  public List<Column> columns() {
    return columns;
  }

  public int size() {
    return size;
  }

  /** Adds a row; a symbol is given by its id. */
  public void add(int... row) {
    if (row.length != columns.size()) {
      throw new IllegalArgumentException(name + " has " + columns.size() + " columns");
    }
    cells.addElements(cells.size(), row);
    size++;
  }

  /** A cell as stored: a number, or a symbol's id. */
  public int get(int row, int column) {
    return cells.getInt(row * columns.size() + column);
  }

  /** A symbol as the engines see it. */
  String symbol(int row, int column) {
    return symbols.symbol(get(row, column));
  }

  /** A cell as a user reads it: a symbol is unescaped. */
  public String text(int row, int column) {
    int cell = get(row, column);
    return switch (columns.get(column).type()) {
      case NUMBER -> Integer.toString(cell);
      case UNSIGNED -> Integer.toUnsignedString(cell);
      case FLOAT -> Float.toString(Float.intBitsToFloat(cell));
      case SYMBOL -> SymbolTable.unescape(symbols.symbol(cell));
    };
  }
}
