package org.purelog.machine.semantics;

import org.purelog.js0.Constant;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Models;
import org.purelog.models.Role;
import org.purelog.source.LimitException;

/** What a client's and unknown code's objects do, and what those two do to escaped objects. */
final class Havoc {
  final MethodsByName byName;
  final PassedBack passedBack;
  final TypedAccess typed;
  final Views views;
  private final Step step;

  Havoc(Step step) {
    this.step = step;
    typed = new TypedAccess(step);
    byName = new MethodsByName(step, typed);
    passedBack = new PassedBack(step);
    views = new Views(step, typed);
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
    return step.store.escapes().outside(Address.FOREIGN);
  }

  /** Whether an outside address may be an instance, a record or a container of the program's. */
  private boolean isKept(Address outside) {
    ClientSort sort = step.sort(outside);
    return sort == ClientSort.INSTANCE || sort == ClientSort.CONTAINER || sort == ClientSort.RECORD;
  }

  /** The address of the values that an outside object's owner supplies. */
  Address supplier(Address outside) {
    return isForeign(outside) || passedBack.is(outside, ClientSort.RELAYED)
        ? outside
        : step.store.escapes().client(ClientSort.DATA);
  }

  /** Any value of the client's, or of those that the program keeps. */
  Value anyKept() {
    Value any = Value.PRIMITIVE;
    for (ClientSort sort : ClientTypes.SORTS) {
      any = any.join(step.store.escapes().client(sort).value());
    }
    return any;
  }

  /**
   * The value of {@code this} in the program's code. A method is called on its own objects, and
   * what unknown code calls it on has that code's methods too.
   */
  Value asReceiver(Value receiver) {
    if (!anyClient(receiver)) {
      return receiver;
    }
    Store.EscapeState escapes = step.store.escapes();
    Value self = receiver.filter(object -> !object.isOutside() || isForeign(object));
    for (Address object : receiver.addresses()) {
      if (passedBack.is(object, ClientSort.RELAYED)) {
        self = self.join(escapes.outside(Address.FOREIGN).value());
      } else if (passedBack.is(object, ClientSort.OPAQUE)) {
        self = self.join(object.value());
      } else if (object.isOutside() && !isForeign(object)) {
        self = self.join(escapes.types().asInstance(object).value());
        self = self.join(escapes.escaped(EscapedPart.INSTANCE_PROXY, Key.ANY_STRING));
      }
    }
    return self;
  }

  /** Reads a part of an outside object; unknown code's may be a getter or a trap. */
  Value get(int into, int base, Address outside, Key key) {
    Value group = key.kind() == Key.Kind.SLOT ? passedBack.group(outside, key) : null;
    if (group != null) {
      step.listener.copy(into, Source.STATIC);
      return group;
    }
    touch(base, outside, key);
    if (key.kind() != Key.Kind.SLOT) {
      step.listener.read(base, outside, key);
    }
    if (passedBack.is(outside, ClientSort.OPAQUE)) {
      step.listener.copy(into, Source.STATIC);
      return outside.withPrimitives();
    }
    Value held = isKept(outside) ? field(key) : supplier(outside).withPrimitives();
    if (passedBack.is(outside, ClientSort.FUNCTION) && key.isProperty()) {
      // Its static methods are no more a client's than it is.
      held = held.join(outside.value());
    } else if (passedBack.is(outside, ClientSort.RESULT) && key.kind() != Key.Kind.ASPECT) {
      held =
          held.join(outside.value()).join(step.store.escapes().client(ClientSort.INSTANCE).value());
    }
    views.load(into, base, outside, key);
    return step.load(into, base, outside, key, typed.load(base, outside, key, held));
  }

