package org.purelog.machine.flow;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;

/** The store of the running step. All that is written also goes to the global store. */
final class FlowStore implements Store {
  private final Store global;
  private final Locations locations;
  private final EscapeState escapes;
  private final boolean updatesStrongly;
  private final Keys keys = new Keys();
  private final Map<Address, Contents> newborns = new LinkedHashMap<>();
  private State before = State.EMPTY;
  private State state = State.EMPTY;

  FlowStore(Store global, Locations locations, boolean updatesStrongly) {
    this.global = global;
    this.locations = locations;
    this.updatesStrongly = updatesStrongly;
    escapes = new FlowEscapes(global.escapes(), locations);
  }

  void begin(State start) {
    before = start;
    state = start;
    newborns.clear();
  }

  /** The state if the instruction completes, without its new objects. */
  State written() {
    return state;
  }

  /** The state if it throws or calls, when its writes may or may not have been made. */
  State interrupted() {
    return before == state ? state : before.join(state);
  }

  Collection<Contents> newborns() {
    return newborns.values();
  }

  @Override
  public Address allocate(int ordinal, String kind, @Nullable Code code) {
    Address object = global.allocate(ordinal, kind, code);
    Location location = locations.use(object);
    if (location == null) {
      return object;
    }
    newborns.putIfAbsent(location.newborn, location.blank);
    return location.newborn;
  }

  @Override
  public Address allocateError(Object family) {
    return global.allocateError(
        family instanceof Value prototype ? AddressRenaming.global(prototype) : family);
  }

  @Override
  public Constant.WellKnown symbol(boolean isPrivate, @Nullable String description) {
    return global.symbol(isPrivate, description);
  }

  @Override
  public Address builtin(String id) {
    return global.builtin(id);
  }

  @Override
  public Address statics() {
    return global.statics();
  }

  private @Nullable Contents contents(Address object, Location location) {
    return Location.isNewborn(object)
        ? newborns.get(object)
        : state.contents(Location.slot(object), location);
  }

  @Override
  public Property property(Address object, Key key) {
    Location location = locations.use(object);
    if (location == null) {
      return global.property(Location.objectOf(object), key);
    }
    Contents contents = contents(object, location);
    if (contents == null) {
      return Property.NOTHING;
    }
    return key.isWildcard() ? contents.getAny(key, keys) : contents.get(keys.number(key), key);
  }

  @Override
  public List<Key> keys(Address object) {
    Location location = locations.use(object);
    if (location == null) {
      return global.keys(Location.objectOf(object));
    }
    Contents contents = contents(object, location);
    return contents == null ? List.of() : contents.keys();
  }

  @Override
  public void initialise(Address object, Key key, Property property) {
    global.initialise(
        Location.objectOf(object), key, AddressRenaming.map(property, AddressRenaming::global));
    Contents contents = target(object, property);
    int number = keys.number(key);
    if (contents == null) {
      return;
    } else if (key.isWildcard()) {
      put(object, key, contents.add(number, key, property));
      return;
    }
    Property known = contents.lists(number) ? contents.get(number, key) : Property.NOTHING;
    // A slot that a later step fills is absent only from the object that has just been made.
    int absence = Location.isNewborn(object) ? 0 : Property.ABSENT;
    Property all = known.withFlags(known.flags() & ~absence).join(property);
    put(object, key, contents.replace(number, key, all));
  }

  @Override
  public void assign(Address object, Key key, Property property, boolean certain) {
    global.assign(
        Location.objectOf(object),
        key,
        AddressRenaming.map(property, AddressRenaming::global),
        false);
    Contents contents = target(object, property);
    if (contents != null) {
      boolean strong = updatesStrongly && certain && !contents.many && key.isDefinite();
      int number = keys.number(key);
      put(
          object,
          key,
          strong ? contents.replace(number, key, property) : contents.add(number, key, property));
    }
  }

  /** What a write is to change here; null if the global store has seen to it. */
  private @Nullable Contents target(Address object, Property written) {
    Location location = locations.use(object);
    if (location == null) {
      locations.share(written);
      return null;
    }
    return contents(object, location);
  }

  private void put(Address object, Key key, Contents contents) {
    if (Location.isNewborn(object)) {
      newborns.put(object, contents);
    } else {
      state = state.change(Location.slot(object), contents, ChangedKeys.of(keys.number(key), key));
    }
  }

  @Override
  public EscapeState escapes() {
    return escapes;
  }
}
