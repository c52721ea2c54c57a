package org.purelog.machine.semantics;

import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;

/** Scopes and their variables. A variable is absent until it is initialised. */
final class Variables {
  private final Step step;

  Variables(Step step) {
    this.step = step;
  }

  void newScope(int parent) {
    Address scope = step.store.allocate(0, Address.SCOPE, null);
    if (parent != Operand.NONE) {
      step.fill(scope, Key.SCOPE_LINK, step.operand(parent), Property.ORDINARY);
    }
    step.complete(scope.value());
  }

  /** The scope of some closures, or around some scopes. */
  void enclosing(Sourced inner) {
    Value scopes = Value.NONE;
    boolean none = false;
    for (Address object : inner.value().addresses()) {
      Property link = step.store.property(object, Key.SCOPE_LINK);
      scopes =
          scopes.join(
              step.load(Source.RESULT, inner.source(), object, Key.SCOPE_LINK, link.data()));
      none |= link.may(Property.ABSENT);
    }
    step.complete(none || !inner.value().hasObjects() ? scopes.join(Value.UNDEFINED) : scopes);
  }

  private Sourced scopes(int operand) {
    return operand == Operand.NONE
        ? new Sourced(step.store.statics().value(), Source.STATIC)
        : step.operand(operand);
  }

  void load(Instruction.Load load) {
    Variable variable = load.variable();
    Key key = Key.of(variable);
    Sourced scopes = scopes(load.scope());
    Value result = Value.NONE;
    boolean unset = false;
    for (Address scope : scopes.value().addresses()) {
      Property cell = step.store.property(scope, key);
      Value data = cell.data();
      if (!variable.constant()) {
        step.listener.read(scopes.source(), scope, key);
        data = step.exact ? data : data.join(Havoc.anyFrom(step.store.escapes().escapedTo(scope)));
      }
      result = result.join(step.load(Source.RESULT, scopes.source(), scope, key, data));
      unset |= cell.may(Property.ABSENT);
    }
    if (unset && !variable.startsUndefined()) {
      uninitialised(variable);
    }
    step.complete(unset && variable.startsUndefined() ? result.join(Value.UNDEFINED) : result);
  }

  void store(Instruction.Store store) {
    Key key = Key.of(store.variable());
    Sourced scopes = scopes(store.scope());
    Sourced value = step.operand(store.value());
    boolean checked = !store.initialises() && !store.variable().startsUndefined();
    boolean unset = false;
    boolean stored = false;
    for (Address scope : scopes.value().addresses()) {
      Property cell = checked ? step.store.property(scope, key) : Property.NOTHING;
      unset |= cell.may(Property.ABSENT);
      if (checked && !cell.mayBePresent() && !isEscaped(scope)) {
        continue;
      } else if (!store.initialises()) {
        step.listener.write(scopes.source(), scope, key);
      }
      if (value.value().hasObjects()) {
        step.listener.store(value.source(), scopes.source(), scope, key);
      }
      step.store.assign(
          scope, key, Property.of(value.value()), scopes.value().addresses().length == 1 && !unset);
      stored = true;
    }
    if (unset) {
      uninitialised(store.variable());
    }
    step.complete(stored ? Value.UNDEFINED : Value.NONE);
  }

  private boolean isEscaped(Address scope) {
    return !step.exact && step.store.escapes().escapedTo(scope).hasObjects();
  }

  private void uninitialised(Variable variable) {
    step.fail(
        "ReferenceError",
        step.exact ? "Cannot access '" + variable + "' before initialization" : "");
  }

  /** Hoists a script's variable, if there is no value, or its function. */
  void declareGlobal(String name, int operand) {
    Address global = step.global().value().addresses()[0];
    Key key = Key.of(name);
    Property own = step.store.property(global, key);
    if (operand != Operand.NONE || own.may(Property.ABSENT)) {
      Sourced value = step.operand(operand);
      if (value.value().hasObjects()) {
        step.listener.store(value.source(), Source.STATIC, global, key);
      }
      int flags = Property.WRITABLE | Property.ENUMERABLE | Property.PERMANENT;
      boolean certain = operand != Operand.NONE || !own.mayBePresent();
      step.store.assign(global, key, Property.of(value.value(), flags), certain);
    }
    step.complete(Value.UNDEFINED);
  }
}
