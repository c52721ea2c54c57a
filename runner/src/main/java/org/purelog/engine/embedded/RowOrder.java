package org.purelog.engine.embedded;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.purelog.facts.Column;
import org.purelog.facts.Relation;
import org.purelog.facts.SymbolTable;
import org.purelog.source.Monitor;

/** The order of results on both engines: column by column, numbers by value, symbols by bytes. */
public final class RowOrder implements Comparator<Integer> {
  private final SymbolTable symbols;

  private RowOrder(SymbolTable symbols) {
    this.symbols = symbols;
  }

  @Override
  public int compare(Integer left, Integer right) {
    return compare(symbols.symbol(left), symbols.symbol(right));
  }

  /** The order of UTF-8, in which surrogates come after all other characters. */
  static int compare(String left, String right) {
    int shared = Math.min(left.length(), right.length());
    for (int at = 0; at < shared; at++) {
      if (left.charAt(at) != right.charAt(at)) {
        return left.codePointAt(at) - right.codePointAt(at);
      }
    }
    return left.length() - right.length();
  }

  /** Adds the rows of one relation to another, in order and without repeats. */
  public static void copy(Relation from, Relation to, SymbolTable symbols, Monitor monitor) {
    TupleTable table = new TupleTable(from.name(), from.columns().size(), from.size());
    table.addAll(from, monitor);
    copy(table, to, symbols, monitor);
  }

  /** One stable sort for each column, from the last to the first. */
  static void copy(TupleTable table, Relation to, SymbolTable symbols, Monitor monitor) {
    List<Column> columns = to.columns();
    int[] order = TupleTable.inOrder(table.size);
    long[] keyed = new long[table.size];
    for (int column = table.arity - 1; column >= 0 && table.size > 1; column--) {
      monitor.check();
      int[] keys = keys(table, column, columns.get(column).type(), symbols);
      for (int place = 0; place < keyed.length; place++) {
        keyed[place] = (long) keys[order[place]] << 32 | place;
      }
      Arrays.sort(keyed);
      for (int place = 0; place < keyed.length; place++) {
        keys[place] = order[(int) keyed[place]];
      }
      order = keys;
    }
    int[] values = new int[table.arity];
    for (int row : order) {
      System.arraycopy(table.cells, row * table.arity, values, 0, table.arity);
      to.add(values);
    }
  }

  /** For each row an int that sorts as its cell should. */
  private static int[] keys(TupleTable table, int column, Column.Type type, SymbolTable symbols) {
    int[] keys = new int[table.size];
    int[] ranks = type == Column.Type.SYMBOL ? ranks(table, column, symbols) : keys;
    for (int row = 0; row < keys.length; row++) {
      int cell = table.cells[row * table.arity + column];
      keys[row] =
          switch (type) {
            case NUMBER -> cell;
            case UNSIGNED -> cell ^ Integer.MIN_VALUE;
            case FLOAT -> cell < 0 ? cell ^ Integer.MAX_VALUE : cell;
            case SYMBOL -> ranks[cell];
          };
    }
    return keys;
  }

  private static int[] ranks(TupleTable table, int column, SymbolTable symbols) {
    BitSet used = new BitSet();
    for (int row = 0; row < table.size; row++) {
      used.set(table.cells[row * table.arity + column]);
    }
    Integer[] sorted = new Integer[used.cardinality()];
    int count = 0;
    for (int symbol = used.nextSetBit(0); symbol >= 0; symbol = used.nextSetBit(symbol + 1)) {
      sorted[count++] = symbol;
    }
    Arrays.sort(sorted, new RowOrder(symbols));
    int[] ranks = new int[used.length()];
    for (int rank = 0; rank < count; rank++) {
      ranks[sorted[rank]] = rank;
    }
    return ranks;
  }
}
