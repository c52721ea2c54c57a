package org.purelog.machine.semantics;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.Hook;

/** [[Get]] and [[HasProperty]]. */
final class Reads {
  private final Step step;
  private final Havoc havoc;
  private final Lookup lookup;
  private final Coercion coercion;
  private final Calls calls;

  Reads(Step step, Havoc havoc, Lookup lookup, Calls calls) {
    this.step = step;
    this.havoc = havoc;
    this.lookup = lookup;
    this.coercion = new Coercion(step, havoc, lookup);
    this.calls = calls;
  }

  /**
   * Gets a property.
   *
   * @param receiver the {@code this} of getters, if it is not the base
   */
  void get(Sourced base, Sourced name, @Nullable Sourced receiver) {
    if (base.value().mayBe(Types.NULLISH)) {
      step.typeError(step.exact ? "Cannot read properties of undefined or null" : "");
    }
    Sourced present = base.part(base.value().without(Types.NULLISH));
    if (present.value().isEmpty()) {
      return;
    }
    Value keys = coercion.toKey(name);
    if (keys.hasObjects()) {
      step.hook(
          Hook.GET_BY_OBJECT,
          present,
          name.part(keys.objects()),
          receiver == null ? present : receiver);
    }
    Search search = new Search(present, receiver);
    search.listed =
        keys.types() != 0
            && Havoc.anyOutside(base.value())
            && (step.isListedKey(name.source()) || step.isKeyOf(name.source(), base));
    for (Key key : keys.keys()) {
      search.run(key);
    }
    search.finish(search.missing ? search.data.join(Value.UNDEFINED) : search.data);
  }

  /** Gets a property of an object that is known to have it. */
  void element(Sourced object, Sourced name) {
    Search search = new Search(object, null);
    search.present = !step.exact;
    for (Key key : name.value().keys()) {
      search.run(key);
    }
    // A proxy's trap may have removed it since.
    search.finish(search.missing && step.exact ? Value.UNDEFINED : search.data);
  }

  /** Gets a global, whose absence is an error unless it is under {@code typeof}. */
  void global(String name, boolean underTypeof) {
    Search search = new Search(step.global(), null);
    search.run(Key.of(name));
    if (search.missing && !underTypeof) {
      step.fail("ReferenceError", step.exact ? name + " is not defined" : "");
    }
    search.finish(search.missing && underTypeof ? search.data.join(Value.UNDEFINED) : search.data);
  }

  /** The {@code in} operator. */
  void has(Sourced object, Sourced name) {
    if (object.value().hasPrimitives()) {
      step.typeError("Cannot use 'in' operator to search in a primitive");
    }
    if (!object.value().hasObjects()) {
      return;
    }
    Value keys = coercion.toKey(name);
    if (keys.hasObjects()) {
      step.hook(
          Hook.HAS_BY_OBJECT, object.part(object.value().objects()), name.part(keys.objects()));
    }
    Value result = Value.NONE;
    Value exotic = Value.NONE;
    Value inheritedExotic = Value.NONE;
    for (Key key : keys.keys()) {
      for (Address holder : object.value().addresses()) {
        if (holder.isOutside()) {
          havoc.get(Source.NEW, object.source(), holder, key);
          result = Value.BOOLEAN;
        } else if (Lookup.isExotic(holder, key)) {
          exotic = exotic.join(holder.value());
        } else {
          Property own = lookup.own(holder, key, false);
          step.read(object.source(), holder, key);
          Lookup.Found above = above(object.source(), holder, key, own);
          boolean open = !above.outside().isEmpty() || (holder.isTypedArray() && key.isWildcard());
          inheritedExotic = inheritedExotic.join(above.exotic());
          result =
              result.join(
                  Value.truth(
                      open || own.mayBePresent() || above.property().mayBePresent(),
                      open || above.property().may(Property.ABSENT)));
        }
      }
    }
    Sourced primitiveKeys = Sourced.plain(keys.primitives());
    if (!exotic.isEmpty()) {
      step.hook(Hook.EXOTIC_HAS, object.part(exotic), primitiveKeys);
    }
    if (!inheritedExotic.isEmpty()) {
      step.hook(Hook.EXOTIC_HAS, new Sourced(inheritedExotic, Source.STATIC), primitiveKeys);
    }
    step.complete(result);
  }

  /** The abstract lists of arguments whose length and elements may not all be data of their own. */
  Sourced irregularLists(Sourced lists) {
    Value objects = step.exact ? Value.NONE : lists.value().objects();
    return lists.part(
        objects.filter(list -> !list.isOutside() && isIrregular(lists.source(), list)));
  }

