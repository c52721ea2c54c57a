package org.purelog.machine.semantics;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;

/** The accessors and exotic objects that an access met, so that each is called once. */
final class Deferred {
  /** Takes exotic objects, the keys asked of them, and the objects whose search met them. */
  interface ExoticAccess {
    void accept(Sourced exotic, Sourced keys, Value owners);
  }

  private record Access(Value exotic, Value keys, Value owners) {
    Access join(Access other) {
      return new Access(
          exotic.join(other.exotic), keys.join(other.keys), owners.join(other.owners));
    }
  }

  private @Nullable Map<Address, Value> accessors;
  private @Nullable Map<Integer, Access> exotics;

  void accessor(Value functions, Value owner) {
    for (Address function : functions.addresses()) {
      accessors = accessors == null ? new LinkedHashMap<>() : accessors;
      accessors.merge(function, owner, Value::join);
    }
  }

  void exotic(Value exotic, Key key, Value owner, int source) {
    // A typed array's hook wants a number, and a proxy's a string.
    boolean element = key.isNumeric() && !exotic.addresses()[0].isProxy();
    Value name =
        element && key.kind() == Key.Kind.INDEX
            ? Value.number(key.index())
            : element && key.isWildcard() ? Value.NUMBER : key.value();
    exotics = exotics == null ? new LinkedHashMap<>() : exotics;
    exotics.merge(source, new Access(exotic, name, owner), Access::join);
  }

  boolean isEmpty() {
    return accessors == null && exotics == null;
  }

  void forEachAccessor(BiConsumer<Address, Value> action) {
    if (accessors != null) {
      accessors.forEach(action);
    }
  }

  void forEachExotic(ExoticAccess action) {
    if (exotics != null) {
      exotics.forEach(
          (source, access) ->
              action.accept(
                  new Sourced(access.exotic(), source),
                  Sourced.plain(access.keys()),
                  access.owners()));
    }
  }
}
