package org.purelog.engine.embedded;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.purelog.engine.check.Goal;
import org.purelog.engine.check.Slot;

/** How an atom reads its table: the columns that it knows, and those that it takes into slots. */
final class AtomAccess {
  /** The rows that an atom sees. */
  enum Rows {
    SETTLED,
    DELTA,
    BOTH
  }

  final TupleTable table;
  final int[] keyColumns;
  final int[] keySlots;
  private final Rows rows;

  /** Pairs of a column and the slot that takes its value. */
  private final int[] loads;

  /** Pairs of columns that hold one new variable. */
  private final int[] repeats;

  /**
   * Sorts the columns of an atom.
   *
   * @param bound the slots that have values before it
   * @param live the slots that are read after it
   */
  AtomAccess(Goal.Match match, TupleTable table, Rows rows, BitSet bound, BitSet live) {
    this.table = table;
    this.rows = rows;
    List<Slot> operands = match.operands();
    int[] known = new int[operands.size()];
    int[] loaded = new int[2 * known.length];
    int[] repeated = new int[2 * known.length];
    int knownCount = 0;
    int loadCount = 0;
    int repeatCount = 0;
    for (int column = 0; column < known.length; column++) {
      Slot slot = operands.get(column);
      if (slot.isConstant() || bound.get(slot.index())) {
        known[knownCount++] = column;
      } else if (operands.indexOf(slot) < column) {
        repeated[repeatCount++] = column;
        repeated[repeatCount++] = operands.indexOf(slot);
      } else if (live.get(slot.index())) {
        loaded[loadCount++] = column;
        loaded[loadCount++] = slot.index();
      }
    }
    keyColumns = Arrays.copyOf(known, knownCount);
    keySlots = new int[knownCount];
    for (int index = 0; index < knownCount; index++) {
      keySlots[index] = operands.get(known[index]).index();
    }
    loads = Arrays.copyOf(loaded, loadCount);
    repeats = Arrays.copyOf(repeated, repeatCount);
  }

  int start() {
    return rows == Rows.DELTA ? table.settled : 0;
  }

  int end() {
    return rows == Rows.SETTLED ? table.settled : table.frontier;
  }

  /** Whether every matching row leaves the frame the same. */
  boolean loadsNothing() {
    return loads.length == 0;
  }

  boolean hasKey(int[] cells, int base, int[] frame) {
    for (int index = 0; index < keyColumns.length; index++) {
      if (cells[base + keyColumns[index]] != frame[keySlots[index]]) {
        return false;
      }
    }
    return true;
  }

  /** Takes a row into the frame, unless it fails to repeat a variable. */
  boolean load(int[] cells, int base, int[] frame) {
    for (int index = 0; index < repeats.length; index += 2) {
      if (cells[base + repeats[index]] != cells[base + repeats[index + 1]]) {
        return false;
      }
    }
    for (int index = 0; index < loads.length; index += 2) {
      frame[loads[index + 1]] = cells[base + loads[index]];
    }
    return true;
  }
}
