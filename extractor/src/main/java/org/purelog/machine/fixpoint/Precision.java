package org.purelog.machine.fixpoint;

/**
 * How much a run tells apart. It starts at the finest, and moves on as its {@link Budget} is spent.
 * What it has told apart by then stays so, unless that goes on costing work.
 */
enum Precision {
  // The columns are the fields below, in their order. Contexts give way later than addresses do,
  // since mixing the calls of a generic helper soon makes every value hold everything.
  FINE(12, 4000, 12, 16, 24, 64, 400, 30, 400),
  MEDIUM(50, 2000, 8, 2, 10, 48, 200, 10, 100),
  COARSE(75, 500, 2, 1, 6, 24, 100, 4, 48),
  COARSEST(100, 0, 0, 1, 4, 8, 8, 2, 8);

  /** The percentage of the budget that is spent when the next one takes over. */
  final int until;

  /** How many instructions each tier of a function's contexts may hold in all. */
  final int instructions;

  /** The contexts that a function has in each tier, however short it is. */
  final int contexts;

  /** The addresses of one allocation site, but for those that stand for one object. */
  final int clones;

  /** The addresses that a value holds before those of one site are grouped. */
  final int bySite;

  /** Likewise for those of one class. */
  final int byClass;

  /**
   * Likewise for those of one kind. That comes late, since a store under an unknown property name
   * then reaches every field of unrelated objects, and so makes more work than it saves.
   */
  final int byKind;

  /** The work, for each of its instructions, after which a context is merged with others. */
  final int reruns;

  /** The callees that one step links one by one. */
  final int callees;

  Precision(
      int until,
      int instructions,
      int contexts,
      int clones,
      int bySite,
      int byClass,
      int byKind,
      int reruns,
      int callees) {
    this.until = until;
    this.callees = callees;
    this.instructions = instructions;
    this.contexts = contexts;
    this.clones = clones;
    this.bySite = bySite;
    this.byClass = byClass;
    this.byKind = byKind;
    this.reruns = reruns;
  }

  /** The next one; the coarsest stays. */
  Precision coarser() {
    return this == COARSEST ? this : values()[ordinal() + 1];
  }
}
