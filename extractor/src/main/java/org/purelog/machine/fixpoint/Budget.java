package org.purelog.machine.fixpoint;

import java.util.HashSet;
import java.util.Set;
import org.purelog.js0.Code;
import org.purelog.js0.Program;
import org.purelog.machine.Limits;
import org.purelog.machine.Limits.Precision;
import org.purelog.machine.graph.AddressGroup;
import org.purelog.machine.semantics.Invocation;
import org.purelog.source.SourceFile;

/**
 * Says how precise a run can still afford to be, and when it must stop. It counts steps and not
 * time, so that results do not depend on the clock.
 */
final class Budget {
  /**
   * The system property that, set to {@code tiny}, makes even the smallest program saturate. With
   * {@code none}, a library's run stops at once if it may.
   */
  static final String PROPERTY = "purelog.budget";

  /** So few steps that a program of a hundred lines goes through every precision. */
  private static final long TINY_WORK = 4000;

  /** What may happen as the work is spent. */
  private enum Mode {
    /** The run gets coarser, and stops in the end. */
    BOUNDED,
    /** The run gets coarser, and goes on until it is done. */
    UNBOUNDED,
    /** As unbounded, but every value with two like objects saturates, and all else comes early. */
    TINY,
    /** The run stays as precise as it began, and stops in the end. */
    FIXED
  }

  private final Mode mode;
  private final boolean open;
  private final Set<String> targets = new HashSet<>();
  private long total;
  private int percent = 100;
  private boolean overdrawn;
  private boolean calm = true;
  private Precision precision = Precision.FINE;

  private Budget(Program program, Mode mode, long total) {
    this.mode = mode;
    this.total = total;
    open = program.open();
    for (SourceFile file : program.files()) {
      if (!file.dependency()) {
        targets.add(file.name());
      }
    }
  }

  /** The budget of the default machine. */
  static Budget adaptive(Program program, boolean mayStop) {
    if (mayStop && program.open() && "none".equals(System.getProperty(PROPERTY))) {
      return new Budget(program, Mode.BOUNDED, 0);
    }
    return "tiny".equals(System.getProperty(PROPERTY))
        ? new Budget(program, Mode.TINY, TINY_WORK)
        : new Budget(program, mayStop ? Mode.BOUNDED : Mode.UNBOUNDED, Limits.WORK);
  }

  /** A budget under which the precision stays as it is until the work is spent. */
  static Budget fixed(Program program, long work) {
    return new Budget(program, Mode.FIXED, work);
  }

  /** Allows for code that the run has reached. Only the target's earns more work. */
  void earn(Code code) {
    if (mode != Mode.FIXED && mode != Mode.TINY && targets.contains(code.header().start().file())) {
      total += (long) code.size() * Limits.WORK_PER_INSTRUCTION;
    }
  }

  /**
   * Takes note of the work done so far; gives whether the run may go on. A state's first step
   * counts only in part towards getting coarser, since it is running states again that shows an
   * explosion. In an open world it counts in full, since contexts tell little apart there.
   */
  boolean allows(long work, long states) {
    if (mode != Mode.FIXED
        && (work - (open ? 0 : states * 3 / 4)) * 100
            > total * (open && !isStrained() ? Limits.OPEN_FINE_PERCENT : precision.until)) {
      precision = precision.coarser();
    }
    calm = work < 2 * states;
    overdrawn |= mode == Mode.UNBOUNDED && work >= total;
    return !stopsAt(work);
  }

  /** Leaves a run of a whole program, if it may stop, only a part of its budget. */
  void cutShort() {
    percent = open || mode != Mode.BOUNDED ? percent : Precision.FINE.until;
  }

  /** Whether the run must stop after so much work. */
  boolean stopsAt(long work) {
    return work * 100 >= total * percent && (mode == Mode.BOUNDED || mode == Mode.FIXED);
  }

  Precision precision() {
    return precision;
  }

  /** The addresses that a value holds before they are put in groups of some extent. */
  int capacity(AddressGroup.Extent extent) {
    return mode == Mode.TINY
        ? 1
        : switch (extent) {
          case SITE -> precision.bySite;
          case CLASS -> precision.byClass;
          case PROGRAM -> precision.byKind;
        };
  }

  /** The addresses that a value lists beside an outside one. */
  int besideOutside() {
    return switch (mode) {
      case FIXED -> Integer.MAX_VALUE;
      case TINY -> 1;
      case BOUNDED, UNBOUNDED -> isStrained() ? Limits.CROWD : precision.bySite;
    };
  }

  /** Whether most of the work so far has been the first step of a state. */
  boolean isCalm() {
    return calm && !overdrawn && mode != Mode.TINY;
  }

  /** Whether the run has gone on after all of its budget was spent. */
  boolean isOverdrawn() {
    return overdrawn;
  }

  /** The callees that one step links one by one. */
  int callees() {
    return mode == Mode.FIXED ? Integer.MAX_VALUE : mode == Mode.TINY ? 1 : precision.byKind;
  }

  /** The addresses of one site. A client's values are alike, so an open world needs fewer. */
  int clones() {
    return open ? Math.min(precision.clones, Precision.MEDIUM.clones) : precision.clones;
  }

  /** The contexts of one tier that a function of some size may have; fewer in an open world. */
  int contexts(int size) {
    return Math.min(
        Math.ceilDiv(precision.contexts, isStrainedByClient() ? 4 : open ? 2 : 1),
        singleCalls(size));
  }

  /**
   * Whether a function whose contexts have so many states may have more; in an open world, half.
   */
  boolean affords(int states) {
    return mode == Mode.FIXED || states < precision.instructions() / (open ? 2 : 1);
  }

  /** How many calls that happen once may each have a context of a function of some size. */
  int singleCalls(int size) {
    return Math.max(
        Math.min(precision.contexts, Limits.FEW), precision.instructions() / Math.max(1, size));
  }

  /** Whether a context of some size has cost more work than it is worth. */
  boolean isHot(long work, int size) {
    return switch (mode) {
      case FIXED -> false;
      case TINY -> work > size;
      case BOUNDED, UNBOUNDED -> work > (long) precision.bySite * (size + Limits.LIST);
    };
  }

  /** Whether a call passes so many objects that a context of its own would tell little. */
  boolean isVague(Invocation call) {
    return mode != Mode.FIXED
        && (open || isStrained())
        && CallTraits.mostObjects(call) > Math.min(Limits.LIST, precision.byClass / 2);
  }

  /** Whether the run has left its finest precision. */
  boolean isStrained() {
    return precision != Precision.FINE;
  }

  /**
   * Whether a library has left the finest precision. Its client calls every closure that escapes,
   * so each further context and closure then breeds more of both.
   */
  boolean isStrainedByClient() {
    return open && isStrained();
  }

  /** Whether it pays to split calls by the sorts of their arguments. */
  boolean partitions() {
    return precision != Precision.COARSEST;
  }

  /** Whether one more property name may get an iteration of a loop, or a context. */
  boolean partitionsByName() {
    return precision.compareTo(Precision.MEDIUM) <= 0 && !isStrainedByClient();
  }

  boolean isOpen() {
    return open;
  }
}
