package org.purelog.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.Limits;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;

/** Gathers one step's accesses of single addresses into accesses of places. */
final class Accesses {
  /** The ways to use a place. */
  enum Use {
    READ,
    /** A read whose base is not followed. */
    UNTRACED_READ,
    WRITE,
    LOAD,
    STORE
  }

  /**
   * One access.
   *
   * @param moved the source that a load fills, or that a store takes from
   */
  record Access(Use use, int base, int moved, Key key) {
    boolean is(Use otherUse, int otherBase, int otherMoved, Key otherKey) {
      return use == otherUse && base == otherBase && moved == otherMoved && key.equals(otherKey);
    }
  }

  /** Takes the accesses of a step. */
  interface Sink {
    void accept(Access access, Value objects);
  }

  private final List<Access> accesses = new ArrayList<>();
  private final List<List<Address>> objects = new ArrayList<>();

  /** Made only for a step with many accesses. Most have a few, which a search finds sooner. */
  private @Nullable Map<Access, Integer> positions;

  void add(Use use, int base, int moved, Address object, Key key) {
    int size = accesses.size();
    for (int at = size - 1; at >= Math.max(0, size - Limits.CASES); at--) {
      if (accesses.get(at).is(use, base, moved, key)) {
        objects.get(at).add(object);
        return;
      }
    }
    Access access = new Access(use, base, moved, key);
    int position = size <= Limits.CASES ? size : positionOf(access);
    if (position == size) {
      accesses.add(access);
      objects.add(new ArrayList<>(2));
    }
    objects.get(position).add(object);
  }

  private int positionOf(Access access) {
    positions = positions == null ? new HashMap<>() : positions;
    while (positions.size() < accesses.size()) {
      positions.put(accesses.get(positions.size()), positions.size());
    }
    return positions.getOrDefault(access, accesses.size());
  }

  void flush(Sink sink) {
    if (accesses.size() > Limits.CASES) {
      widenKeys();
    }
    for (int index = 0; index < accesses.size(); index++) {
      sink.accept(accesses.get(index), Value.of(objects.get(index)));
    }
    clear();
  }

  private void clear() {
    positions = null;
    accesses.clear();
    objects.clear();
  }

  private void widenKeys() {
    Map<Access, Integer> counts = new HashMap<>();
    for (Access access : accesses) {
      counts.merge(widened(access), 1, Integer::sum);
    }
    List<Access> narrow = List.copyOf(accesses);
    List<List<Address>> touched = List.copyOf(objects);
    clear();
    for (int index = 0; index < narrow.size(); index++) {
      Access wide = widened(narrow.get(index));
      Access access = counts.getOrDefault(wide, 0) > Limits.CASES ? wide : narrow.get(index);
      for (Address object : touched.get(index)) {
        add(access.use(), access.base(), access.moved(), object, access.key());
      }
    }
  }

  private static Access widened(Access access) {
    Key key = access.key();
    if (access.use() == Use.UNTRACED_READ) {
      return access;
    }
    Key wide = key.isNumeric() ? Key.ANY_NUMERAL : key.isString() ? Key.ANY_STRING : key;
    return new Access(access.use(), access.base(), access.moved(), wide);
  }
}
