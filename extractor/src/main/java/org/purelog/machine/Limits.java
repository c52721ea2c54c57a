package org.purelog.machine;

/**
 * All constants that tune the abstract machines and the summaries, each with its reason. None bears
 * on soundness. A bound on a count is one of seven sizes, so that no bound is fitted to one
 * program.
 */
public final class Limits {
  // Sizes

  /**
   * So many like things are each followed exactly: the objects of a strong update, the addresses of
   * one site in a value, the first arguments of a list. More are most likely a collection.
   */
  public static final int FEW = 4;

  /**
   * The cases that code tells apart by hand: the callbacks of a call, the methods of a name, the
   * flags in a variable. More are data, and nothing is gained by keeping them apart.
   */
  public static final int CASES = 8;

  /**
   * A value with more objects is vague anyway. It is accessed in batches, and lists no more of them
   * beside an outside address.
   */
  public static final int CROWD = 12;

  /** The longest list that is written out as a rule: of options, of arguments or of operands. */
  public static final int LIST = 24;

  /**
   * What a set of the summaries holds before it saturates: the classes of a syntax tree, or the
   * getters of a class. A function with more variables is a module in all but name.
   */
  public static final int SET = 64;

  /** The entries of a table that is written out, such as a parser's token types. */
  public static final int TABLE = 120;

  /** The property names that are kept apart: enough for the exports or methods of a bundle. */
  public static final int NAMES = 1000;

  // Code

  /** A copy of this many instructions for each call in the source keeps the cost linear. */
  public static final int SHORT_BODY = 200;

  /** In a longer body, a search from each instruction would cost the square of its length. */
  public static final int LONG_BODY = 1000;

  /** Each call searches its callers for recursion, so the search must end at some depth. */
  public static final int CALL_DEPTH = 64;

  /** A longer computed string is a message and no key, so it becomes any string. */
  public static final int LONGEST_NAME = 200;

  // Work

  /** The steps of a run, which take about five seconds. Its export and rules take as much again. */
  public static final long WORK = 1_200_000;

  /** The further steps that each instruction of the target earns once a run has reached it. */
  public static final int WORK_PER_INSTRUCTION = 6;

  /** So many reads of the store take about as long as a step does without them. */
  public static final int READS_PER_STEP = 8;

  /** Going through so many addresses, of a value or of a store, takes about as long as a step. */
  public static final int SCANNED_PER_STEP = 64;

  /** An open world stays at the finest precision only for this percentage of its budget. */
  public static final int OPEN_FINE_PERCENT = 3;

  /**
   * A whole program's run has lost its way once so many registers each hold a table's worth of
   * objects, or unknown code holds so many addresses. It then stops where its first stage ends.
   */
  public static final int FLOOD = 500;

  /**
   * What the summaries may pass on, in atoms for each instruction, before all their sets get small.
   */
  public static final int ATOMS_PER_INSTRUCTION = 20;

  /** The instructions of built-ins that the summaries of any program may expand at their calls. */
  public static final int EXPANDED = 40_000;

  /**
   * How much a run of the machine tells apart. It starts at the finest, and moves on as its budget
   * is spent. What it has told apart by then stays so, unless that goes on costing work.
   */
  public enum Precision {
    // The columns are the fields below, in their order. Contexts give way later than addresses do,
    // since mixing the calls of a generic helper soon makes every value hold everything.
    FINE(12, 12, 16, 24, 64, 400),
    MEDIUM(50, 8, 2, 10, 48, 200),
    COARSE(75, 2, 1, 6, 24, 100),
    COARSEST(100, 0, 1, 4, 8, 8);

    /** The percentage of the budget that is spent when the next one takes over. */
    public final int until;

    /** The contexts that a short function has in each tier. A long one has as many instructions. */
    public final int contexts;

    /** The addresses of one allocation site, but for those that stand for one object. */
    public final int clones;

    /**
     * The addresses that a value holds before those of one site are grouped. A context that has run
     * again as often has seen its values grow that far, and is merged with others.
     */
    public final int bySite;

    /** The addresses that a value holds before those of one class are grouped. */
    public final int byClass;

    /**
     * Likewise for those of one kind, and for the callees that share a dispatcher. That comes late,
     * since it mixes unrelated objects, and so often makes more work than it saves.
     */
    public final int byKind;

    Precision(int until, int contexts, int clones, int bySite, int byClass, int byKind) {
      this.until = until;
      this.contexts = contexts;
      this.clones = clones;
      this.bySite = bySite;
      this.byClass = byClass;
      this.byKind = byKind;
    }

    /** How many instructions each tier of a function's contexts may hold in all. */
    public int instructions() {
      return contexts * SHORT_BODY * 3 / 2;
    }

    /** The next one; the coarsest stays. */
    public Precision coarser() {
      return this == COARSEST ? this : values()[ordinal() + 1];
    }
  }

  private Limits() {}
}
