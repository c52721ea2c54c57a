package org.purelog.machine.semantics;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Truth;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.Hook;

/** [[Set]] and [[Delete]]. Each gives a boolean, or in strict code throws in place of false. */
final class Writes {
  private final Step step;
  private final Havoc havoc;
  private final Lookup lookup;
  private final Coercion coercion;
  private final Updates updates;
  private final Calls calls;

  Writes(Step step, Havoc havoc, Lookup lookup, Updates updates, Calls calls) {
    this.step = step;
    this.havoc = havoc;
    this.lookup = lookup;
    this.coercion = new Coercion(step, havoc, lookup);
    this.updates = updates;
    this.calls = calls;
  }

  /**
   * Sets a property.
   *
   * @param receiver the object that takes the value, if it is not the base
   */
  void set(Sourced base, Sourced name, Sourced value, @Nullable Sourced receiver, boolean strict) {
    Sourced present = requirePresent(base);
    if (present.value().isEmpty()) {
      return;
    }
    Value keys = coercion.toKey(name);
    if (keys.hasObjects()) {
      Sourced self = receiver == null ? present : receiver;
      step.hook(Hook.SET_BY_OBJECT, present, name.part(keys.objects()), value, self, flag(strict));
    }
    boolean direct = receiver == null || (step.exact && receiver.value() == present.value());
    boolean single =
        isSingle(present.value(), keys) && (!present.value().hasPrimitives() || strict);
    Assignment assignment =
        new Assignment(present, value, direct ? null : receiver, strict, single);
    for (Key key : step.control.copiedKeys(keys.keys())) {
      assignment.run(key);
    }
    assignment.finish();
  }

  /** Assigns to a global, which strict code may not create. */
  void global(String name, Sourced value) {
    Sourced global = step.global();
    if (step.strict()) {
      Property found = lookup.inherited(global.value(), Key.of(name), false).property();
      if (found.may(Property.ABSENT)) {
        step.fail("ReferenceError", step.exact ? name + " is not defined" : "");
      }
      if (step.exact && !found.mayBePresent()) {
        return;
      }
    }
    set(global, Sourced.plain(Value.of(name)), value, null, step.strict());
  }

  void delete(Sourced base, Sourced name, boolean strict) {
    Sourced present = requirePresent(base);
    if (present.value().isEmpty()) {
      return;
    }
    Value keys = coercion.toKey(name);
    if (keys.hasObjects()) {
      step.hook(Hook.DELETE_BY_OBJECT, present, name.part(keys.objects()), flag(strict));
    }
    Deferred deferred = new Deferred();
    Value result = Value.NONE;
    boolean single = isSingle(present.value(), keys) && !present.value().hasPrimitives();
    for (Key key : keys.keys()) {
      if (present.value().hasPrimitives()) {
        result = result.join(deleteOfPrimitive(present.value(), key));
      }
      for (Address object : present.value().addresses()) {
        if (object.isOutside()) {
          havoc.put(base.source(), object, key, Value.NONE);
          result = Value.BOOLEAN;
        } else if (Lookup.isExotic(object, key)) {
          deferred.exotic(object.value(), key, object.value(), base.source());
        } else {
          Property own = lookup.own(object, key, false);
          if (own.may(Property.CONFIGURABLE)) {
            updates.remove(base.source(), object, key, single && !own.may(Property.PERMANENT));
          } else {
            step.read(base.source(), object, key);
          }
          boolean succeeds = own.may(Property.CONFIGURABLE | Property.ABSENT);
          boolean fails = own.may(Property.PERMANENT) || havoc.mayFreeze(object);
          result = result.join(Value.truth(succeeds, fails));
        }
      }
    }
    deferred.forEachExotic(
        (exotic, names, owners) -> step.hook(Hook.EXOTIC_DELETE, exotic, names, flag(strict)));
    conclude(result, strict, "Cannot delete a property that is not configurable");
  }

  private Value deleteOfPrimitive(Value primitive, Key key) {
    if (step.exact && primitive.constant() instanceof Constant.Str text) {
      boolean element = key.kind() == Key.Kind.INDEX && key.index() < text.value().length();
      return Value.of(!element && !key.equals(Key.LENGTH));
    }
    return step.exact ? Value.TRUE : Value.BOOLEAN;
  }

