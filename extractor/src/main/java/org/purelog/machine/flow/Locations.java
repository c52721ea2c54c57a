package org.purelog.machine.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.fixpoint.Solver;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;

/**
 * Decides which addresses are followed flow-sensitively. The others are <em>shared</em>: code that
 * runs at moments which the flow graph does not show can reach them, so they live in the global
 * store. All that a shared address holds is shared, bar the built-ins. Sharing holds for the whole
 * run, and the states that have used an address run again when it begins.
 */
final class Locations {
  private final Solver solver;
  private final List<@Nullable Location> byId = new ArrayList<>();
  private final Deque<Location> spreading = new ArrayDeque<>();
  private boolean rootsShared;

  Locations(Solver solver) {
    this.solver = solver;
  }

  /** The location that the running step uses; null if it is shared. */
  @Nullable Location use(Address address) {
    Location location = of(address);
    HeapObject object = location.object;
    if (!location.shared
        && ((location.root ? rootsShared : object.owner == null)
            || solver.store().escapes().escapedTo(object).hasObjects())) {
      share(location);
    }
    // Nothing is ever stored under this key, so only sharing and escaping wake its readers.
    solver.heap().read(object, Key.STATE, solver.reader());
    return location.shared ? null : location;
  }

  private Location of(Address address) {
    HeapObject object = Location.objectOf(address);
    while (byId.size() <= object.id()) {
      byId.add(null);
    }
    Location location = byId.get(object.id());
    if (location == null) {
      location = new Location(object, solver.store());
      byId.set(object.id(), location);
    }
    return location;
  }

  /** Shares the built-ins and the static variables, which any function can reach. */
  void shareRoots() {
    if (!rootsShared) {
      rootsShared = true;
      for (Location location : new ArrayList<>(byId)) {
        if (location != null && location.root) {
          share(location);
        }
      }
    }
  }

  void share(Property property) {
    share(property.data());
    share(property.getter());
    share(property.setter());
  }

  void share(Value value) {
    for (Address address : value.addresses()) {
      Location location = of(address);
      if (!location.root) {
        share(location);
      }
    }
  }

  private void share(Location location) {
    if (location.shared) {
      return;
    }
    location.shared = true;
    spreading.add(location);
    if (spreading.size() == 1) {
      for (; !spreading.isEmpty(); spreading.remove()) {
        HeapObject object = spreading.element().object;
        solver.heap().wakeAll(object);
        object.forEachWritten((key, property) -> share(property));
      }
    }
  }
}
