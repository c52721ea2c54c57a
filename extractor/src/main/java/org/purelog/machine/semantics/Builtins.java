package org.purelog.machine.semantics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.Behaviour;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Models;

/** The built-ins as a store first finds them, and their code. Runs may share one. */
public final class Builtins {
  private final Models models;
  private final Function<String, Code> lowering;
  private final Map<String, Code> scripts = new ConcurrentHashMap<>();

  /**
   * Wraps models.
   *
   * @param lowering gives the code of a top-level function of the models, by its name
   */
  public Builtins(Models models, Function<String, Code> lowering) {
    this.models = models;
    this.lowering = lowering;
  }

  public Models models() {
    return models;
  }

  public BuiltinObject object(String id) {
    BuiltinObject object = models.object(id);
    if (object == null) {
      throw new IllegalStateException("no built-in " + id);
    }
    return object;
  }

  /** The code that a closure, or a built-in with a script, runs. */
  public Code code(Address function) {
    Code code = function.code();
    BuiltinObject builtin = function.builtin();
    if (code != null) {
      return code;
    } else if (builtin != null && builtin.behaviour() instanceof Behaviour.Script script) {
      return scripts.computeIfAbsent(script.function(), lowering);
    }
    throw new IllegalArgumentException(function + " has no code");
  }

  /** The value of a constant. */
  public static Value value(Constant constant, Store store) {
    return constant instanceof Constant.Builtin builtin
        ? store.builtin(builtin.id()).value()
        : Value.of(constant);
  }

  /** The keys that a built-in starts with, in order. */
  public static List<Key> keys(BuiltinObject object, boolean exact) {
    List<Key> keys = new ArrayList<>();
    object
        .members()
        .forEach(
            (name, member) -> {
              boolean optional = member instanceof BuiltinObject.Data data && data.optional();
              if (!(member instanceof BuiltinObject.Absent) && !(exact && optional)) {
                keys.add(Key.of(name));
              }
            });
    return keys;
  }

  /** What a key of a built-in, other than a wildcard, holds when the program starts. */
  public static Property initial(BuiltinObject object, Key key, Store store, boolean exact) {
    if (key == Key.PROTOTYPE_LINK) {
      return Property.of(value(object.prototype(), store));
    } else if (key.kind() == Key.Kind.SLOT) {
      Constant slot = object.slots().get(key.name());
      return slot == null ? Property.MISSING : Property.of(value(slot, store));
    }
    return switch (key.isProperty() ? object.members().get(key.constant()) : null) {
      case null -> Property.MISSING;
      case BuiltinObject.Absent absent -> Property.MISSING;
      case BuiltinObject.Data data when exact && data.optional() -> Property.MISSING;
      case BuiltinObject.Data data ->
          Property.of(
              value(data.value(), store),
              flags(Value.of(data.writable()), data.enumerable(), data.configurable())
                  | (data.optional() ? Property.ABSENT : 0));
      case BuiltinObject.Varying varying ->
          Property.of(exact ? Value.of(varying.sample()) : Value.of(Types.parse(varying.types())));
      case BuiltinObject.Accessor accessor ->
          new Property(
              Value.NONE,
              value(accessor.getter(), store),
              value(accessor.setter(), store),
              flags(Value.NONE, accessor.enumerable(), accessor.configurable()));
    };
  }

  private static int flags(Value writable, boolean enumerable, boolean configurable) {
    return Property.flags(writable, Value.of(enumerable), Value.of(configurable));
  }
}
