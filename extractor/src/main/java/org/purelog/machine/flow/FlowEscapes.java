package org.purelog.machine.flow;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.DeclaredSignature;
import org.purelog.machine.semantics.ClientSort;
import org.purelog.machine.semantics.ClientTypes;
import org.purelog.machine.semantics.EscapedPart;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;

/** What has escaped is the same at all points, and is kept under the global store's names. */
record FlowEscapes(Store.EscapeState global, Locations locations) implements Store.EscapeState {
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
    global.escape(AddressRenaming.global(value), outside);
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
  public Value escaped(EscapedPart part, Key key) {
    Value found = global.escaped(part, key);
    locations.share(found);
    return found;
  }

  @Override
  public void addEscaped(EscapedPart part, Key key, Value value) {
    global.addEscaped(part, key, AddressRenaming.global(value));
  }

  @Override
  public ClientTypes types() {
    return global.types();
  }

  @Override
  public void declare(Address function, DeclaredSignature signature) {
    global.declare(Location.objectOf(function), signature);
  }

  @Override
  public boolean isReadOnly(Address object, Key key) {
    return global.isReadOnly(Location.objectOf(object), key);
  }

  @Override
  public void storeOutside(Key key, Value value) {
    global.storeOutside(key, AddressRenaming.global(value));
  }

  @Override
  public Address detach(Key name, Value functions) {
    return global.detach(name, AddressRenaming.global(functions));
  }

  @Override
  public @Nullable ClientSort sort(Address address) {
    return global.sort(address);
  }

  @Override
  public void runAsClient(Address hook) {
    global.runAsClient(hook);
  }

  @Override
  public Address client(ClientSort sort) {
    return global.client(sort);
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

  @Override
  public Value handOut(Value value) {
    Value standIns = global.handOut(AddressRenaming.global(value));
    locations.share(standIns);
    return standIns;
  }
}
