package org.purelog.machine.semantics;

import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Hook;
import org.purelog.models.Models;
import org.purelog.source.LimitException;

/** What a client's and unknown code's objects do, and what those two do to escaped objects. */
final class Outsiders {
  private final Step step;

  Outsiders(Step step) {
    this.step = step;
  }

  /** Any value that the owners of some outside addresses may supply. */
  static Value anyFrom(Value outside) {
    return outside.addresses().length == 1
        ? outside.addresses()[0].withPrimitives()
        : outside.isEmpty() ? outside : Value.PRIMITIVE.join(outside);
  }

  static boolean isForeign(Address outside) {
    return outside.kind().equals(Address.FOREIGN);
  }

  /** Unknown code's address, if it is among some outside addresses. It sorts last of them. */
  static Value foreignAmong(Value outside) {
    Address[] all = outside.addresses();
    return all.length > 0 && isForeign(all[all.length - 1])
        ? all[all.length - 1].value()
        : Value.NONE;
  }

  static boolean anyClient(Value value) {
    return anyOutside(value) && !isForeign(value.addresses()[0]);
  }

  static boolean anyOutside(Value value) {
    // Outside addresses are made first, so they sort first.
    return value.hasObjects() && value.addresses()[0].isOutside();
  }

  Address foreign(String label) {
    if (step.exact) {
      throw new LimitException(
          "the concrete machine cannot run unknown code (" + label + "); drop --concrete");
    }
    return step.store.beyond().outside(Address.FOREIGN);
  }

  /** Reads a part of an outside object; unknown code's may be a getter or a trap. */
  Value get(int into, int base, Address outside, Key key) {
    touch(base, outside);
    if (key.kind() != Key.Kind.SLOT) {
      step.observer.read(base, outside, key);
    }
    return step.load(into, base, outside, key, anyFrom(outside.value()));
  }

  void put(int base, Address outside, Key key, Value value) {
    touch(base, outside);
    if (key.kind() != Key.Kind.SLOT) {
      step.observer.write(base, outside, key);
    }
    step.store.beyond().writeOutside(key);
    step.store.beyond().escape(value, outside);
  }

  private void touch(int base, Address outside) {
    if (isForeign(outside)) {
      step.observer.event(Observer.Event.UNKNOWN_CODE, base, "an object of unknown code");
    }
    step.control.raise(step.error("TypeError", ""));
  }

  /** The value with its outside objects converted to primitives, which reads them. */
  Value convert(Sourced operand) {
    Value value = operand.value();
    if (!anyOutside(value)) {
      return value;
    }
    for (Address object : value.addresses()) {
      if (object.isOutside()) {
        touch(operand.source(), object);
        step.observer.read(operand.source(), object, Key.STATE);
      }
    }
    return value.filter(object -> !object.isOutside()).join(Value.PRIMITIVE);
  }

  /** The built-in methods of a name that an outside object may have. */
  Value builtinMethods(Key key) {
    Value methods = Value.NONE;
    if (key.isProperty() && !key.isWildcard() && !key.equals(Key.CONSTRUCTOR)) {
      for (String id : step.builtins.models().instancePrototypes()) {
        if (step.builtins.object(id).members().get(key.constant()) instanceof BuiltinObject.Data) {
          methods = methods.join(step.store.property(step.store.builtin(id), key).data().objects());
        }
      }
    }
    return methods;
  }

  /**
   * The program's methods of a name that an outside object may have. Beside built-in ones they
   * count only on {@code this}: elsewhere they are among the client's callbacks.
   */
  Value namesakes(Key key, int receiver) {
    Store.Beyond beyond = step.store.beyond();
    Value methods = beyond.escapedMethods(key);
    return methods.isEmpty()
            || beyond.trustsMethods()
            || step.isThis(receiver)
            || builtinMethods(key).isEmpty()
        ? methods
        : Value.NONE;
  }

  /**
   * The program's getters of a name, which a client's value has if it is one of the program's
   * objects. Under a name that built-in objects have too, they count only on {@code this}.
   */
  Value ownGetters(Key key, int receiver) {
    if (!key.isProperty() || !key.isDefinite()) {
      return Value.NONE;
    }
    Value getters = step.store.beyond().escapedGetters(key);
    return getters.isEmpty() || step.isThis(receiver) || !isBuiltinName(key) ? getters : Value.NONE;
  }

  private boolean isBuiltinName(Key key) {
    return step.builtins.models().instancePrototypes().stream()
        .anyMatch(id -> step.builtins.object(id).members().containsKey(key.constant()));
  }

  /** Whether some methods are called from here, and not by way of {@link Hook#CALL_NAMESAKES}. */
  boolean callsDirectly(Value namesakes) {
    return namesakes.addresses().length <= 1 || isDispatching();
  }

  /** Whether the running code is that of {@link Hook#CALL_NAMESAKES}. */
  boolean isDispatching() {
    Code.Header header = step.control.code().header();
    return header.author() == Code.Author.MODELS
        && header.name().equals(Hook.CALL_NAMESAKES.function());
  }

