package org.purelog.machine.semantics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.DeclaredShape;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;
import org.purelog.models.Hook;
import org.purelog.models.Role;

/**
 * Runs the program's conversions, iterators, getters and traps on outside objects, which may be the
 * program's own, passed back.
 *
 * <p>On an {@link ClientSort#INSTANCE} that is an ordinary call. A client's data has such code only
 * if it is not plain, so there the listener is told instead, and the rules count the code as a
 * callback if it has effects. Its results need not be followed, since the client has called it too.
 */
final class PassedBack {
  private static final Key ITERATOR = wellKnown("iterator");
  private static final Key SPECIES = wellKnown("species");
  private static final Key ASYNC_ITERATOR = wellKnown("asyncIterator");
  private static final Key TO_STRING = Key.of("toString");
  private static final Key JOIN = Key.of("join");
  private static final Key[] CONVERSIONS = {
    wellKnown("toPrimitive"), Key.of("valueOf"), TO_STRING, wellKnown("toStringTag")
  };

  /**
   * Code that any site may run. One hook stands between the sites and the functions, so that their
   * edges add up and do not multiply. The hook finds the functions in the slot of its own name.
   */
  private static final Hook[] GROUPS = {
    Hook.RUN_CONVERSIONS,
    Hook.RUN_ITERATORS,
    Hook.USE_UP_ITERATORS,
    Hook.RUN_GETTERS,
    Hook.RUN_ENUMERABLE_GETTERS,
    Hook.RUN_UNNAMED_GETTERS,
    Hook.RUN_TRAPS,
    Hook.RUN_SPECIES,
    Hook.CALL_DETACHED,
    Hook.CALL_DETACHED_BUILTINS
  };

  private final Step step;

  PassedBack(Step step) {
    this.step = step;
  }

  private static Key wellKnown(String name) {
    return Key.of(new Constant.WellKnown(name));
  }

  static boolean isIteratorKey(Key key) {
    return key.equals(ITERATOR) || key.equals(ASYNC_ITERATOR);
  }

  /** Whether an outside address may be one of the program's objects even with plain data. */
  boolean isInstance(Address outside) {
    return Havoc.isForeign(outside)
        || is(outside, ClientSort.INSTANCE)
        || planted(Key.PROTOTYPE_LINK).hasObjects();
  }

  /** Notes the code that a store gives to an object which had none of the program's. */
  void plant(Address outside, Key key, Value value) {
    if (Havoc.isForeign(outside) || is(outside, ClientSort.INSTANCE)) {
      return;
    }
    Store.EscapeState escapes = step.store.escapes();
    if (key == Key.PROTOTYPE_LINK || key.equals(Key.PROTO)) {
      Value prototypes = value.objects().filter(PassedBack::isProgramsObject);
      escapes.addEscaped(EscapedPart.PLANTED, Key.PROTOTYPE_LINK, prototypes);
    } else if (key.isProperty() && !key.isNumeric() && !is(outside, ClientSort.RECORD)) {
      escapes.addEscaped(EscapedPart.PLANTED, key, usersAmong(value));
    }
  }

  private static boolean isProgramsObject(Address object) {
    return !object.isOutside() && object.builtin() == null && !object.isCallable();
  }

  private Value planted(Key key) {
    return step.store.escapes().escaped(EscapedPart.PLANTED, key);
  }

  boolean is(Address outside, ClientSort sort) {
    return step.sort(outside) == sort;
  }

  /** What a hook finds in the slot of its own name; null for any other slot. */
  @Nullable Value group(Address outside, Key slot) {
    for (Hook hook : GROUPS) {
      if (hook.function().equals(slot.name())) {
        return members(hook, outside);
      }
    }
    return null;
  }

