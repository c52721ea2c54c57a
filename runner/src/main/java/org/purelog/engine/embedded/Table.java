package org.purelog.engine.embedded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.facts.Relation;
import org.purelog.source.LimitException;
import org.purelog.source.Monitor;

/**
 * A set of int tuples that only grows, so that a delta is a range of row numbers. Rows below {@code
 * settled} have been joined with everything; those from there to {@code frontier} are being joined;
 * the rest wait.
 */
final class Table {
  static final int ABSENT = -1;
  private static final int ROW_LIMIT = 1 << 28;
  private static final int CELL_LIMIT = Integer.MAX_VALUE - 16;

  final String name;
  final int arity;

  /** The rows, one after another. A replaced array still holds the rows that it had. */
  int[] cells;

  int size;
  int settled;
  int frontier;

  /**
   * Open addressing. An entry is a row's number plus one; its spare high bits are those of the
   * row's hash, so that few probes have to look at a row that differs.
   */
  private int[] entries;

  private final List<Index> indexes = new ArrayList<>();
  private final Map<Long, Statistics> statistics = new HashMap<>();

  Table(String name, int arity, int expectedRows) {
    this.name = name;
    this.arity = arity;
    int capacity = Math.clamp(expectedRows, 4, ROW_LIMIT);
    cells = new int[capacity * arity];
    entries = new int[Integer.highestOneBit(capacity + capacity / 2) * 2];
  }

  static int mix(int hash, int value) {
    int mixed = (hash + value) * 0x9E3779B1;
    mixed = (mixed ^ mixed >>> 15) * 0x85EBCA6B;
    return mixed ^ mixed >>> 13;
  }

  /** The hash of the values at some places of an array, counted from a base. */
  static int hash(int[] values, int base, int[] places) {
    int hash = 1;
    for (int place : places) {
      hash = mix(hash, values[base + place]);
    }
    return hash;
  }

  /** The places 0, 1 and so on. */
  static int[] inOrder(int count) {
    int[] places = new int[count];
    for (int place = 0; place < count; place++) {
      places[place] = place;
    }
    return places;
  }

  /** The number of the row that holds the values at some slots of a frame, or {@link #ABSENT}. */
  int find(int[] frame, int[] slots) {
    return (entries[probe(hash(frame, 0, slots), frame, slots)] & entries.length - 1) - 1;
  }

  /** Adds the row that holds the values at some slots of a frame, and tells whether it is new. */
  boolean add(int[] frame, int[] slots) {
    int hash = hash(frame, 0, slots);
    int at = probe(hash, frame, slots);
    if (entries[at] != 0) {
      return false;
    }
    int base = size * arity;
    if (base + arity > cells.length) {
      cells = Arrays.copyOf(cells, (int) Math.min(2L * cells.length, CELL_LIMIT));
    }
    for (int column = 0; column < slots.length; column++) {
      cells[base + column] = frame[slots[column]];
    }
    entries[at] = hash & -entries.length | ++size;
    if (size > (entries.length >> 3) * 5) {
      grow();
    }
    return true;
  }

  void addAll(Relation rows, Monitor monitor) {
    int[] values = new int[arity];
    int[] columns = inOrder(arity);
    for (int row = 0; row < rows.size(); row++) {
      if ((row & 0xFFFF) == 0) {
        monitor.check();
      }
      for (int column = 0; column < arity; column++) {
        values[column] = rows.get(row, column);
      }
      add(values, columns);
    }
  }

  private int probe(int hash, int[] frame, int[] slots) {
    int[] table = entries;
    int mask = table.length - 1;
    for (int at = hash & mask; ; at = at + 1 & mask) {
      int entry = table[at];
      if (entry == 0 || ((entry ^ hash) & ~mask) == 0 && holds((entry & mask) - 1, frame, slots)) {
        return at;
      }
    }
  }

  private boolean holds(int row, int[] frame, int[] slots) {
    int base = row * arity;
    for (int column = 0; column < slots.length; column++) {
      if (cells[base + column] != frame[slots[column]]) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    if (size > ROW_LIMIT || 2L * (size + 1) * arity > CELL_LIMIT) {
      throw new LimitException(
          "relation " + name + " has passed " + size + " rows; does a rule for it never end?");
    }
    int[] table = new int[entries.length * 2];
    int mask = table.length - 1;
    int[] columns = inOrder(arity);
    for (int row = 0; row < size; row++) {
      int hash = hash(cells, row * arity, columns);
      int at = hash & mask;
      while (table[at] != 0) {
        at = at + 1 & mask;
      }
      table[at] = hash & ~mask | row + 1;
    }
    entries = table;
  }

  /** Makes all rows visible to later rules. */
  void settle() {
    settled = size;
    frontier = size;
  }

  /** The index on some columns, in ascending order. It is filled when it is first used. */
  Index index(int[] columns) {
    Index index = existingIndex(columns);
    if (index == null) {
      index = new Index(this, columns);
      indexes.add(index);
    }
    return index;
  }

  @Nullable Index existingIndex(int[] columns) {
    for (Index index : indexes) {
      if (Arrays.equals(index.columns, columns)) {
        return index;
      }
    }
    return null;
  }

  /** Estimates for looking up some columns among the rows that have constants in others. */
  Statistics statistics(int[] keys, int[] constantColumns, int[] constants) {
    long pattern = 31L * Arrays.hashCode(keys) + Arrays.hashCode(constantColumns);
    Long name = pattern << 32 ^ Arrays.hashCode(constants);
    Statistics known = statistics.get(name);
    if (known == null || frontier > 2L * known.sampledAt()) {
      known = Statistics.sample(this, keys, constantColumns, constants);
      statistics.put(name, known);
    }
    return known;
  }
}
