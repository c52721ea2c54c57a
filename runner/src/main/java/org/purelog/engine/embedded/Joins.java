package org.purelog.engine.embedded;

/** The steps for atoms. */
final class Joins {
  private Joins() {}

  /** Goes on for each matching row, or until one is enough. */
  private abstract static class Loop extends PlanStep {
    final Database database;
    final AtomAccess access;
    final PlanStep next;
    private final boolean firstMatch;
    private final boolean firstSuccess;

    Loop(Database database, AtomAccess access, Plan.Need need, PlanStep next) {
      this.database = database;
      this.access = access;
      this.next = next;
      this.firstMatch = need != Plan.Need.EVERY_MATCH && access.loadsNothing();
      this.firstSuccess = need == Plan.Need.ONE_SUCCESS;
    }

    final boolean isEnough(boolean reached) {
      return firstMatch || reached && firstSuccess;
    }
  }

  /** Reads every row. */
  static final class Scan extends Loop {
    Scan(Database database, AtomAccess access, Plan.Need need, PlanStep next) {
      super(database, access, need, next);
    }

    @Override
    boolean run(int[] frame) {
      int[] cells = access.table.cells;
      int arity = access.table.arity;
      int end = access.end();
      boolean reached = false;
      for (int row = access.start(); row < end; row++) {
        database.tick();
        if (access.hasKey(cells, row * arity, frame) && access.load(cells, row * arity, frame)) {
          reached |= next.run(frame);
          if (isEnough(reached)) {
            break;
          }
        }
      }
      return reached;
    }
  }

  /** Reads the rows that an index has for a key. */
  static final class Lookup extends Loop {
    private final Index index;

    Lookup(Database database, AtomAccess access, Plan.Need need, PlanStep next) {
      super(database, access, need, next);
      index = access.table.index(access.keyColumns);
    }

    @Override
    boolean run(int[] frame) {
      int row = index.first(frame, access.keySlots);
      int[] earlier = index.earlier;
      int[] cells = access.table.cells;
      int arity = access.table.arity;
      int end = access.end();
      boolean reached = false;
      for (; row != TupleTable.ABSENT; row = earlier[row]) {
        database.tick();
        if (row < end && access.load(cells, row * arity, frame)) {
          reached |= next.run(frame);
          if (isEnough(reached)) {
            break;
          }
        }
      }
      return reached;
    }
  }

  /** Tests for a row of which every column is known. */
  static final class Member extends PlanStep {
    private final AtomAccess access;
    private final boolean negated;
    private final PlanStep next;

    Member(AtomAccess access, boolean negated, PlanStep next) {
      this.access = access;
      this.negated = negated;
      this.next = next;
    }

    @Override
    boolean run(int[] frame) {
      int row = access.table.find(frame, access.keySlots);
      return (row != TupleTable.ABSENT && row < access.end()) != negated && next.run(frame);
    }
  }

  /** A negated atom with wildcards. */
  static final class Absent extends PlanStep {
    private final Index index;
    private final int[] slots;
    private final PlanStep next;

    Absent(AtomAccess access, PlanStep next) {
      this.index = access.table.index(access.keyColumns);
      this.slots = access.keySlots;
      this.next = next;
    }

    @Override
    boolean run(int[] frame) {
      return index.first(frame, slots) == TupleTable.ABSENT && next.run(frame);
    }
  }
}
