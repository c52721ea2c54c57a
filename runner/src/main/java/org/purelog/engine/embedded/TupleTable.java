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
final class TupleTable {
  static final int ABSENT = -1;
  private static final int ROW_LIMIT = 1 << 28;
  private static final int CELL_LIMIT = Integer.MAX_VALUE - 16;

  private static final int BATCH = 64;

  /** Up to this many entries, memory matters less than the time to rehash. */
  private static final int QUICK_GROWTH = 1 << 20;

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

  /** The hashes of the rows that have been offered; their cells follow those of the last row. */
  private final int[] hashes = new int[BATCH];

  private int offered;

  /** Keeps the compiler from dropping the loads of {@link #prefetch}. */
  int prefetched;

  private final int[] columns;
  private final List<Index> indexes = new ArrayList<>();
  private final Map<Long, Statistics> statistics = new HashMap<>();

  TupleTable(String name, int arity, int expectedRows) {
    this.name = name;
    this.arity = arity;
    this.columns = inOrder(arity);
    int capacity = Math.clamp(expectedRows, 4, ROW_LIMIT);
    cells = new int[capacity * arity];
    entries = new int[Integer.highestOneBit(capacity + capacity / 3 * 2) * 2];
  }

  static int mix(int hash, int value) {
    int mixed = (hash + value) * 0x9E3779B1;
    mixed = (mixed ^ mixed >>> 15) * 0x85EBCA6B;
    return mixed ^ mixed >>> 13;
  }

  /** The hash of the values at some places of an array, counted from a base. */
  static int hash(int[] values, int base, int[] places) {
    long hash = 1;
    for (int place : places) {
      hash = (hash + values[base + place]) * 0x9E3779B97F4A7C15L;
    }
    return (int) ((hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L >>> 32);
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
    // A relation that names a constant or two is quicker to search than to hash for.
    if (arity == 1 && size <= 2) {
      int value = frame[slots[0]];
      return size > 0 && cells[0] == value ? 0 : size > 1 && cells[1] == value ? 1 : ABSENT;
    }
    return (entries[probe(hash(frame, 0, slots), frame, 0, slots)] & entries.length - 1) - 1;
  }

  /** Adds the row that holds the values at some slots of a frame, and tells whether it is new. */
  boolean add(int[] frame, int[] slots) {
    int before = size;
    offer(frame, slots);
    flush();
    return size > before;
  }

  void addAll(Relation rows, Monitor monitor) {
    int[] values = new int[arity];
    for (int row = 0; row < rows.size(); row++) {
      if ((row & 0xFFFF) == 0) {
        monitor.check();
      }
      for (int column = 0; column < arity; column++) {
        values[column] = rows.get(row, column);
      }
      offer(values, columns);
    }
    flush();
  }

  /** As {@link #add}, but the row may wait behind the others for the next {@link #flush}. */
  void offer(int[] frame, int[] slots) {
    int base = (size + offered) * arity;
    if (base + arity > cells.length) {
      cells = Arrays.copyOf(cells, (int) Math.min(2L * cells.length, CELL_LIMIT));
    }
    for (int column = 0; column < slots.length; column++) {
      cells[base + column] = frame[slots[column]];
    }
    hashes[offered] = hash(frame, 0, slots);
    if (++offered == BATCH) {
      flush();
    }
  }

  void flush() {
    while (size + offered > (entries.length >> 3) * 5) {
      grow();
    }
    prefetch(entries, hashes, offered);
    int base = size * arity;
    for (int index = 0; index < offered; index++, base += arity) {
      int at = probe(hashes[index], cells, base, columns);
      if (entries[at] == 0) {
        for (int column = 0, to = size * arity; to != base && column < arity; column++) {
          cells[to + column] = cells[base + column];
        }
        entries[at] = hashes[index] & -entries.length | ++size;
      }
    }
    offered = 0;
  }

  /** Loads that depend on no branch miss the cache together, not one after another. */
  private void prefetch(int[] table, int[] batch, int count) {
    int sum = 0;
    for (int index = 0; index < count; index++) {
      sum += table[batch[index] & table.length - 1];
    }
    prefetched += sum;
  }

  private int probe(int hash, int[] values, int base, int[] places) {
    int[] table = entries;
    int mask = table.length - 1;
    for (int at = hash & mask; ; at = at + 1 & mask) {
      int entry = table[at];
      if (entry == 0
          || ((entry ^ hash) & ~mask) == 0 && holds((entry & mask) - 1, values, base, places)) {
        return at;
      }
    }
  }

  private boolean holds(int row, int[] values, int base, int[] places) {
    int start = row * arity;
    for (int column = 0; column < places.length; column++) {
      if (cells[start + column] != values[base + places[column]]) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    if (size > ROW_LIMIT || 3L * (size + BATCH) * arity > CELL_LIMIT) {
      throw new LimitException(
          "relation " + name + " has passed " + size + " rows; does a rule for it never end?");
    }
    int[] table = new int[entries.length * (entries.length < QUICK_GROWTH ? 4 : 2)];
    int[] batch = new int[BATCH];
    for (int first = 0; first < size; first += BATCH) {
      rehash(table, batch, first, Math.min(BATCH, size - first));
    }
    entries = table;
  }

  private void rehash(int[] table, int[] batch, int first, int count) {
    int mask = table.length - 1;
    for (int index = 0; index < count; index++) {
      batch[index] = hash(cells, (first + index) * arity, columns);
    }
    prefetch(table, batch, count);
    for (int index = 0; index < count; index++) {
      int at = batch[index] & mask;
      while (table[at] != 0) {
        at = at + 1 & mask;
      }
      table[at] = batch[index] & ~mask | first + index + 1;
    }
  }

  /** Makes all rows visible to later rules. */
  void settle() {
    settled = size;
    frontier = size;
  }

  /** The index on some columns, in ascending order. It is filled when it is first used. */
  synchronized Index index(int[] keys) {
    Index index = existingIndex(keys);
    if (index == null) {
      index = new Index(this, keys);
      indexes.add(index);
    }
    return index;
  }

  synchronized @Nullable Index existingIndex(int[] keys) {
    for (Index index : indexes) {
      if (Arrays.equals(index.columns, keys)) {
        return index;
      }
    }
    return null;
  }

  /** Estimates for looking up some columns among the rows that have constants in others. */
  synchronized Statistics statistics(int[] keys, int[] constantColumns, int[] constants) {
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