  private Value members(Hook group, Address outside) {
    return switch (group) {
      case RUN_CONVERSIONS ->
          functions(CONVERSIONS).join(getters(CONVERSIONS)).join(getters(Key.ANY_NUMERAL));
      case RUN_ITERATORS -> functions(ITERATOR, ASYNC_ITERATOR);
      case USE_UP_ITERATORS -> all(EscapedPart.ITERATOR);
      case RUN_GETTERS -> all(EscapedPart.ANY_GETTER);
      case RUN_ENUMERABLE_GETTERS -> all(EscapedPart.ENUMERABLE_GETTER);
      case RUN_UNNAMED_GETTERS -> all(EscapedPart.GETTER);
      case CALL_DETACHED -> detached(outside).filter(each -> each.builtin() == null);
      case CALL_DETACHED_BUILTINS -> detached(outside).filter(Calls::isDispatchedBuiltin);
      case RUN_SPECIES -> all(EscapedPart.SPECIES);
      case RUN_TRAPS -> all(EscapedPart.PROXY);
      default -> throw new IllegalArgumentException(group + " runs no group");
    };
  }

  /** The functions that a {@link ClientSort#DETACHED} address stands for. */
  Value detached(Address outside) {
    return step.store.escapes().escaped(EscapedPart.DETACHED, EscapedPart.keyOf(outside));
  }

  private Value all(EscapedPart part) {
    return step.store.escapes().escaped(part, Key.ANY_STRING);
  }

  private Value functions(Key... keys) {
    Value found = Value.NONE;
    for (Key key : keys) {
      found = found.join(step.store.escapes().escaped(EscapedPart.METHOD, key));
      found = found.join(step.store.escapes().escaped(EscapedPart.FIELD, key));
    }
    return found.filter(each -> each.code() != null);
  }

  private Value getters(Key... keys) {
    Value found = Value.NONE;
    for (Key key : keys) {
      found = found.join(step.store.escapes().escaped(EscapedPart.GETTER, key));
    }
    return found;
  }

  /** Notes a function that the program puts on a client's data, if the language may call it. */
  void stored(Key key, Value value) {
    // An array's conversion calls its `join`.
    Key name = key.equals(JOIN) ? TO_STRING : key;
    if (key.kind() == Key.Kind.SYMBOL
        || Arrays.asList(CONVERSIONS).contains(name)
        || isListedAsImplicit(key)) {
      step.store.escapes().addEscaped(EscapedPart.METHOD, name, usersAmong(value));
    }
  }

  /** Notes the getters that the program defines on an outside object. */
  void definedGetters(Key key, Property property) {
    Store.EscapeState escapes = step.store.escapes();
    Value getters = usersAmong(property.getter());
    escapes.addEscaped(EscapedPart.GETTER, key, getters);
    escapes.addEscaped(EscapedPart.PLANTED_GETTER, key, getters);
    escapes.addEscaped(EscapedPart.ANY_GETTER, Key.ANY_STRING, getters);
    if (property.may(Property.ENUMERABLE)) {
      escapes.addEscaped(EscapedPart.ENUMERABLE_GETTER, Key.ANY_STRING, getters);
    }
  }

  private static Value usersAmong(Value value) {
    return value.objects().filter(Address::isUsersFunction);
  }

  /** The object is converted to a primitive. An array converts its elements, so it counts too. */
  void convert(int base, Address outside) {
    boolean calls =
        isInstance(outside)
            || is(outside, ClientSort.RESULT)
            || planted(JOIN).hasObjects()
            || Arrays.stream(CONVERSIONS).anyMatch(key -> planted(key).hasObjects())
            || (is(outside, ClientSort.CONTAINER) && holdsInstances());
    run(Hook.RUN_CONVERSIONS, base, outside, calls);
  }

  private boolean holdsInstances() {
    Store.EscapeState escapes = step.store.escapes();
    return escapes
        .escaped(EscapedPart.FIELD, Key.ANY_NUMERAL)
        .has(escapes.client(ClientSort.INSTANCE));
  }

  /** The object is accessed in any way. A proxy that the program keeps is followed as it is. */
  void access(int base, Address outside) {
    run(Hook.RUN_TRAPS, base, outside, false);
  }

