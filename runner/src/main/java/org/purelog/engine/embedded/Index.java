package org.purelog.engine.embedded;

import java.util.Arrays;

/**
 * Finds the rows of a table that have given values in some columns. The rows of a key form a chain,
 * newest first. An index catches up with its table when it is used, so one that a plan has given up
 * costs no more time.
 */
final class Index {
  final int[] columns;

  /** For each row, the one before it with the same key, or {@link TupleTable#ABSENT}. */
  int[] earlier = new int[0];

  private final TupleTable table;

  /** The rows that are indexed. Threads that read a complete table share its indexes. */
  private volatile int rows;

  private int keys;

  /**
   * For each key its newest row plus one, by open addressing, or while {@link #direct} at the key
   * itself.
   */
  private int[] newest = new int[8];

  /** Most keys are one dense id, which needs no hash, no comparison, and keeps its locality. */
  private boolean direct;

  Index(TupleTable table, int[] columns) {
    this.table = table;
    this.columns = columns;
    this.direct = columns.length == 1;
  }

  /** The newest row, up to the table's frontier, with the key at some slots of a frame. */
  int first(int[] frame, int[] slots) {
    if (rows < table.frontier) {
      catchUp();
    }
    if (direct) {
      int key = frame[slots[0]];
      return key >= 0 && key < newest.length ? newest[key] - 1 : TupleTable.ABSENT;
    }
    return newest[probe(frame, 0, slots)] - 1;
  }

  private int probe(int[] values, int base, int[] places) {
    int mask = newest.length - 1;
    int at = TupleTable.hash(values, base, places) & mask;
    while (newest[at] != 0 && !hasKey(newest[at] - 1, values, base, places)) {
      at = at + 1 & mask;
    }
    return at;
  }

  private boolean hasKey(int row, int[] values, int base, int[] places) {
    int[] cells = table.cells;
    int start = row * table.arity;
    for (int index = 0; index < places.length; index++) {
      if (cells[start + columns[index]] != values[base + places[index]]) {
        return false;
      }
    }
    return true;
  }

  private synchronized void catchUp() {
    int end = table.frontier;
    if (end > earlier.length) {
      earlier = Arrays.copyOf(earlier, Math.max(end, 2 * earlier.length));
    }
    int[] cells = table.cells;
    for (int row = rows; row < end; row++) {
      int base = row * table.arity;
      int at = direct ? cells[base + columns[0]] : -1;
      if (direct && (at < 0 || at >= newest.length)) {
        makeRoomFor(at);
      }
      if (!direct) {
        at = probe(cells, base, columns);
      }
      earlier[row] = newest[at] - 1;
      newest[at] = row + 1;
      if (earlier[row] == TupleTable.ABSENT && ++keys > newest.length / 2 && !direct) {
        rehash();
      }
    }
    rows = end;
  }

  private void makeRoomFor(int key) {
    if (key >= 0 && key < Math.min(16L * table.size + (1 << 16), 1 << 28)) {
      newest = Arrays.copyOf(newest, Integer.highestOneBit(key) * 2);
    } else {
      direct = false;
      rehash();
    }
  }

  private void rehash() {
    int[] old = newest;
    newest = new int[Integer.highestOneBit(keys + 2) * 4];
    int mask = newest.length - 1;
    for (int entry : old) {
      if (entry != 0) {
        int at = TupleTable.hash(table.cells, (entry - 1) * table.arity, columns) & mask;
        while (newest[at] != 0) {
          at = at + 1 & mask;
        }
        newest[at] = entry;
      }
    }
  }
}