  private Sourced requirePresent(Sourced base) {
    if (base.value().mayBe(Types.NULLISH)) {
      step.typeError("Cannot change properties of undefined or null");
    }
    return base.part(base.value().without(Types.NULLISH));
  }

  static boolean isSingle(Value objects, Value keys) {
    return objects.addresses().length == 1
        && !keys.hasObjects()
        && keys.keys().length == 1
        && keys.keys()[0].isDefinite();
  }

  private static Sourced flag(boolean value) {
    return Sourced.plain(Value.of(value));
  }

  private void conclude(Value result, boolean strict, String complaint) {
    if (strict && result.mayBe(Types.FALSE)) {
      step.typeError(complaint);
    }
    step.complete(strict ? result.without(Types.FALSE) : result);
  }

  /** One instruction's assignment to all its bases under all its keys. */
  private final class Assignment {
    private final Sourced base;
    private final Sourced value;
    private final @Nullable Sourced receiver;
    private final boolean strict;
    private final boolean single;
    private final Deferred deferred = new Deferred();
    private Value result = Value.NONE;
    private Value keysForReceiver = Value.NONE;
    private Value oddlyResized = Value.NONE;
    private @Nullable Map<Value, Lookup.Found> chains;

    Assignment(
        Sourced base, Sourced value, @Nullable Sourced receiver, boolean strict, boolean single) {
      this.base = base;
      this.value = value;
      this.receiver = receiver;
      this.strict = strict;
      this.single = single;
    }

    void run(Key key) {
      Value stored = step.control.copiedUnder(key, value.value());
      if (stored.isEmpty()) {
        return;
      }
      chains = base.value().addresses().length > 1 ? new HashMap<>() : null;
      for (Address object : base.value().addresses()) {
        if (object.isOutside()) {
          havoc.put(base.source(), object, key, stored);
          result = result.join(Value.BOOLEAN);
        } else if (Lookup.isExotic(object, key)) {
          deferred.exotic(object.value(), key, object.value(), base.source());
        } else {
          if (object.isTypedArray() && key == Key.ANY_STRING) {
            deferred.exotic(object.value(), Key.ANY_NUMERAL, object.value(), base.source());
          }
          setOrdinary(object, key, stored);
        }
      }
      if (base.value().hasPrimitives() && !Havoc.anyClient(base.value())) {
        for (Map.Entry<Address, Value> box : lookup.boxes(base.value())) {
          Lookup.Found above = lookup.inherited(box.getKey().value(), key, false);
          if (passes(above, key, box.getValue())) {
            result = result.join(Value.FALSE);
          }
        }
      }
    }

    private void setOrdinary(Address object, Key key, Value stored) {
      Property own = lookup.own(object, key, false);
      havoc.runAccessor(base.source(), object, own);
      if (own.mayBeAccessor()) {
        step.load(Source.scratch(0), base.source(), object, key, own.setter());
      }
      boolean diverted = diverts(own, object.value());
      boolean adds = false;
      if (own.may(Property.ABSENT)) {
        Value prototypes = step.prototype(Source.NEW, object);
        Lookup.Found above =
            chains == null
                ? lookup.inherited(prototypes, key, false)
                : chains.computeIfAbsent(prototypes, start -> lookup.inherited(start, key, false));
        adds = passes(above, key, object.value());
        diverted |= !deferred.isEmpty() || above.property().may(Property.READ_ONLY);
      }
      if (receiver != null) {
        keysForReceiver =
            adds || own.may(Property.WRITABLE)
                ? keysForReceiver.join(key.value())
                : keysForReceiver;
        return;
      } else if (adds) {
        Value extensible = step.extensible(object);
        Value blocked = updates.blockedByLength(object, key);
        adds = Truth.mayHold(extensible) && Truth.mayFail(blocked);
        if (Truth.mayFail(extensible) || Truth.mayHold(blocked)) {
          diverted = true;
          result = result.join(Value.FALSE);
        }
      }
      int kept = own.flags() & ~(Property.ABSENT | Property.READ_ONLY);
      int flags = (own.may(Property.WRITABLE) ? kept : 0) | (adds ? Property.ORDINARY : 0);
      Value data =
          object.isArray() && key.equals(Key.LENGTH) && flags != 0
              ? lengthOf(object, stored)
              : stored;
      if (flags != 0 && !data.isEmpty()) {
        boolean certain = single && !diverted && data == stored;
        Property property = Property.of(data, key.isWildcard() ? Property.ORDINARY : flags);
        boolean done =
            updates.define(base.source(), object, key, property, value.source(), adds, certain);
        result = result.join(Value.of(done));
      }
    }

