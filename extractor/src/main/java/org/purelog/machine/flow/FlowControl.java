package org.purelog.machine.flow;

import org.purelog.js0.Code;
import org.purelog.js0.Operand;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Cursor;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.semantics.Control;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;

/**
 * Gives a step the objects that its registers hold at this point. Each outcome goes to the fixpoint
 * under the global store's names, and to the {@link Paths} with its state.
 */
final class FlowControl implements Control {
  private final Cursor global;
  private final FlowStore store;
  private final Locations locations;
  private final Paths paths;

  FlowControl(Cursor global, FlowStore store, Locations locations, Paths paths) {
    this.global = global;
    this.store = store;
    this.locations = locations;
    this.paths = paths;
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  public boolean folds() {
    return global.folds();
  }

  @Override
  public Code code() {
    return global.code();
  }

  @Override
  public Value operand(int operand) {
    Value anywhere = global.operand(operand);
    return Operand.isRegister(operand) ? here(operand, anywhere) : anywhere;
  }

  @Override
  public Invocation entry() {
    return AddressRenaming.map(global.entry(), this::here);
  }

  @Override
  public Value self() {
    return here(global.context().body.thisRegister(), global.self());
  }

  /** The part of a register's value that it may hold at this point. */
  private Value here(int register, Value anywhere) {
    if (!anywhere.hasObjects()) {
      return anywhere;
    } else if (global.context().body.isResumable()) {
      // No stack shows the registers of a suspended call.
      locations.share(anywhere);
      return anywhere;
    }
    Value objects = store.written().register(register);
    if (register < State.FURTHER) {
      // Another call may have passed this position among its further arguments.
      objects =
          objects.join(AddressRenaming.within(store.written().register(State.FURTHER), anywhere));
    }
    return anywhere.primitives().join(objects);
  }

  @Override
  public void next(Value result) {
    global.next(AddressRenaming.global(result));
    paths.next(result);
  }

  @Override
  public void jump(int label) {
    paths.jump(label);
  }

  @Override
  public void leave(Value result) {
    global.leave(AddressRenaming.global(result));
    paths.leave(result);
  }

  @Override
  public void raise(Value thrown) {
    global.raise(AddressRenaming.global(thrown));
    paths.raise(thrown);
  }

  @Override
  public void enter(Address function, Invocation invocation) {
    global.enter(
        Location.objectOf(function),
        AddressRenaming.map(invocation, (register, value) -> AddressRenaming.global(value)));
    paths.call(invocation);
  }

  @Override
  public Address spawn(int label) {
    Address coroutine = global.spawn(label);
    locations.share(coroutine.value());
    return coroutine;
  }

  @Override
  public void resume(Address coroutine, Value sent) {
    HeapObject object = Location.objectOf(coroutine);
    global.resume(object, AddressRenaming.global(sent));
    Context owner = object.coroutineOwner();
    if (owner != null) {
      paths.resume(owner);
    }
  }

  @Override
  public void suspend(Value handed, boolean last) {
    global.suspend(AddressRenaming.global(handed), last);
    paths.suspend(handed, last);
  }

  @Override
  public boolean loadsCallee() {
    return global.loadsCallee();
  }

  @Override
  public boolean handsOnResult() {
    return global.handsOnResult();
  }

  @Override
  public boolean passesAsMethod() {
    return global.passesAsMethod();
  }

  @Override
  public boolean dropsResult() {
    return global.dropsResult();
  }

  @Override
  public Value methodKey() {
    return global.methodKey();
  }

  @Override
  public Key[] copiedKeys(Key[] keys) {
    return global.copiedKeys(keys);
  }

  @Override
  public boolean loadsMethod() {
    return global.loadsMethod();
  }

  @Override
  public boolean notesReceivers() {
    return global.notesReceivers();
  }

  @Override
  public boolean loadsForCopy() {
    return global.loadsForCopy();
  }

  @Override
  public void pair(Object part, Value found) {
    Object owner = part instanceof Address object ? Location.objectOf(object) : part;
    global.pair(owner, AddressRenaming.global(found));
  }

  @Override
  public Value receiverOf(Address callee, Value receiver) {
    Value owners = global.receiverOf(Location.objectOf(callee), AddressRenaming.global(receiver));
    return owners.primitives().join(AddressRenaming.within(receiver, owners));
  }

  @Override
  public Value copiedUnder(Key key, Value stored) {
    Value copied = global.copiedUnder(key, AddressRenaming.global(stored));
    return copied.primitives().join(AddressRenaming.within(stored, copied));
  }
}
