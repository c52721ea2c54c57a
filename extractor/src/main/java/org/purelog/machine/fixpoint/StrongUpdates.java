package org.purelog.machine.fixpoint;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.machine.value.Address;

/**
 * Gives the global store strong updates in code that runs once, such as a module's top level.
 *
 * <p>A write in such code waits until nothing else can run. If it then waits alone, every run that
 * has not ended stands at it, so it replaces what earlier such writes stored, and the states before
 * it lie in the past and need never run again. Otherwise the earliest goes ahead as a weak update.
 */
final class StrongUpdates {
  /**
   * A write that waits.
   *
   * @param path the ranks of the calls that lead to it, and its own
   * @param failing whether it is on its way to an exception; such paths go first, to be out of the
   *     way
   */
  record Waiting(SolverContext context, int label, int[] path, boolean failing)
      implements Comparable<Waiting> {
    @Override
    public int compareTo(Waiting other) {
      int byPath = failing == other.failing ? Arrays.compare(path, other.path) : failing ? -1 : 1;
      return byPath != 0
          ? byPath
          : Long.compare(context.state(label), other.context.state(other.label));
    }
  }

  private final PriorityQueue<Waiting> waiting = new PriorityQueue<>();
  private final Set<Long> states = new HashSet<>();
  private int epoch;

  /** The number of strong updates so far. */
  int epoch() {
    return epoch;
  }

  /** Makes a state wait if it is a write whose turn has not come; gives whether it does. */
  boolean holds(SolverContext context, int label) {
    if (!context.isOnce(label)
        || !writesOneObject(context, context.body.code().instruction(label))
        || (context.released != null && context.released.get(label))) {
      return false;
    }
    if (states.add(context.state(label))) {
      waiting.add(new Waiting(context, label, path(context, label), isFailing(context, label)));
    }
    return true;
  }

  private static boolean writesOneObject(SolverContext context, Instruction instruction) {
    return switch (instruction) {
      case Instruction.Put put -> isOneObject(context, put.object());
      case Instruction.Store store -> isOneObject(context, store.scope());
      case Instruction.StoreGlobal store -> true;
      // A call writes nothing, but waiting lets the calls before it become the past.
      case Instruction.Call call -> !context.body.isModel();
      case Instruction.DeclareGlobal declare -> true;
      case Instruction.Delete delete -> isOneObject(context, delete.object());
      case Instruction.Primitive primitive ->
          switch (primitive.intrinsic()) {
            case DEFINE_DATA, DEFINE_ACCESSOR, SET, SET_SLOT, SET_PROTOTYPE, DELETE ->
                isOneObject(context, primitive.arguments().getFirst());
            default -> false;
          };
      default -> false;
    };
  }

  private static boolean isOneObject(SolverContext context, int operand) {
    if (!Operand.isRegister(operand)) {
      return true;
    }
    Address[] objects = context.register(operand).addresses();
    return objects.length == 1 && objects[0].isSingleton();
  }

  private static boolean isFailing(SolverContext context, int label) {
    int at = label;
    for (SolverContext each = context; each != null; each = each.above()) {
      if (each.body.onlyThrows(at)) {
        return true;
      }
      at = each.parentLabel;
    }
    return false;
  }

  private static int[] path(SolverContext context, int label) {
    int depth = 0;
    for (SolverContext each = context; each != null; each = each.above()) {
      depth++;
    }
    int[] path = new int[depth];
    int at = label;
    for (SolverContext each = context; each != null; each = each.above()) {
      path[--depth] = each.body.order().rank(at);
      at = each.parentLabel;
    }
    return path;
  }

  /** Lets the earliest write go; null if none waits. */
  @Nullable Waiting release() {
    Waiting next = waiting.poll();
    if (next != null) {
      SolverContext context = next.context();
      states.remove(context.state(next.label()));
      context.released = context.released == null ? new BitSet() : context.released;
      context.released.set(next.label());
    }
    return next;
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** Notes that every run has reached a write, so that all before it is past. */
  void advanceTo(Waiting write) {
    epoch++;
    int depth = write.path().length;
    for (SolverContext each = write.context(); each != null; each = each.above()) {
      each.pastRank = Math.max(each.pastRank, write.path()[--depth]);
    }
  }

  /** Whether no run can be at a state any more. */
  static boolean isPast(SolverContext context, int label) {
    return context.once && (context.body.order().rank(label) < context.pastRank || isPast(context));
  }

  /** Whether a context that runs once has ended in every run. */
  static boolean isPast(SolverContext context) {
    for (SolverContext each = context; !context.past; ) {
      SolverContext parent = each.above();
      if (parent == null) {
        return false;
      }
      context.past = parent.past || parent.body.order().rank(each.parentLabel) < parent.pastRank;
      each = parent;
    }
    return true;
  }
}
