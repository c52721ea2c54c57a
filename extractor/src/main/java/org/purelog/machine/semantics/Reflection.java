package org.purelog.machine.semantics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.purelog.js0.Constant;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Truth;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;

/** The intrinsics that inspect and change ordinary objects, without traps or checks. */
final class Reflection {
  private final Step step;
  private final Havoc havoc;
  private final Lookup lookup;
  private final Updates updates;
  private final Allocations allocations;

  Reflection(Step step, Havoc havoc, Lookup lookup, Updates updates, Allocations allocations) {
    this.step = step;
    this.havoc = havoc;
    this.lookup = lookup;
    this.updates = updates;
    this.allocations = allocations;
  }

  void getPrototype(Sourced objects) {
    Value prototypes = Value.NONE;
    for (Address object : objects.value().addresses()) {
      if (object.isOutside()) {
        havoc.get(Source.NEW, objects.source(), object, Key.PROTOTYPE_LINK);
        prototypes =
            prototypes.join(step.store.escapes().types().untyped(object).value()).join(Value.NULL);
      } else if (object.isMembers()) {
        // Its prototype would bring the members of functions into every copy loop.
        prototypes = prototypes.join(Value.NULL);
      } else {
        prototypes = prototypes.join(step.prototype(objects.source(), object));
      }
    }
    step.give(new Sourced(prototypes, Source.STATIC));
  }

  void setPrototype(Sourced objects, Value prototype) {
    Value link = prototype.objects().join(prototype.keep(Types.NULL));
    if (!link.isEmpty()) {
      setAspect(objects, Key.PROTOTYPE_LINK, link);
      done(objects);
    }
  }

  private void setAspect(Sourced objects, Key aspect, Value value) {
    for (Address object : objects.value().addresses()) {
      if (object.isOutside()) {
        havoc.put(objects.source(), object, aspect, value);
      } else if (!object.isMembers()) {
        step.write(objects.source(), object, aspect);
        step.store.assign(object, aspect, Property.of(value), objects.value() == object.value());
      }
    }
  }

  /** Completes an operation without a result, which skips primitives. */
  private void done(Sourced objects) {
    step.complete(objects.value().isEmpty() ? Value.NONE : Value.UNDEFINED);
  }

  void isExtensible(Sourced objects) {
    Value result = Value.NONE;
    for (Address object : objects.value().addresses()) {
      step.read(objects.source(), object, Key.INTEGRITY);
      result = result.join(isOpen(object) ? Value.BOOLEAN : step.extensible(object));
    }
    step.complete(result);
  }

  /** Whether outside code may have changed anything about an object. */
  private boolean isOpen(Address object) {
    return object.isOutside()
        || (!step.exact && step.store.escapes().escapedTo(object).hasObjects());
  }

  void preventExtensions(Sourced objects) {
    setAspect(objects, Key.INTEGRITY, Value.FALSE);
    done(objects);
  }

  void seal(Sourced objects, Value frozen) {
    setAspect(objects, Key.INTEGRITY, Value.FALSE);
    for (Address object : objects.value().addresses()) {
      for (Key key : object.isOutside() ? List.<Key>of() : step.store.keys(object)) {
        Property own = step.store.property(object, key);
        int flags = (own.flags() & ~Property.CONFIGURABLE) | Property.PERMANENT;
        if (own.may(Property.WRITABLE) && Truth.mayHold(frozen)) {
          flags = Property.READ_ONLY | (Truth.mayFail(frozen) ? flags : flags & ~Property.WRITABLE);
        }
        // A wildcard would spread its values over all keys.
        Property sealed =
            key.isWildcard() ? Property.NOTHING.withFlags(flags) : own.withFlags(flags);
        step.store.assign(
            object, key, sealed, objects.value() == object.value() && key.isDefinite());
      }
    }
    done(objects);
  }

