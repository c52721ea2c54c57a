package org.purelog.machine.graph;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Operand;
import org.purelog.js0.Order;

/**
 * The part of a loop that runs once for each value of its key, in an iteration of the context.
 *
 * @param start the label at which the key is split; every path to the other labels passes it
 * @param key the register of the key
 * @param ofObjects whether the key is an object that carries a name, such as a descriptor
 * @param reload the label that loads the key again with only loads between; else {@link Body#NONE}
 * @param locals the key, and the registers that no other round of the loop and no other code uses
 */
public record KeyedLoop(
    int start, int key, boolean ofObjects, int reload, BitSet labels, BitSet locals) {
  /** The loop from a label on; null if that part depends on more than its registers. */
  static @Nullable KeyedLoop from(
      Code code, Order order, int start, int key, boolean ofObjects, int reload) {
    BitSet labels = dominated(code, order, start);
    BitSet locals = new BitSet();
    BitSet foreign = new BitSet();
    for (int label = 0; label < code.size(); label++) {
      Instruction instruction = code.instruction(label);
      int target = Instructions.target(instruction);
      if (labels.get(label) && (target == key || readsEntry(instruction))) {
        return null;
      } else if (target != Operand.NONE) {
        (labels.get(label) ? locals : foreign).set(target);
      }
      for (int operand : labels.get(label) ? new int[0] : Instructions.operands(instruction)) {
        if (Operand.isRegister(operand)) {
          foreign.set(operand);
        }
      }
    }
    // A register is written before it is read, so one that carries a value from round to round also
    // has a definition before the first.
    locals.andNot(foreign);
    locals.set(key);
    return new KeyedLoop(start, key, ofObjects, reload, labels, locals);
  }

  /** The labels of a loop that no path reaches without passing one of them. */
  private static BitSet dominated(Code code, Order order, int start) {
    BitSet around = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>();
    pending.add(0);
    for (Integer label = pending.poll(); label != null; label = pending.poll()) {
      if (label != Code.NO_HANDLER && label != start && !around.get(label)) {
        around.set(label);
        pending.add(code.handler(label));
        for (int next : Instructions.successors(code, label)) {
          pending.add(next);
        }
      }
    }
    BitSet labels = new BitSet();
    for (int label = 0; label < code.size(); label++) {
      labels.set(label, !around.get(label) && order.rank(label) == order.rank(start));
    }
    return labels;
  }

  private static boolean readsEntry(Instruction instruction) {
    return instruction instanceof Instruction.Parameter
        || instruction instanceof Instruction.This
        || instruction instanceof Instruction.Rest
        || instruction instanceof Instruction.Arguments
        || instruction instanceof Instruction.Callee
        || instruction instanceof Instruction.NewTarget
        || instruction instanceof Instruction.ClosureScope;
  }
}
