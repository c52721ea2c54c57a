package org.purelog.machine.semantics;

import org.purelog.js0.Constant;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;
import org.purelog.models.Hook;
import org.purelog.models.Role;

/** {@code instanceof}, and the making of {@code this}: the two uses of a {@code prototype}. */
final class Instances {
  private static final Key HAS_INSTANCE = Key.of(new Constant.WellKnown("hasInstance"));

  private final Step step;
  private final Havoc havoc;
  private final Lookup lookup;

  Instances(Step step, Havoc havoc, Lookup lookup) {
    this.step = step;
    this.havoc = havoc;
    this.lookup = lookup;
  }

  void instanceOf(Sourced value, Sourced type) {
    Value result = Value.NONE;
    Value unusual = type.value().primitives();
    for (Address function : type.value().addresses()) {
      if (function.isOutside()) {
        havoc.get(Source.NEW, type.source(), function, Key.PROTOTYPE);
        havoc.passedBack.callMethod(type.source(), function, HAS_INSTANCE);
        result = Value.BOOLEAN;
        continue;
      }
      Value prototypes =
          isOrdinary(type.source(), function) ? prototypeOf(type.source(), function) : Value.NONE;
      Value found = prototypes.isEmpty() ? Value.NONE : inChain(value, prototypes);
      result = result.join(found);
      unusual = found.isEmpty() ? unusual.join(function.value()) : unusual;
    }
    if (!unusual.isEmpty()) {
      step.hook(Hook.INSTANCE_OF, value, type.part(unusual));
    }
    step.complete(result);
  }

  /** Whether a function has the standard {@code Symbol.hasInstance}. */
  private boolean isOrdinary(int base, Address function) {
    if (!function.isCallable() || function.isProxy() || function.isMembers()) {
      return false;
    }
    Property own = step.store.property(function, HAS_INSTANCE);
    Lookup.Found above = lookup.inherited(step.prototype(base, function), HAS_INSTANCE, true);
    Value standard =
        step.store.property(step.store.builtin(Role.FUNCTION_PROTOTYPE), HAS_INSTANCE).data();
    step.read(base, function, HAS_INSTANCE);
    return !own.mayBePresent()
        && above.exotic().isEmpty()
        && !above.property().mayBeAccessor()
        && above.property().data() == standard;
  }

  /** A function's {@code prototype} if that is plain data and an object; else empty. */
  private Value prototypeOf(int base, Address function) {
    if (function.isProxy() || function.isOutside()) {
      return Value.NONE;
    }
    Property own = lookup.own(function, Key.PROTOTYPE, false);
    step.read(base, function, Key.PROTOTYPE);
    boolean plain =
        !own.may(Property.ABSENT) && !own.mayBeAccessor() && !own.data().hasPrimitives();
    return plain ? own.data() : Value.NONE;
  }

  /** Whether a value's chain holds one of some prototypes; empty if a proxy is in the way. */
  private Value inChain(Sourced value, Value prototypes) {
    Value result = value.value().hasPrimitives() ? Value.FALSE : Value.NONE;
    Value seen = Value.NONE;
    int base = value.source();
    for (Value level = value.value().objects(); !level.isEmpty(); base = Source.STATIC) {
      Value above = Value.NONE;
      for (Address object : level.addresses()) {
        if (object.isProxy()) {
          return Value.NONE;
        } else if (object.isOutside()) {
          havoc.get(Source.NEW, base, object, Key.PROTOTYPE_LINK);
          result = Value.BOOLEAN;
        } else {
          above = above.join(step.prototype(base, object));
        }
      }
      result = above.hasPrimitives() ? result.join(Value.FALSE) : result;
      result = result.join(Tests.same(above.objects(), prototypes).keep(Value.TRUE.types()));
      Value known = seen;
      level =
          above
              .objects()
              .filter(
                  each -> !known.has(each) && Tests.same(each.value(), prototypes) != Value.TRUE);
      seen = seen.join(level);
    }
    return result;
  }

  /** Makes the object that a constructor starts with. */
  void createThis(Value newTarget) {
    Value prototypes = Value.NONE;
    Value unusual = Value.NONE;
    // The running function's own prototype is as old as it is.
    int base = newTarget == step.control.entry().callee().value() ? Source.CALLEE : Source.STATIC;
    for (Address function : newTarget.addresses()) {
      Value found = prototypeOf(base, function);
      prototypes = prototypes.join(found);
      unusual = found.isEmpty() ? unusual.join(function.value()) : unusual;
    }
    if (!unusual.isEmpty()) {
      step.hook(Hook.CREATE_THIS, new Sourced(unusual, base));
    }
    if (!prototypes.isEmpty()) {
      Address object = step.store.allocate(0, "Object", null);
      step.link(object, prototypes);
      step.complete(object.value());
    }
  }
}
