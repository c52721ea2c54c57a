package org.purelog.machine.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.models.BuiltinObject;

/**
 * An address of the global store, with the further names that its objects have in a flow-sensitive
 * one. Under recency the address itself names the latest object. The flow graph knows only the
 * address, so the rules see one object under one name for all its life.
 */
final class Location {
  /** One of the further names. They sort after all addresses of the global store. */
  static final class Alias extends Address {
    private static final int FIRST_ID = 1 << 30;

    final Location location;

    private Alias(Location location, int number) {
      super(FIRST_ID + number, location.object.kind(), location.object.code(), null, false);
      this.location = location;
    }
  }

  final HeapObject object;

  /** Names all objects but the latest. */
  final Alias old;

  /** Names the object that a step is making, while the address still names the one before. */
  final Alias newborn;

  /** Whether it is a built-in or the static scope, which a store has without listing it. */
  final boolean root;

  /** Whether only the global store says what it holds. */
  boolean shared;

  /** One object, in which nothing has been stored. */
  final Contents blank = new Contents(this);

  private final Store global;
  private @Nullable List<Key> initialKeys;
  private final Map<Key, Property> initial = new HashMap<>();

  Location(HeapObject object, Store global) {
    this.object = object;
    this.global = global;
    root = object == global.statics() || (object.builtin() != null && !object.isMembers());
    old = new Alias(this, 2 * object.id());
    newborn = new Alias(this, 2 * object.id() + 1);
  }

  static HeapObject objectOf(Address address) {
    return address instanceof Alias alias ? alias.location.object : (HeapObject) address;
  }

  /** The number under which a store keeps what an address or an old name holds. */
  static int slot(Address address) {
    return 2 * objectOf(address).id() + (address instanceof Alias ? 1 : 0);
  }

  static boolean isOld(int slot) {
    return (slot & 1) != 0;
  }

  static boolean isNewborn(Address address) {
    return address instanceof Alias alias && alias == alias.location.newborn;
  }

  /** The keys that it has before anything is stored in it. */
  List<Key> initialKeys() {
    BuiltinObject builtin = object.builtin();
    if (initialKeys == null) {
      initialKeys = builtin == null ? List.of() : Builtins.keys(builtin, false);
    }
    return initialKeys;
  }

  /** What a key holds before anything is stored under it. */
  Property initial(Key key) {
    BuiltinObject builtin = object.builtin();
    return builtin == null
        ? Property.MISSING
        : initial.computeIfAbsent(key, added -> Builtins.initial(builtin, key, global, false));
  }
}
