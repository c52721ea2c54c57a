package org.purelog.machine.flow;

import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;

/** What has escaped is the same at all points, and is kept under the global store's names. */
record FlowBeyond(Store.Beyond global, Locations locations) implements Store.Beyond {
  @Override
  public Address outside(String kind) {
    return global.outside(kind);
  }

  @Override
  public Address members(Address prototype) {
    return global.members(prototype);
  }

  @Override
  public void escape(Value value, Address outside) {
    global.escape(Renaming.global(value), outside);
  }

  @Override
  public Value escapedTo(Address object) {
    locations.use(object);
    return global.escapedTo(Location.objectOf(object));
  }

  @Override
  public boolean isReplaced(Address builtin, Key key) {
    return global.isReplaced(builtin, key);
  }

  @Override
  public void writeOutside(Key key) {
    global.writeOutside(key);
  }

  @Override
  public boolean isWrittenOutside(Key key) {
    return global.isWrittenOutside(key);
  }

  @Override
  public Value escapedMethods(Key key) {
    Value methods = global.escapedMethods(key);
    locations.share(methods);
    return methods;
  }

  @Override
  public Value escapedGetters(Key key) {
    Value getters = global.escapedGetters(key);
    locations.share(getters);
    return getters;
  }

  @Override
  public boolean trustsMethods() {
    return global.trustsMethods();
  }

  @Override
  public boolean hasClient() {
    return global.hasClient();
  }

  @Override
  public boolean isOwnGlobal(String name) {
    return global.isOwnGlobal(name);
  }
}
