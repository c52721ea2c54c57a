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
import org.purelog.models.BuiltinObject.Presence;
import org.purelog.models.Models;
import org.purelog.models.Role;
import org.purelog.models.Trait;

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

  /** The built-in that the tables cast in a role. */
  public BuiltinObject object(Role role) {
    return object(role.id());
  }

  /** The code that a closure, or a built-in with a script, runs. */
  public Code code(Address function) {
    Code code = function.code();
    BuiltinObject builtin = function.builtin();
    if (code != null) {
      return code;
    } else if (builtin != null && builtin.behaviour() instanceof Behaviour.Script script) {
      return script(script.function());
    }
    throw new IllegalArgumentException(function + " has no code");
  }

  /** The code of a top-level function of the models. */
  public Code script(String function) {
    return scripts.computeIfAbsent(function, lowering);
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
              if (exists(member, exact)) {
                keys.add(Key.of(name));
              }
            });
    return keys;
  }

  /** What a key of a built-in, other than a wildcard, holds when the program starts. */
  public static Property initial(BuiltinObject object, Key key, Store store, boolean exact) {
    if (key == Key.PROTOTYPE_LINK) {
      // The prototype of one class of a merged family is often that of another.
      Value family = object.has(Trait.MERGED) ? store.builtin(object.id()).value() : Value.NONE;
      return Property.of(value(object.prototype(), store).join(family));
    } else if (key.kind() == Key.Kind.SLOT) {
      Constant slot = object.slots().get(key.name());
      return slot == null ? Property.MISSING : Property.of(value(slot, store));
    }
    BuiltinObject.Member member = key.isProperty() ? object.members().get(key.constant()) : null;
    return member == null ? Property.MISSING : property(member, store, exact);
  }

  /** The property that a row of a table declares. */
  static Property property(BuiltinObject.Member member, Store store, boolean exact) {
    if (!exists(member, exact)) {
      return Property.MISSING;
    }
    int absence = exact || presence(member) == Presence.CERTAIN ? 0 : Property.ABSENT;
    return switch (member) {
      case BuiltinObject.Absent absent -> Property.MISSING;
      case BuiltinObject.Data data ->
          Property.of(
              value(data.value(), store),
              flags(Value.of(data.writable()), data.enumerable(), data.configurable()) | absence);
      case BuiltinObject.Varying varying ->
          Property.of(exact ? Value.of(varying.sample()) : Value.of(Types.parse(varying.types())));
      case BuiltinObject.Accessor accessor ->
          new Property(
              Value.NONE,
              value(accessor.getter(), store),
              value(accessor.setter(), store),
              flags(Value.NONE, accessor.enumerable(), accessor.configurable()) | absence);
    };
  }

  private static boolean exists(BuiltinObject.Member member, boolean exact) {
    return !(member instanceof BuiltinObject.Absent)
        && !(exact && presence(member) == Presence.OPTIONAL);
  }

  private static Presence presence(BuiltinObject.Member member) {
    return switch (member) {
      case BuiltinObject.Data data -> data.presence();
      case BuiltinObject.Accessor accessor -> accessor.presence();
      default -> Presence.CERTAIN;
    };
  }

  private static int flags(Value writable, boolean enumerable, boolean configurable) {
    return Property.flags(writable, Value.of(enumerable), Value.of(configurable));
  }
}