  /** What one of the program's own objects holds, if it is known only as the client's. */
  private Value field(Key key) {
    Store.EscapeState escapes = step.store.escapes();
    if (key.kind() == Key.Kind.SLOT) {
      return escapes.client(ClientSort.CONTAINER).withPrimitives();
    } else if (key.kind() == Key.Kind.ASPECT) {
      return escapes.client(ClientSort.DATA).withPrimitives();
    }
    Value kept =
        key.equals(Key.CONSTRUCTOR)
            ? escapes.client(ClientSort.INSTANCE).value()
            : escapes.escaped(EscapedPart.FIELD, key == Lookup.UNLISTED ? Key.ANY_STRING : key);
    // The functions under a name are the methods of that name, which only a search of properties
    // asks for.
    boolean named =
        (key.kind() == Key.Kind.NAME && key != Lookup.UNLISTED) || key.kind() == Key.Kind.SYMBOL;
    Value held = named ? kept.filter(each -> !each.isCallable()) : asLoaded(key, kept);
    // The client may put its own data anywhere but in a private field.
    boolean closed = key.kind() == Key.Kind.PRIVATE && anyOutside(held);
    return held.join(closed ? Value.PRIMITIVE : escapes.client(ClientSort.DATA).withPrimitives());
  }

  /**
   * What a load gives for some values that it finds by their key alone. Functions that are not
   * called on the spot would flood the data that is far more often there, so one address stands for
   * them.
   */
  Value asLoaded(Key key, Value found) {
    Value others = found.filter(each -> !each.isCallable());
    if (others == found || step.control.loadsCallee() || step.control.passesAsMethod()) {
      return found;
    }
    Key name = key.isNumeric() ? Key.ANY_NUMERAL : key;
    return others.join(
        step.store.escapes().detach(name, found.objects().filter(Address::isCallable)).value());
  }

  /** What a load under an unknown key gives, if it is not called on the spot. */
  Value asKeyed(Value found) {
    Store.EscapeState escapes = step.store.escapes();
    Value others = found.minus(escapes.client(ClientSort.DATA).value());
    return others == found ? found : others.join(escapes.client(ClientSort.KEYED).value());
  }

  void put(int base, Address outside, Key key, Value value) {
    touch(base, outside, key);
    if (key.kind() != Key.Kind.SLOT) {
      step.listener.write(base, outside, key);
      views.write(base, outside, key);
    }
    Store.EscapeState escapes = step.store.escapes();
    escapes.writeOutside(key);
    typed.store(outside, key, value);
    passedBack.plant(outside, key, value);
    if (isKept(outside)
        || passedBack.is(outside, ClientSort.OPAQUE)
        || key.kind() == Key.Kind.SLOT) {
      escapes.storeOutside(key, value);
      byName.stored(outside, key, value);
    } else {
      passedBack.stored(key, value);
    }
    escapes.escape(value, outside);
  }