  /**
   * A property is read; gives the getters that the instruction is to call on the object itself.
   *
   * @param enumerable whether the object is known to list the key
   * @param builtinName whether built-in objects have the key too, so that plain data may
   */
  Value read(int base, Address outside, Key key, boolean enumerable, boolean builtinName) {
    boolean instance = isInstance(outside);
    if (!key.isProperty()) {
      return Value.NONE;
    } else if (key == Key.ANY_STRING) {
      run(enumerable ? Hook.RUN_ENUMERABLE_GETTERS : Hook.RUN_GETTERS, base, outside, instance);
      return Value.NONE;
    }
    // A getter whose key is not known has it from the client, so the program does not name it.
    run(Hook.RUN_UNNAMED_GETTERS, base, outside, false);
    if (isImplicit(key)) {
      callMethod(base, outside, key);
    }
    Value named = getters(key);
    Value getters =
        enumerable && named.hasObjects()
            ? named.filter(all(EscapedPart.ENUMERABLE_GETTER)::mayHold)
            : named;
    if (instance || (key.kind() == Key.Kind.NAME && !builtinName)) {
      return getters;
    }
    note(getters);
    return step.store.escapes().escaped(EscapedPart.PLANTED_GETTER, key);
  }

  /** Whether the load stands for a call that the language makes, and that is left out for data. */
  private boolean isImplicit(Key key) {
    boolean inModel = step.control.code().header().author() == Code.Author.MODELS;
    if (step.control.loadsMethod()) {
      return false;
    } else if (!inModel) {
      return key.equals(ITERATOR) && step.control.dropsResult();
    }
    return key.kind() == Key.Kind.SYMBOL || isListedAsImplicit(key);
  }

  private boolean isListedAsImplicit(Key key) {
    return key.kind() == Key.Kind.NAME
        && step.builtins.object(Role.IMPLICIT_CALLS).members().containsKey(key.constant());
  }

  /** The language calls the method under a key. */
  void callMethod(int base, Address outside, Key key) {
    boolean instance = isInstance(outside) || planted(key).hasObjects();
    if (isIteratorKey(key)) {
      run(Hook.RUN_ITERATORS, base, outside, instance);
      if (is(outside, ClientSort.FUNCTION) && all(EscapedPart.ITERATOR).hasObjects()) {
        step.listener.write(Source.STATIC, outside, Key.STATE);
      }
      if (!instance && !is(outside, ClientSort.CONTAINER)) {
        run(Hook.USE_UP_ITERATORS, base, outside, false);
      }
    } else if (key.equals(SPECIES)) {
      constructSpecies(base, outside);
    } else if (instance) {
      for (Address method : functions(key).addresses()) {
        enter(method, base, outside, true);
      }
    } else {
      note(functions(key));
    }
  }

  /** A built-in makes an object of the same class, which may be the program's or the client's. */
  private void constructSpecies(int base, Address outside) {
    Store.EscapeState escapes = step.store.escapes();
    DeclaredShape shape = escapes.types().shape(outside);
    run(Hook.RUN_SPECIES, base, outside, isInstance(outside));
    if (!escapes.trustsMethods()
        && !is(outside, ClientSort.CONTAINER)
        && (shape == null
            || ClientTypes.isStructural(shape)
            || escapes.isWrittenOutside(Key.CONSTRUCTOR))) {
      step.listener.event(EffectListener.Event.CALLBACK, base, EffectListener.SPECIES);
    }
  }

  private void note(Value functions) {
    for (Address function : functions.addresses()) {
      step.listener.passedBack(step.builtins.code(function));
    }
  }

  private void run(Hook group, int base, Address outside, boolean calls) {
    if (members(group, outside).isEmpty()) {
      return;
    }
    Address hook = step.store.builtin(group.function());
    if (calls) {
      enter(hook, base, outside, false);
    } else {
      step.store.escapes().runAsClient(hook);
      note(hook.value());
    }
  }

  private void enter(Address function, int base, Address outside, boolean takesArguments) {
    Address instance =
        Havoc.isForeign(outside) ? outside : step.store.escapes().client(ClientSort.INSTANCE);
    Sourced any = new Sourced(instance.withPrimitives(), base);
    Sourced[] listed =
        new Sourced[takesArguments ? step.builtins.code(function).header().parameters().size() : 0];
    Arrays.fill(listed, any);
    step.control.enter(
        function,
        new Invocation(
            new Sourced(function.value(), Source.STATIC),
            any.part(instance.value()),
            takesArguments ? new Arguments(listed, any, Value.NUMBER) : Arguments.of(),
            Value.UNDEFINED,
            Value.NONE));
  }
}
