package org.purelog.engine.embedded;

import java.util.Arrays;

/**
 * Estimates from a sample of a table.
 *
 * @param sampledAt how many rows the table had
 * @param share the part of the rows that have the constants asked for
 * @param fanOut how many of those share the key of one of them; a crowded key weighs more
 */
record Statistics(int sampledAt, double share, double fanOut) {
  /**
   * The chance that two rows share a key gives the fan-out, and by the birthday bound a sample of a
   * few times the square root of the table shows that chance.
   */
  static Statistics sample(TupleTable table, int[] keys, int[] constantColumns, int[] constants) {
    int rows = table.frontier;
    int draws = Math.min(rows, 4 * (int) Math.sqrt(rows) + 16);
    long[] drawn = new long[draws];
    int kept = 0;
    for (int draw = 0; draw < draws; draw++) {
      int row = draws == rows ? draw : Integer.remainderUnsigned(TupleTable.mix(rows, draw), rows);
      int base = row * table.arity;
      boolean matches = true;
      for (int index = 0; index < constants.length; index++) {
        matches &= table.cells[base + constantColumns[index]] == constants[index];
      }
      if (matches) {
        drawn[kept++] = (long) TupleTable.hash(table.cells, base, keys) << 32 | row;
      }
    }
    double share = Math.min(1, (kept + 0.5) / Math.max(1, draws));
    Arrays.sort(drawn, 0, kept);
    double pairs = 0;
    double collisions = 0;
    int distinct = 1;
    int run = 0;
    for (int index = 1; index < kept; index++) {
      if (drawn[index] != drawn[index - 1]) {
        run = drawn[index] >> 32 == drawn[index - 1] >> 32 ? run + 1 : 0;
        collisions += run;
        pairs += distinct++;
      }
    }
    return new Statistics(rows, share, 1 + share * rows * collisions / (pairs + 1));
  }
}