  private boolean isIrregular(int base, Address list) {
    if (list.kind().equals("List")) {
      return false;
    }
    Property length = step.store.property(list, Key.LENGTH);
    Property elements = step.store.property(list, Key.ANY_NUMERAL);
    Lookup.Found above = above(base, list, Key.ANY_NUMERAL, elements);
    return length.may(Property.ABSENT)
        || length.mayBeAccessor()
        || length.data().hasObjects()
        || elements.mayBeAccessor()
        || above.property().mayBePresent()
        || !above.exotic().join(above.outside()).isEmpty();
  }

  private Lookup.Found above(int base, Address object, Key key, Property own) {
    return own.may(Property.ABSENT)
        ? lookup.inherited(step.prototype(base, object), key, true)
        : Lookup.Found.NOTHING;
  }

  /** One instruction's search of all its bases under all its keys. */
  private final class Search {
    private final Sourced base;
    private final @Nullable Sourced receiver;
    private final boolean method = step.control.loadsMethod();
    private final boolean mayBeCalled = method || step.control.handsOnResult();
    private Value data = Value.NONE;
    private boolean missing;
    private boolean present;
    private boolean listed;
    private Value found = Value.NONE;
    private @Nullable Map<Value, Lookup.Found> chains;
    private final Deferred deferred = new Deferred();

    Search(Sourced base, @Nullable Sourced receiver) {
      this.base = base;
      this.receiver = receiver;
    }

    void run(Key key) {
      Value underKey = search(key);
      if (!step.control.loadsForCopy()) {
        return;
      }
      Set<Key> parts = key == Key.ANY_STRING ? lookup.spellOut(base.value()) : Set.of();
      for (Key part : parts) {
        step.control.pair(part == Lookup.UNLISTED ? key : part, search(part));
      }
      if (parts.isEmpty()) {
        step.control.pair(key, underKey);
      }
    }

    /** Adds what all bases hold under a key to the data; gives the result under that key alone. */
    private Value search(Key key) {
      Value underKey = Value.NONE;
      boolean wasMissing = missing;
      missing = false;
      chains = base.value().addresses().length > 1 ? new HashMap<>() : null;
      for (Address object : base.value().addresses()) {
        found = Value.NONE;
        searchObject(object, key);
        if (step.control.notesReceivers()) {
          step.control.pair(object, found);
        }
        underKey = underKey.join(found);
      }
      // What a client's primitives hold, its objects may hold too; but not their methods.
      boolean called = method || (mayBeCalled && !key.isWildcard() && step.control.loadsCallee());
      if (base.value().hasPrimitives() && (called || !Havoc.anyClient(base.value()))) {
        for (Map.Entry<Address, Value> box : lookup.boxes(base.value())) {
          found = Value.NONE;
          searchPrimitive(box.getKey(), box.getValue(), key);
          if (step.control.notesReceivers()) {
            step.control.pair(box.getValue().possibleTypes(), found);
          }
          underKey = underKey.join(found);
        }
      }
      if (Havoc.anyClient(base.value())) {
        underKey = underKey.join(havoc.typed.ofPrimitives(base.value(), key));
      }
      Value result = missing && !present ? underKey.join(Value.UNDEFINED) : underKey;
      missing |= wasMissing;
      data = data.join(underKey);
      return result;
    }

    private void searchObject(Address object, Key key) {
      int source = base.source();
      if (object.isOutside()) {
        searchOutside(object, key);
        return;
      } else if (Lookup.isExotic(object, key)) {
        deferred.exotic(object.value(), key, object.value(), source);
        return;
      } else if (object.isTypedArray() && key == Key.ANY_STRING) {
        deferred.exotic(object.value(), Key.ANY_NUMERAL, object.value(), source);
      }
      Property own = lookup.own(object, key, false);
      step.read(source, object, key);
      havoc.runAccessor(source, object, own);
      Lookup.Found above = Lookup.Found.NOTHING;
      if (own.may(Property.ABSENT) && (!present || key.isNumeric())) {
        Value prototypes = step.prototype(source, object);
        above =
            chains == null
                ? lookup.inherited(prototypes, key, true)
                : chains.computeIfAbsent(prototypes, start -> lookup.inherited(start, key, true));
        if (Havoc.anyOutside(own.data()) && isUnshadowed(object, key, above)) {
          own = step.store.property(object, key);
        }
      }
      found = step.load(Source.RESULT, source, object, key, own.data());
      if (own.mayBeAccessor()) {
        step.load(Source.scratch(0), source, object, key, own.getter());
        accessor(own.getter(), object.value());
      }
      take(above, key, object.value());
    }

