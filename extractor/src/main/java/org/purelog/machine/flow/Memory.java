package org.purelog.machine.flow;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.MachineOptions;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/** The operations on a whole store: allocating, collecting garbage, and returning from a call. */
final class Memory {
  /** A state under construction, for the visitors of maps. */
  private static final class Draft {
    IntMap<Contents> heap;

    Draft(IntMap<Contents> heap) {
      this.heap = heap;
    }
  }

  final boolean collects;
  final boolean updatesStrongly;

  /** How many objects these operations have looked at. */
  long work;

  private final boolean recency;

  Memory(MachineOptions options) {
    collects = options.gc();
    updatesStrongly = options.heap() != MachineOptions.Heap.SITE;
    recency = options.heap() == MachineOptions.Heap.RECENCY;
  }

  /** Whether a state has objects at the address that a new one is to take. */
  static boolean isTaken(State state, Location location) {
    return !location.object.isSingleton()
        && state.heap().get(Location.slot(location.object)) != null;
  }

  /** Adds new objects. A result that the step has left in a register is renamed with the rest. */
  State allocate(State before, Collection<Contents> newborns) {
    AddressRenaming renaming = new AddressRenaming();
    boolean demotes = false;
    for (Contents newborn : newborns) {
      Location location = newborn.location;
      renaming.add(location.newborn, location.object.value());
      if (recency && isTaken(before, location)) {
        renaming.add(location.object, location.old.value());
        demotes = true;
      }
    }
    State state = demotes ? rename(before, renaming) : renameRegisters(before, renaming);
    for (Contents newborn : newborns) {
      Location location = newborn.location;
      int slot = Location.slot(location.object);
      Contents made = newborn.rename(renaming);
      Contents earlier = isTaken(state, location) ? state.heap().get(slot) : null;
      if (earlier != null && recency) {
        int oldSlot = Location.slot(location.old);
        Contents old = state.heap().get(oldSlot);
        state =
            state.change(
                oldSlot,
                old == null ? earlier.counted(true) : old.join(earlier),
                ChangedKeys.ALLOCATED);
      } else if (earlier != null) {
        made = earlier.join(made).counted(true);
      }
      state = state.change(slot, made, ChangedKeys.ALLOCATED);
    }
    return state;
  }

  private State rename(State state, AddressRenaming renaming) {
    IntMap<Contents> heap =
        state
            .heap()
            .map(
                (slot, contents) -> {
                  work++;
                  return contents.rename(renaming);
                });
    return renameRegisters(state.withHeap(heap), renaming);
  }

  private static State renameRegisters(State state, AddressRenaming renaming) {
    return state.withRegisters(state.registers().map((register, value) -> renaming.apply(value)));
  }

  /** The state of a caller after its callee has ended in another. */
  State resume(State caller, State exit) {
    State aged = recency ? age(caller, exit) : caller;
    Draft draft = new Draft(aged.heap());
    exit.changes()
        .forEach(
            (slot, change) -> {
              work++;
              draft.heap = draft.heap.with(slot, changed(aged, exit, slot, change));
            });
    return new State(
        draft.heap, aged.registers(), aged.changes().merge(exit.changes(), ChangedKeys::both));
  }

  /** Lets a caller follow the demotions that happened while it was suspended. */
  private State age(State caller, State exit) {
    AddressRenaming renaming = new AddressRenaming();
    exit.changes()
        .forEach(
            (slot, change) -> {
              Contents own = change.mayAllocate() ? caller.heap().get(slot) : null;
              if (own != null && !Location.isOld(slot) && isTaken(caller, own.location)) {
                Address recent = own.location.object;
                Value stays = change == ChangedKeys.ALLOCATED ? Value.NONE : recent.value();
                renaming.add(recent, stays.join(own.location.old.value()));
              }
            });
    return renaming.isEmpty() ? caller : rename(caller, renaming);
  }

  private static @Nullable Contents changed(
      State caller, State exit, int slot, ChangedKeys change) {
    Contents later = exit.heap().get(slot);
    if (later == null || change.mayAllocate()) {
      return later;
    }
    Contents own = caller.contents(slot, later.location);
    if (own == null) {
      // Only other callers have such objects.
      return null;
    } else if (change == ChangedKeys.ANY_KEY) {
      return later.counted(own.many);
    }
    Contents[] taken = {own};
    change.keys().forEach((number, key) -> taken[0] = taken[0].take(later, number, key));
    return taken[0];
  }

  /** Drops what no register, suspended caller, static variable or built-in leads to. */
  State collect(State state) {
    Deque<Value> pending = new ArrayDeque<>();
    state.registers().forEach((register, value) -> pending.add(value));
    state
        .heap()
        .forEach(
            (slot, contents) -> {
              work++;
              if (contents.location.root) {
                pending.add(contents.references());
              }
            });
    BitSet live = new BitSet();
    while (!pending.isEmpty()) {
      for (Address address : pending.remove().addresses()) {
        int slot = Location.slot(address);
        Contents contents = live.get(slot) ? null : state.heap().get(slot);
        if (contents != null) {
          live.set(slot);
          pending.add(contents.references());
        }
      }
    }
    return state.withHeap(
        state.heap().map((slot, each) -> each.location.root || live.get(slot) ? each : null));
  }
}
