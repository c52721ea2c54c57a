package org.purelog.machine.fixpoint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Operand;
import org.purelog.machine.value.Value;

/**
 * The states that are due to run. A callee runs before its caller goes on, and a context that the
 * store has woken waits until no call is under way, so that changes arrive in batches.
 */
final class Worklist {
  /** Of a register with more addresses only what it gains is inspected, to keep growth linear. */
  private static final int MOST_INSPECTED = 512;

  private final List<Frame> frames = new ArrayList<>();
  private final Deque<Frame> stack = new ArrayDeque<>();
  private final Deque<Frame> queue = new ArrayDeque<>();

  @Nullable Absorption absorption;

  final Portions portions = new Portions();

  /** Is shown every value that grows. */
  @Nullable Cloning cloning;

  final LiteralCrowds literals = new LiteralCrowds();

  private long copies;

  /** How many addresses the joins of registers have gone through: a measure of the work done. */
  long copies() {
    return copies;
  }

  /** All contexts, by id. */
  List<Frame> frames() {
    return frames;
  }

  /** A context with a dirty label; null at a fixpoint. */
  @Nullable Frame next() {
    while (true) {
      Frame top = stack.peek();
      if (top == null) {
        top = queue.poll();
        if (top == null) {
          return null;
        }
        top.queued = false;
        prefer(top);
      } else if (top.dirty.isEmpty()) {
        stack.pop().stacked = false;
      } else {
        return top;
      }
    }
  }

  /** Lets a context run next. */
  void prefer(Frame frame) {
    if (!frame.stacked) {
      frame.stacked = true;
      stack.push(frame);
    }
  }

  void wake(long reader) {
    long state = reader < Portions.FIRST_READER ? reader : portions.wake(reader);
    wake(frames.get((int) (state >>> Integer.SIZE)), (int) state);
  }

  void wake(Frame frame, int label) {
    frame.dirty.set(label);
    resume(frame);
  }

  /** Sets aside the context that {@link #next} gave, until it is resumed. */
  void suspend() {
    stack.pop().stacked = false;
  }

  void resume(Frame frame) {
    if (!frame.queued && !frame.stacked && !frame.dirty.isEmpty()) {
      frame.queued = true;
      queue.add(frame);
    }
  }

  void reach(Frame frame, int label) {
    if (!frame.reached.get(label)) {
      frame.reached.set(label);
      wake(frame, label);
    }
  }

  void assign(Frame frame, int register, Value arriving) {
    if (register == Operand.NONE) {
      return;
    }
    boolean bounded = absorption != null && register < frame.body.code().registers();
    Value value =
        absorption != null && bounded
            ? absorption.admit(frame, frame.register(register), arriving)
            : arriving;
    if (value != arriving && frame.absorb(register)) {
      wakeUsers(frame, register);
    }
    copies += frame.register(register).addresses().length;
    if (frame.grow(register, value)) {
      if (cloning != null) {
        Value all = frame.register(register);
        Value shown = all.addresses().length > MOST_INSPECTED ? value : all;
        cloning.inspect(shown);
        literals.inspect(shown);
      }
      wakeUsers(frame, register);
    }
  }

  void wakeUsers(Frame frame, int register) {
    for (int label : frame.body.users(register)) {
      if (frame.reached.get(label)) {
        wake(frame, label);
      }
    }
  }
}