  /** Whether the known methods of a name stand for any that a client's object has under it. */
  boolean isTrusted(Key key) {
    Store.Beyond beyond = step.store.beyond();
    if (!beyond.trustsMethods()
        || !key.isProperty()
        || key.isWildcard()
        || beyond.isWrittenOutside(key)) {
      return false;
    }
    for (String id : Models.PRIMITIVE_PROTOTYPES) {
      if (step.builtins.object(id).members().get(key.constant()) instanceof BuiltinObject.Data) {
        return !key.equals(Key.CONSTRUCTOR);
      }
    }
    return builtinMethods(key).hasObjects() || beyond.escapedMethods(key).hasObjects();
  }

  /** Runs code that the machine cannot see. */
  void run(Address outside, int subject, String label, Sourced receiver, Arguments arguments) {
    step.observer.event(
        isForeign(outside) ? Observer.Event.UNKNOWN_CODE : Observer.Event.CALLBACK, subject, label);
    step.give(new Sourced(handOver(outside, receiver, arguments), Source.STATIC));
  }

  /** Gives outside code the values of a call, and lets it throw; returns what it may give back. */
  Value handOver(Address outside, Sourced receiver, Arguments arguments) {
    Store.Beyond beyond = step.store.beyond();
    beyond.escape(receiver.value(), outside);
    beyond.escape(arguments.further().value(), outside);
    for (int index = 0; index < arguments.size(); index++) {
      beyond.escape(arguments.get(index).value(), outside);
    }
    Value any = anyFrom(outside.value());
    step.observer.copy(Source.THROWN, Source.STATIC);
    step.control.raise(any);
    return any;
  }

  /**
   * What outside code may have put under a key of an object of the program's. Built-ins and, for a
   * client, methods are assumed to stay as they are.
   *
   * @param inherited whether the search began at another object
   */
  Value intrusion(Address object, Key key, Property own, boolean inherited) {
    if (step.exact) {
      return Value.NONE;
    }
    Store.Beyond beyond = step.store.beyond();
    Value outside = beyond.escapedTo(object);
    BuiltinObject builtin = object.builtin();
    if (builtin != null && key.isProperty() && !object.isMembers()) {
      if (!key.isWildcard() && builtin.members().containsKey(key.constant())) {
        return Value.NONE;
      } else if (own.may(Property.ABSENT) && isHosts(builtin, key)) {
        outside = outside.join(beyond.outside(Address.FOREIGN).value());
      }
    }
    if (outside.isEmpty() || isFixed(object, key, own)) {
      return Value.NONE;
    } else if (object.isArray() && key.equals(Key.LENGTH)) {
      return Value.NUMBER;
    }
    boolean method = (inherited || object.isSingleton()) && isMethod(key, own);
    boolean link = key.equals(Key.PROTOTYPE) || key.equals(Key.CONSTRUCTOR);
    if ((inherited || method || link || isOfRegExps(object, key))
        && !beyond.isWrittenOutside(key)) {
      outside = foreignAmong(outside);
    }
    return anyFrom(outside);
  }

  /** A client is assumed not to give a regular expression flags or methods of its own. */
  private boolean isOfRegExps(Address object, Key key) {
    return object.kind().equals("RegExp")
        && key.isProperty()
        && !key.isWildcard()
        && step.builtins.object("RegExp.prototype").members().containsKey(key.constant());
  }

  /** Whether outside code has an object of the program's, and so may have frozen it. */
  boolean mayFreeze(Address object) {
    return !step.exact
        && object.builtin() == null
        && step.store.beyond().escapedTo(object).hasObjects();
  }

  /** Unknown code's address if it may have made an accessor of a property; else nothing. */
  Value accessorMaker(Address object, Property own) {
    if (step.exact
        || object.builtin() != null
        || !own.may(Property.ABSENT | Property.CONFIGURABLE)) {
      return Value.NONE;
    }
    return foreignAmong(step.store.beyond().escapedTo(object));
  }

  /** Runs any accessor that unknown code has put in place of an object's own property. */
  void runAccessor(int base, Address object, Property own) {
    for (Address maker : accessorMaker(object, own).addresses()) {
      touch(base, maker);
    }
  }

  private static boolean isFixed(Address object, Key key, Property own) {
    boolean frozen = !own.may(Property.ABSENT | Property.WRITABLE | Property.CONFIGURABLE);
    return frozen || (object.code() != null && own.may(Property.READ_ONLY) && !key.isWildcard());
  }

  private boolean isHosts(BuiltinObject builtin, Key key) {
    if (builtin.id().equals(Models.GLOBAL)) {
      return key.isString() && !step.store.beyond().isOwnGlobal(key.name());
    }
    return key.isString() && builtin.kind().equals("Host");
  }

  /** Whether a property holds nothing but functions. */
  static boolean isMethod(Key key, Property property) {
    if (key.isWildcard() || property.data().hasPrimitives()) {
      return false;
    }
    for (Address object : property.data().addresses()) {
      if (!object.isCallable()) {
        return false;
      }
    }
    return property.mayBePresent();
  }

  /** Whether the keys of an object are the environment's. */
  static boolean isEnvironment(Address object, Key key) {
    return object.builtin() != null && key.isString() && object.kind().equals("Environment");
  }

  /** Whether a built-in prototype's member is assumed not to be named by an undetermined key. */
  static boolean isLegacy(Constant name) {
    return name instanceof Constant.Str text
        && (text.value().startsWith("__")
            || text.value().equals("constructor")
            || text.value().equals("caller")
            || text.value().equals("arguments"));
  }
}
