package org.purelog.machine.graph;

import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.machine.semantics.Control;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;

/** The half of an abstract {@link Control} that reads the state at which a step is taken. */
public abstract class Cursor implements Control {
  private int narrowed = Operand.NONE;
  private Value part = Value.NONE;

  /** Lets steps see only a part of one register, or all again if there is none. */
  protected final void narrow(int register, Value seen) {
    narrowed = register;
    part = seen;
  }

  /** The context of the step. */
  public abstract Context context();

  /** The label of the step. */
  public abstract int label();

  /** The store in which constants that name built-ins are looked up. */
  protected abstract Store store();

  @Override
  public final boolean exact() {
    return false;
  }

  @Override
  public final boolean folds() {
    // An iteration has one key, from which it may build a name.
    return context().loop != null || !context().body.order().repeats(label());
  }

  @Override
  public final Code code() {
    return context().body.code();
  }

  @Override
  public final Value operand(int operand) {
    Context context = context();
    return Operand.isConstant(operand)
        ? context.body.constant(operand, store())
        : operand == narrowed ? part : context.register(operand);
  }

  @Override
  public final Invocation entry() {
    return context().host().entry;
  }

  @Override
  public final Value self() {
    return context().register(context().body.thisRegister());
  }

  @Override
  public final boolean loadsMethod() {
    return context().body.correlations().isMethod(label());
  }

  @Override
  public final boolean notesReceivers() {
    return context().body.correlations().notesReceivers(label());
  }

  @Override
  public final boolean loadsCallee() {
    return context().body.isCalled(context().body.target(label()));
  }

  @Override
  public final boolean handsOnResult() {
    return context().body.isHandedOn(context().body.target(label()));
  }

  @Override
  public final boolean passesAsMethod() {
    return HandedOn.withItsObject(context().body, label());
  }

  @Override
  public final boolean dropsResult() {
    int target = context().body.target(label());
    return target == Operand.NONE || context().body.users(target).length == 0;
  }

  @Override
  public final Value methodKey() {
    int load = context().body.correlations().load(label());
    return load != Body.NONE && code().instruction(load) instanceof Instruction.Get get
        ? operand(get.key())
        : Value.NONE;
  }

  @Override
  public final Key[] copiedKeys(Key[] keys) {
    Affix affix = context().body.correlations().affix(label());
    if (affix != null) {
      Key[] made = affix.apply(operand(affix.key()));
      return made == null ? keys : made;
    }
    boolean spelt = keys.length > 0 && keys[0] == Key.ANY_STRING && loadsForCopy();
    return spelt ? context().pairedKeys(context().body.correlations().load(label()), keys) : keys;
  }

  @Override
  public final boolean loadsForCopy() {
    return context().body.correlations().isCopy(label());
  }

  @Override
  public final Value receiverOf(Address callee, Value receiver) {
    Correlations correlations = context().body.correlations();
    int[] loads = correlations.calleeLoads(label());
    if (loads.length == 0) {
      return ownersOf(callee, correlations.load(label()), receiver);
    } else if (callee.isOutside()
        || (receiver.hasObjects() && receiver.addresses()[0].isOutside())) {
      // Only a method's load notes all that an outside object may have.
      return receiver;
    }
    Value owners = Value.NONE;
    for (int load : loads) {
      owners = owners.join(ownersOf(callee, load, receiver));
    }
    return owners.within(receiver);
  }

  private Value ownersOf(Address callee, int load, Value receiver) {
    Value owners = context().receivers(load, callee);
    return owners == null ? receiver : owners.objects().join(receiver.keep(owners.types()));
  }

  @Override
  public final Value copiedUnder(Key key, Value stored) {
    Correlations correlations = context().body.correlations();
    Affix affix = correlations.affix(label());
    if (affix != null && affix.apply(operand(affix.key())) == null) {
      return stored;
    }
    Value copied =
        context().paired(correlations.load(label()), affix == null ? key : affix.strip(key));
    return copied == null ? stored : copied.within(stored);
  }
}