    private void searchOutside(Address object, Key key) {
      MethodsByName byName = havoc.byName;
      found = havoc.get(Source.RESULT, base.source(), object, key);
      Value getters =
          havoc.passedBack.read(
              base.source(), object, key, present || listed, byName.isBuiltinName(key));
      if (getters.hasObjects()) {
        step.listener.copy(Source.scratch(0), Source.STATIC);
        accessor(getters, object.value());
      }
      if (Havoc.isForeign(object)
          || havoc.passedBack.is(object, ClientSort.OPAQUE)
          || !mayBeCalled) {
        return;
      }
      Value declared = havoc.typed.standardMethod(object, key);
      boolean defined = havoc.typed.hasOwnMethod(object, key);
      boolean known = declared != null || defined;
      if (!known && havoc.typed.isData(found)) {
        return;
      }
      Value builtins =
          known
              ? Objects.requireNonNullElse(declared, Value.NONE)
              : byName.standard(key).join(byName.writers(key));
      Value own = byName.own(key, object);
      found = known ? found.primitives() : found;
      if (method) {
        found = byName.isTrusted(key) ? found.primitives() : found;
        inherit(
            byName.isDispatching()
                ? own
                : builtins.join(byName.callsDirectly(own, object, key) ? own : Value.NONE));
      } else if (step.control.loadsCallee()) {
        inherit(builtins.join(own));
      } else {
        found = found.join(havoc.asLoaded(key, builtins.join(own)));
        if (key == Key.ANY_STRING && !present && !listed && !step.control.loadsForCopy()) {
          found = havoc.asKeyed(found);
        }
      }
    }

    /** A client is assumed not to hide an inherited method behind a property of its own. */
    private boolean isUnshadowed(Address object, Key key, Lookup.Found above) {
      Store.EscapeState escapes = step.store.escapes();
      return Havoc.isMethod(key, above.property())
          && !escapes.isWrittenOutside(key)
          && Havoc.foreignAmong(escapes.escapedTo(object)).isEmpty()
          && object.builtin() == null;
    }

    private void searchPrimitive(Address prototype, Value primitives, Key key) {
      boolean inherits = true;
      if (primitives.mayBe(Types.STRING)) {
        inherits = searchString(primitives, key);
      }
      if (inherits) {
        take(lookup.inherited(prototype.value(), key, true), key, primitives);
      }
    }

    /** Finds a string's own properties; gives whether the key may be none of them. */
    private boolean searchString(Value strings, Key key) {
      String text = strings.constant() instanceof Constant.Str known ? known.value() : null;
      if (key.equals(Key.LENGTH)) {
        found = text == null ? Value.NUMBER : Value.number(text.length());
        return false;
      } else if (text != null && key.kind() == Key.Kind.INDEX) {
        boolean within = key.index() < text.length();
        found = within ? Value.of(String.valueOf(text.charAt((int) key.index()))) : Value.NONE;
        return !within;
      } else if (key.kind() == Key.Kind.INDEX || key == Key.ANY_NUMERAL) {
        found = Value.STRING;
      } else if (key == Key.ANY_STRING) {
        found = Value.of(Types.STRING | Types.NUMBER);
      }
      return true;
    }

    private void take(Lookup.Found above, Key key, Value owner) {
      Property property = above.property();
      missing |= property.may(Property.ABSENT);
      inherit(property.data());
      if (property.mayBeAccessor()) {
        step.listener.copy(Source.scratch(0), Source.STATIC);
        accessor(property.getter(), owner);
      }
      if (!above.exotic().isEmpty()) {
        deferred.exotic(above.exotic(), key, owner, Source.STATIC);
      }
      for (Address outside : above.outside().addresses()) {
        found = found.join(havoc.get(Source.RESULT, Source.STATIC, outside, key));
      }
    }

    private void inherit(Value inherited) {
      for (Address object : inherited.addresses()) {
        if (!object.isMembers()) {
          step.listener.copy(Source.RESULT, Source.STATIC);
          break;
        }
      }
      found = found.join(inherited);
    }

    private void accessor(Value getters, Value owner) {
      missing |= getters.hasPrimitives() && !step.exact;
      found = getters.hasPrimitives() ? found.join(Value.UNDEFINED) : found;
      deferred.accessor(getters, owner);
    }

    void finish(Value result) {
      if (deferred.isEmpty()) {
        step.complete(result);
        return;
      }
      deferred.forEachAccessor(
          (getter, owners) ->
              calls.invoke(
                  getter,
                  Invocation.call(
                      new Sourced(getter.value(), Source.scratch(0)),
                      self(havoc.typed.asOwner(getter, owners)),
                      Arguments.of())));
      deferred.forEachExotic(
          (exotic, keys, owners) -> step.hook(Hook.EXOTIC_GET, exotic, keys, self(owners)));
      step.complete(result);
    }

    private Sourced self(Value owners) {
      return receiver == null ? base.part(owners) : receiver;
    }
  }
}