  /**
   * Accesses an outside object. The getters and traps of unknown code are harmless only as far as a
   * client's callbacks are.
   */
  private void touch(int base, Address outside, Key key) {
    if (isForeign(outside) || passedBack.is(outside, ClientSort.RELAYED)) {
      step.listener.event(EffectListener.Event.CALLBACK, base, EffectListener.UNKNOWN_GETTER);
    } else if (passedBack.is(outside, ClientSort.OPAQUE)) {
      step.listener.event(
          EffectListener.Event.UNKNOWN_CODE, Source.STATIC, "one of too many objects to follow");
    } else if (key.kind() != Key.Kind.SLOT && key.kind() != Key.Kind.PRIVATE) {
      passedBack.access(base, outside);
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
        touch(operand.source(), object, Key.STATE);
        passedBack.convert(operand.source(), object);
        step.listener.read(operand.source(), object, Key.STATE);
      }
    }
    return value.filter(object -> !object.isOutside()).join(Value.PRIMITIVE);
  }

  /** Runs code that the machine cannot see. */
  void run(Address outside, int subject, String label, Sourced receiver, Arguments arguments) {
    step.listener.event(
        isForeign(outside) ? EffectListener.Event.UNKNOWN_CODE : EffectListener.Event.CALLBACK,
        subject,
        label);
    Value result = handOver(outside, receiver, arguments).join(givenBack(outside, arguments));
    step.give(new Sourced(result, Source.STATIC));
  }

  /** What stands for the program's own objects that even a pure callback may return. */
  Value givenBack(Address outside, Arguments arguments) {
    return isForeign(outside) ? Value.NONE : new CallbackResults(step).of(arguments);
  }

  /** What stands for a value that has been handed over, in a call that a hook makes. */
  Sourced passedOn(Sourced given) {
    boolean kept = new CallbackResults(step).leadsToInstance(given.value());
    return given.part(
        kept ? anyKept() : step.store.escapes().client(ClientSort.DATA).withPrimitives());
  }

  /** Gives outside code the values of a call, and lets it throw; returns what it may give back. */
  Value handOver(Address outside, Sourced receiver, Arguments arguments) {
    Store.EscapeState escapes = step.store.escapes();
    escapes.escape(receiver.value(), outside);
    escapes.escape(arguments.further().value(), outside);
    for (int index = 0; index < arguments.size(); index++) {
      escapes.escape(arguments.get(index).value(), outside);
    }
    Value any = supplier(outside).withPrimitives();
    step.listener.copy(Source.THROWN, Source.STATIC);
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
    Store.EscapeState escapes = step.store.escapes();
    Value outside = escapes.escapedTo(object);
    BuiltinObject builtin = object.builtin();
    if (builtin != null && key.isProperty() && !object.isMembers()) {
      if (!key.isWildcard() && builtin.members().containsKey(key.constant())) {
        return Value.NONE;
      } else if (own.may(Property.ABSENT) && isHosts(builtin, key)) {
        outside = outside.join(escapes.outside(Address.FOREIGN).value());
      }
    }
    if (outside.isEmpty() || isFixed(object, key, own)) {
      return Value.NONE;
    } else if (object.isArray() && key.equals(Key.LENGTH)) {
      return Value.NUMBER;
    }
    boolean method = (inherited || object.isSingleton()) && isMethod(key, own);
    boolean link = key.equals(Key.PROTOTYPE) || key.equals(Key.CONSTRUCTOR);
    if ((inherited || method || link || isOfRegExps(object, key)) && !escapes.isWrittenOutside(key)
        || escapes.isReadOnly(object, key)) {
      outside = foreignAmong(outside);
    }
    return anyClient(outside) && key.kind() != Key.Kind.VARIABLE
        ? anyFrom(outside).join(asLoaded(key, escapes.escaped(EscapedPart.STORED, key)))
        : anyFrom(outside);
  }

  /** A client is assumed not to give a regular expression flags or methods of its own. */
  private boolean isOfRegExps(Address object, Key key) {
    return object.kind().equals("RegExp")
        && key.isProperty()
        && !key.isWildcard()
        && step.builtins.object(Role.REGEXP_PROTOTYPE).members().containsKey(key.constant());
  }

  /** Whether outside code has an object of the program's, and so may have frozen it. */
  boolean mayFreeze(Address object) {
    return !step.exact
        && object.builtin() == null
        && step.store.escapes().escapedTo(object).hasObjects();
  }

  /** Unknown code's address if it may have made an accessor of a property; else nothing. */
  Value accessorMaker(Address object, Property own) {
    if (step.exact
        || object.builtin() != null
        || !own.may(Property.ABSENT | Property.CONFIGURABLE)) {
      return Value.NONE;
    }
    return foreignAmong(step.store.escapes().escapedTo(object));
  }

  /** Runs any accessor that unknown code has put in place of an object's own property. */
  void runAccessor(int base, Address object, Property own) {
    for (Address maker : accessorMaker(object, own).addresses()) {
      touch(base, maker, Key.STATE);
    }
  }

  private static boolean isFixed(Address object, Key key, Property own) {
    boolean frozen = !own.may(Property.ABSENT | Property.WRITABLE | Property.CONFIGURABLE);
    return frozen || (object.code() != null && own.may(Property.READ_ONLY) && !key.isWildcard());
  }

  private boolean isHosts(BuiltinObject builtin, Key key) {
    if (builtin.id().equals(Models.GLOBAL)) {
      return key.isString() && !step.store.escapes().isOwnGlobal(key.name());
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

  /** Whether a built-in prototype's member is assumed not to be named by an unknown key. */
  static boolean isLegacy(Constant name) {
    return name instanceof Constant.Str text
        && (text.value().startsWith("__")
            || text.value().equals("constructor")
            || text.value().equals("caller")
            || text.value().equals("arguments"));
  }
}
