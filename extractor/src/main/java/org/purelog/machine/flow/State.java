package org.purelog.machine.flow;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.value.Value;

/**
 * What holds at one point of one context.
 *
 * @param heap by {@link Location#slot}; a name that it lacks has no objects here
 * @param registers the objects of each register. Their primitives are the same at all points, and
 *     stay in the context. Negative numbers hold what the call started with, and the like.
 * @param changes by slot, since the call began or its coroutine was resumed
 */
record State(IntMap<Contents> heap, IntMap<Value> registers, IntMap<ChangedKeys> changes) {
  static final State EMPTY = new State(IntMap.empty(), IntMap.empty(), IntMap.empty());

  /** Holds the objects that the suspended callers will use again. */
  static final int STACK = -1;

  /** Holds what a call returns, throws or yields. */
  static final int RESULT = -2;

  static final int CALLEE = -3;
  static final int RECEIVER = -4;
  static final int NEW_TARGET = -5;
  static final int FURTHER = -6;

  static int argument(int index) {
    return FURTHER - 1 - index;
  }

  Value register(int register) {
    Value value = registers.get(register);
    return value == null ? Value.NONE : value;
  }

  State assign(int register, Value value) {
    return withRegisters(registers.with(register, value.hasObjects() ? value.objects() : null));
  }

  State withRegisters(IntMap<Value> others) {
    return others == registers ? this : new State(heap, others, changes);
  }

  State withHeap(IntMap<Contents> other) {
    return other == heap ? this : new State(other, registers, changes);
  }

  /** What a slot of a location holds; null if it has no objects here. */
  @Nullable Contents contents(int slot, Location location) {
    Contents contents = heap.get(slot);
    return contents == null && location.root ? location.blank : contents;
  }

  State change(int slot, Contents contents, ChangedKeys change) {
    return new State(
        heap.with(slot, contents),
        registers,
        changes.with(slot, ChangedKeys.both(changes.get(slot), change)));
  }

  /** The union; this very state if the other adds nothing. */
  State join(State other) {
    IntMap<Contents> heaps = heap.merge(other.heap, State::joinContents);
    IntMap<Value> values = registers.merge(other.registers, State::joinValues);
    IntMap<ChangedKeys> all = changes.merge(other.changes, ChangedKeys::either);
    boolean same = heaps == heap && values == registers && all == changes;
    return same ? this : new State(heaps, values, all);
  }

  /** The union with what may be no state yet. */
  State joinTo(@Nullable State known) {
    return known == null ? this : known.join(this);
  }

  private static Contents joinContents(@Nullable Contents mine, @Nullable Contents theirs) {
    if (mine != null && theirs != null) {
      return mine.join(theirs);
    }
    Contents only = Objects.requireNonNull(mine == null ? theirs : mine);
    return only.location.root ? only.join(only.location.blank) : only;
  }

  private static @Nullable Value joinValues(@Nullable Value mine, @Nullable Value theirs) {
    return mine == null ? theirs : theirs == null ? mine : mine.join(theirs);
  }
}