    /** The part of a value that is a valid length as it stands. */
    private Value lengthOf(Address array, Value stored) {
      Value valid =
          stored
              .keep(Types.NUMBER)
              .filterConstants(
                  constant ->
                      constant instanceof Constant.Num number
                          && Double.compare(number.value(), (long) number.value() & 0xFFFF_FFFFL)
                              == 0);
      if (!stored.without(Types.NUMBER).isEmpty()) {
        oddlyResized = oddlyResized.join(array.value());
      }
      if (!valid.equals(stored.keep(Types.NUMBER)) || valid.types() != 0) {
        boolean negativeZero = stored.equals(Value.number(-0.0));
        if (negativeZero || !step.exact) {
          valid = valid.join(negativeZero ? Value.number(0) : Value.NUMBER);
        }
        if (!negativeZero) {
          step.fail("RangeError", "Invalid array length");
        }
      }
      if (updates.mayResist(array)) {
        result = result.join(Value.FALSE);
        return valid.join(Value.NUMBER);
      }
      return valid.equals(stored) ? stored : valid;
    }

    /** Handles a setter or a read-only property; gives whether there may be one. */
    private boolean diverts(Property property, Value owner) {
      deferred.accessor(property.setter(), owner);
      if (property.may(Property.READ_ONLY) || property.setter().hasPrimitives()) {
        result = result.join(Value.FALSE);
      }
      return property.mayBeAccessor() || property.may(Property.READ_ONLY);
    }

    /** Gives whether the prototypes may let the assignment through. */
    private boolean passes(Lookup.Found above, Key key, Value owner) {
      if (above.property().mayBeAccessor()) {
        step.listener.copy(Source.scratch(0), Source.STATIC);
      }
      diverts(above.property(), owner);
      if (!above.exotic().isEmpty()) {
        deferred.exotic(above.exotic(), key, owner, Source.STATIC);
      }
      for (Address outside : above.outside().addresses()) {
        havoc.get(Source.NEW, Source.STATIC, outside, key);
        step.store.escapes().escape(owner.join(value.value()), outside);
      }
      return above.property().may(Property.ABSENT | Property.WRITABLE)
          || !above.outside().isEmpty();
    }

    void finish() {
      if (!deferred.isEmpty()) {
        deferred.forEachAccessor(
            (setter, owners) -> {
              Sourced callee = new Sourced(setter.value(), Source.scratch(0));
              calls.invoke(
                  setter,
                  new Invocation(
                      callee, self(owners), Arguments.of(value), Value.UNDEFINED, Value.TRUE));
            });
        deferred.forEachExotic(
            (exotic, keys, owners) ->
                step.hook(Hook.EXOTIC_SET, exotic, keys, value, self(owners), flag(strict)));
      }
      if (receiver != null && !keysForReceiver.isEmpty()) {
        step.hook(
            Hook.SET_ON_RECEIVER, receiver, Sourced.plain(keysForReceiver), value, flag(strict));
      }
      if (!oddlyResized.isEmpty()) {
        Sourced odd = value.part(value.value().without(Types.NUMBER));
        step.hook(Hook.SET_LENGTH, base.part(oddlyResized), odd, flag(strict));
      }
      conclude(result, strict, "Cannot assign to a read-only property or add to a closed object");
    }

    private Sourced self(Value owners) {
      return receiver == null ? base.part(owners) : receiver;
    }
  }
}