  void ownKeys(Sourced objects, String which) {
    boolean strings = !which.equals("symbols");
    boolean symbols = !which.equals("strings") && !which.equals("enumerable");
    boolean enumerable = which.startsWith("enumerable");
    List<Key> listed = new ArrayList<>();
    for (Address object : objects.value().addresses()) {
      if (object.isOutside()) {
        havoc.get(Source.NEW, objects.source(), object, Key.KEY_SET);
      } else {
        step.read(objects.source(), object, Key.KEY_SET);
        for (Key key : step.store.keys(object)) {
          Property own = step.store.property(object, key);
          if (enumerable ? own.may(Property.ENUMERABLE) : own.mayBePresent()) {
            listed.add(key);
          }
        }
      }
      if (Havoc.isEnvironment(object, Key.ANY_STRING)) {
        lookup.own(object, Key.ANY_STRING, false);
      }
      if (!step.exact && hasUnlistedKeys(object)) {
        listed.addAll(List.of(Key.ANY_STRING, Key.ANY_SYMBOL));
      }
    }
    listed.removeIf(key -> key.isString() ? !strings : !symbols);
    if (objects.value().hasObjects()) {
      step.complete(step.exact ? inOrder(listed) : inAnyOrder(listed));
    }
  }

  private boolean hasUnlistedKeys(Address object) {
    BuiltinObject builtin = object.builtin();
    if (builtin != null) {
      return object.kind().equals("Host")
          || object.kind().equals("Environment")
          || object.value() == step.global().value();
    }
    // What a client adds to a prototype or a namespace is its own affair.
    return object.isOutside() || (isOpen(object) && (!object.isSingleton() || !isTable(object)));
  }

  private boolean isTable(Address object) {
    return Havoc.foreignAmong(step.store.escapes().escapedTo(object)).isEmpty()
        && (object.isCallable() || step.store.property(object, Key.CONSTRUCTOR).mayBePresent());
  }

  private Value inOrder(List<Key> keys) {
    keys.sort(
        Comparator.comparingLong(
            key ->
                key.kind() == Key.Kind.INDEX
                    ? key.index()
                    : Long.MAX_VALUE - (key.isString() ? 1 : 0)));
    Address array = allocations.newArray(Arguments.countOf(keys.size()));
    for (int index = 0; index < keys.size(); index++) {
      step.store.initialise(array, Key.index(index), Property.of(keys.get(index).value()));
    }
    return array.value();
  }

  private Value inAnyOrder(List<Key> keys) {
    Value names = Value.NONE;
    for (Key key : new LinkedHashSet<>(keys)) {
      names = names.join(key.isNumeric() ? Value.of(Types.NUMERAL) : key.value());
    }
    Address array = allocations.newArray(keys.isEmpty() ? Arguments.countOf(0) : Value.NUMBER);
    if (!keys.isEmpty()) {
      step.store.initialise(
          array, Key.ANY_NUMERAL, Property.of(names, Property.ORDINARY | Property.ABSENT));
    }
    return array.value();
  }

  void hasOwn(Sourced objects, Value keys) {
    Value result = Value.NONE;
    for (Key key : keys.keys()) {
      for (Address object : objects.value().addresses()) {
        if (object.isOutside()) {
          havoc.get(Source.NEW, objects.source(), object, key);
          result = Value.BOOLEAN;
        } else {
          Property own = lookup.own(object, key, false);
          step.read(objects.source(), object, key);
          result = result.join(Value.truth(own.mayBePresent(), own.may(Property.ABSENT)));
        }
      }
    }
    step.complete(result);
  }

  void ownField(Sourced objects, Value keys, String field) {
    Value result = Value.NONE;
    boolean holdsValue = field.equals("value") || field.equals("get") || field.equals("set");
    for (Key key : keys.keys()) {
      for (Address object : objects.value().addresses()) {
        if (object.isOutside()) {
          Value any = havoc.get(Source.RESULT, objects.source(), object, key);
          result = result.join(holdsValue ? any : Value.BOOLEAN);
        } else {
          Value found = field(lookup.own(object, key, false), field);
          step.read(objects.source(), object, key);
          result = result.join(step.load(Source.RESULT, objects.source(), object, key, found));
        }
      }
    }
    step.complete(step.exact && result.isEmpty() ? Value.UNDEFINED : result);
  }

