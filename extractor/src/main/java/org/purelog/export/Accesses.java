package org.purelog.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  record Access(Use use, int base, int moved, Key key) {}

  /** Takes the accesses of a step. */
  interface Sink {
    void accept(Access access, Value objects);
  }

  private final List<Access> accesses = new ArrayList<>();
  private final List<List<Address>> objects = new ArrayList<>();
  private Map<Access, Integer> positions = new HashMap<>();

  void add(Use use, int base, int moved, Address object, Key key) {
    for (int at = accesses.size() - 1;
        at >= Math.max(0, accesses.size() - Limits.KEYS_OF_AN_ACCESS);
        at--) {
      Access recent = accesses.get(at);
      if (recent.key() == key
          && recent.use() == use
          && recent.base() == base
          && recent.moved() == moved) {
        objects.get(at).add(object);
        return;
      }
    }
    Access access = new Access(use, base, moved, key);
    Integer position = positions.putIfAbsent(access, accesses.size());
    if (position == null) {
      accesses.add(access);
      objects.add(new ArrayList<>(2));
    }
    objects.get(position == null ? accesses.size() - 1 : position).add(object);
  }

  void flush(Sink sink) {
    if (accesses.size() > Limits.KEYS_OF_AN_ACCESS) {
      widenKeys();
    }
    for (int index = 0; index < accesses.size(); index++) {
      sink.accept(accesses.get(index), Value.of(objects.get(index)));
    }
    clear();
  }

  private void clear() {
    if (accesses.size() > Limits.KEYS_OF_AN_ACCESS) {
      positions = new HashMap<>();
    } else {
      positions.clear();
    }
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
      Access access =
          counts.getOrDefault(wide, 0) > Limits.KEYS_OF_AN_ACCESS ? wide : narrow.get(index);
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
