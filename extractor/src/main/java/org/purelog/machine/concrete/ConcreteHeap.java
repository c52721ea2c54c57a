package org.purelog.machine.concrete;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Variable;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Symbols;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;

/** The concrete store: every allocation is fresh, and every write replaces. */
final class ConcreteHeap implements Store {
  private final Builtins builtins;
  private final CallStack calls;
  private final SourceTexts texts;
  private final Map<String, ConcreteObject> builtinsById = new HashMap<>();
  private final ConcreteObject statics;
  private final Map<String, ConcreteObject> lateModules = new HashMap<>();
  private int allocated;

  ConcreteHeap(Builtins builtins, CallStack calls, SourceTexts texts) {
    this.texts = texts;
    this.builtins = builtins;
    this.calls = calls;
    this.statics = new ConcreteObject(allocated++, Address.SCOPE, null, null, CallStack.BEGINNING);
  }

  /** Notes that a file's body starts. If a call has required it, its variables are born now. */
  void startFile(String file) {
    if (calls.top() != null) {
      lateModules.putIfAbsent(file, allocate(0, "Module", null));
    }
  }

  /** The object whose age a part has. */
  ConcreteObject owner(Address object, Key key) {
    Variable variable = object == statics && !lateModules.isEmpty() ? key.variable() : null;
    return variable == null
        ? (ConcreteObject) object
        : lateModules.getOrDefault(variable.position().file(), statics);
  }

  @Override
  public ConcreteObject allocate(int ordinal, String kind, @Nullable Code code) {
    return new ConcreteObject(allocated++, kind, code, null, calls.now());
  }

  @Override
  public Address allocateError(Object family) {
    return allocate(0, "Error", null);
  }

  @Override
  public Constant.WellKnown symbol(boolean isPrivate, @Nullable String description) {
    return Symbols.create(allocated++, isPrivate, true, description);
  }

  @Override
  public Value sourceText(Code code) {
    String text = texts.of(code);
    return text == null ? Value.UNDEFINED : Value.of(text);
  }

  @Override
  public Address builtin(String id) {
    ConcreteObject object = builtinsById.get(id);
    if (object == null) {
      BuiltinObject model = builtins.object(id);
      object = builtinsById.get(model.id());
      if (object == null) {
        object = new ConcreteObject(allocated++, model.kind(), null, model, CallStack.BEGINNING);
        builtinsById.put(model.id(), object);
        object.prototype = Builtins.initial(model, Key.PROTOTYPE_LINK, this, true);
      }
      builtinsById.put(id, object);
    }
    return object;
  }

  @Override
  public Address statics() {
    return statics;
  }

  @Override
  public Property property(Address address, Key key) {
    ConcreteObject object = (ConcreteObject) address;
    if (key == Key.PROTOTYPE_LINK) {
      return object.prototype;
    }
    Property property = object.parts.get(key);
    if (property != null) {
      return property;
    }
    BuiltinObject model = object.builtin();
    if (model == null) {
      return Property.MISSING;
    }
    property = Builtins.initial(model, key, this, true);
    object.parts.put(key, property);
    return property;
  }

  @Override
  public List<Key> keys(Address address) {
    ConcreteObject object = (ConcreteObject) address;
    BuiltinObject model = object.builtin();
    List<Key> keys = object.parts.keys();
    if (model != null) {
      Set<Key> all = new LinkedHashSet<>(Builtins.keys(model, true));
      all.addAll(keys);
      keys.clear();
      keys.addAll(all);
    }
    keys.removeIf(key -> !key.isProperty() || !property(object, key).mayBePresent());
    return keys;
  }

  @Override
  public void initialise(Address object, Key key, Property property) {
    assign(object, key, property, true);
  }

  @Override
  public void assign(Address address, Key key, Property property, boolean certain) {
    ConcreteObject object = (ConcreteObject) address;
    if (key == Key.PROTOTYPE_LINK) {
      object.prototype = property;
    } else if (object.builtin() != null) {
      // A built-in remembers what is absent; a key that is added still comes last.
      if (object.parts.get(key) == Property.MISSING) {
        object.parts.remove(key);
      }
      object.parts.put(key, property);
    } else if (property == Property.MISSING) {
      object.parts.remove(key);
    } else {
      object.parts.put(key, property);
    }
  }

  @Override
  public EscapeState escapes() {
    throw new IllegalStateException("a concrete run has no outside objects");
  }
}