  private static Value field(Property own, String field) {
    return switch (field) {
      case "value" -> own.data();
      case "get" -> own.getter();
      case "set" -> own.setter();
      case "writable" -> own.attribute(Property.WRITABLE);
      case "enumerable" -> own.attribute(Property.ENUMERABLE);
      case "configurable" -> own.attribute(Property.CONFIGURABLE);
      case "accessor" -> Value.truth(own.mayBeAccessor(), !own.data().isEmpty());
      default -> throw new IllegalStateException("no field " + field);
    };
  }

  /**
   * Defines a property.
   *
   * @param sources where its data, or its getter and its setter, came from
   */
  void define(Sourced objects, Value keys, Property given, int... sources) {
    boolean certain = Writes.isSingle(objects.value(), keys) && !objects.value().hasPrimitives();
    boolean whole = true;
    for (Key key : step.control.copiedKeys(keys.keys())) {
      Property property =
          given.mayBeAccessor()
              ? given
              : Property.of(step.control.copiedUnder(key, given.data()), given.flags());
      if (property.data().isEmpty() && !property.mayBeAccessor()) {
        continue;
      }
      for (Address object : objects.value().addresses()) {
        if (object.isOutside()) {
          Value held = property.data().join(property.getter()).join(property.setter());
          havoc.put(objects.source(), object, key, held);
          havoc.passedBack.definedGetters(key, property);
          continue;
        }
        Property valid = object.isArray() && key.equals(Key.LENGTH) ? asLength(property) : property;
        boolean adds = step.store.property(object, key).may(Property.ABSENT);
        boolean refused = !step.exact && updates.mayRefuse(object, key);
        if (refused) {
          step.typeError("");
        }
        boolean replaces = certain && !refused;
        whole &= updates.define(objects.source(), object, key, valid, sources[0], adds, replaces);
        if (sources.length > 1) {
          step.listener.store(sources[1], objects.source(), object, key);
        }
      }
    }
    step.complete(
        step.exact ? Value.of(whole) : objects.value().isEmpty() ? Value.NONE : Value.BOOLEAN);
  }

  private static Property asLength(Property property) {
    return property.data().constant() instanceof Constant.Num
        ? property
        : Property.of(Value.NUMBER, property.flags());
  }

  void slot(Sourced objects, Key slot) {
    Value result = objects.value().hasPrimitives() ? Value.UNDEFINED : Value.NONE;
    for (Address object : objects.value().addresses()) {
      if (object.isOutside()) {
        result = result.join(havoc.get(Source.RESULT, objects.source(), object, slot));
      } else {
        Property own = step.store.property(object, slot);
        result = result.join(step.load(Source.RESULT, objects.source(), object, slot, own.data()));
        result = own.may(Property.ABSENT) ? result.join(Value.UNDEFINED) : result;
      }
    }
    step.complete(result);
  }

  void setSlot(Sourced objects, Key slot, Sourced value, boolean initialises) {
    for (Address object : objects.value().addresses()) {
      if (object.isOutside()) {
        havoc.put(objects.source(), object, slot, value.value());
      } else if (initialises) {
        step.fill(object, slot, value, Property.ORDINARY);
      } else {
        if (value.value().hasObjects()) {
          step.listener.store(value.source(), objects.source(), object, slot);
        }
        step.store.assign(
            object, slot, Property.of(value.value()), objects.value() == object.value());
      }
    }
    done(objects);
  }

  void useState(Sourced objects, boolean writes) {
    for (Address object : objects.value().addresses()) {
      if (writes) {
        step.write(objects.source(), object, Key.STATE);
      } else {
        step.read(objects.source(), object, Key.STATE);
      }
    }
    done(objects);
  }
}
