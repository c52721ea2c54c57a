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
final class Staging {
  /**
   * A write that waits.
   *
   * @param path the ranks of the calls that lead to it, and its own
   * @param failing whether it is on its way to an exception; such paths go first, to be out of the
   *     way
   */
  record Waiting(Frame frame, int label, int[] path, boolean failing)
      implements Comparable<Waiting> {
    @Override
    public int compareTo(Waiting other) {
      int byPath = failing == other.failing ? Arrays.compare(path, other.path) : failing ? -1 : 1;
      return byPath != 0
          ? byPath
          : Long.compare(frame.state(label), other.frame.state(other.label));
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
  boolean holds(Frame frame, int label) {
    if (!frame.isOnce(label)
        || !writesOneObject(frame, frame.body.code().instruction(label))
        || (frame.released != null && frame.released.get(label))) {
      return false;
    }
    if (states.add(frame.state(label))) {
      waiting.add(new Waiting(frame, label, path(frame, label), isFailing(frame, label)));
    }
    return true;
  }

  private static boolean writesOneObject(Frame frame, Instruction instruction) {
    return switch (instruction) {
      case Instruction.Put put -> isOneObject(frame, put.object());
      case Instruction.Store store -> isOneObject(frame, store.scope());
      case Instruction.StoreGlobal store -> true;
      // A call writes nothing, but waiting lets the calls before it become the past.
      case Instruction.Call call -> !frame.body.isModel();
      case Instruction.DeclareGlobal declare -> true;
      case Instruction.Delete delete -> isOneObject(frame, delete.object());
      case Instruction.Primitive primitive ->
          switch (primitive.intrinsic()) {
            case DEFINE_DATA, DEFINE_ACCESSOR, SET, SET_SLOT, SET_PROTOTYPE, DELETE ->
                isOneObject(frame, primitive.arguments().getFirst());
            default -> false;
          };
      default -> false;
    };
  }

  private static boolean isOneObject(Frame frame, int operand) {
    if (!Operand.isRegister(operand)) {
      return true;
    }
    Address[] objects = frame.register(operand).addresses();
    return objects.length == 1 && objects[0].isSingleton();
  }

  private static boolean isFailing(Frame frame, int label) {
    int at = label;
    for (Frame each = frame; each != null; each = each.above()) {
      if (each.body.onlyThrows(at)) {
        return true;
      }
      at = each.parentLabel;
    }
    return false;
  }

  private static int[] path(Frame frame, int label) {
    int depth = 0;
    for (Frame each = frame; each != null; each = each.above()) {
      depth++;
    }
    int[] path = new int[depth];
    int at = label;
    for (Frame each = frame; each != null; each = each.above()) {
      path[--depth] = each.body.order().rank(at);
      at = each.parentLabel;
    }
    return path;
  }

  /** Lets the earliest write go; null if none waits. */
  @Nullable Waiting release() {
    Waiting next = waiting.poll();
    if (next != null) {
      Frame frame = next.frame();
      states.remove(frame.state(next.label()));
      frame.released = frame.released == null ? new BitSet() : frame.released;
      frame.released.set(next.label());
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
    for (Frame each = write.frame(); each != null; each = each.above()) {
      each.pastRank = Math.max(each.pastRank, write.path()[--depth]);
    }
  }

  /** Whether no run can be at a state any more. */
  static boolean isPast(Frame frame, int label) {
    return frame.once && (frame.body.order().rank(label) < frame.pastRank || isPast(frame));
  }

  /** Whether a context that runs once has ended in every run. */
  static boolean isPast(Frame frame) {
    for (Frame each = frame; !frame.past; ) {
      Frame parent = each.above();
      if (parent == null) {
        return false;
      }
      frame.past = parent.past || parent.body.order().rank(each.parentLabel) < parent.pastRank;
      each = parent;
    }
    return true;
  }
}
