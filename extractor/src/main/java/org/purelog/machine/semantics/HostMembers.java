package org.purelog.machine.semantics;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Models;
import org.purelog.models.Trait;

/** What the host keeps in its objects beside their listed members, and does with the program's. */
final class HostMembers {
  /** The slot by which the models see that the program has put code on an object of the host. */
  private static final Key REPLACED = Key.slot("replaced");

  private HostMembers() {}

  /**
   * What a table says of a key that an object of the host may lack. If none says anything, the key
   * may hold whatever the host likes at the time, so that looking at it reads the environment.
   *
   * @return null if the object is not the host's, or no table knows the key
   */
  static @Nullable Property find(Step step, Address object, Key key) {
    BuiltinObject builtin = object.builtin();
    if (builtin == null || !key.isProperty() || !(isGlobal(builtin) || isHost(object))) {
      return null;
    } else if (!key.isWildcard() && builtin.members().containsKey(key.constant())) {
      return null;
    }
    BuiltinObject.Member member = hosted(step, builtin, key);
    if (member != null) {
      return Builtins.property(member, step.store, false);
    } else if (key.isString() && !isOwnGlobal(step, builtin, key)) {
      String name = builtin.id().replace("%", "") + (key.isWildcard() ? "" : "." + key.name());
      step.listener.event(EffectListener.Event.ENVIRONMENT, Source.STATIC, name);
    }
    return null;
  }

  /**
   * Hands what the program puts on an object of the host to unknown code, since the host may use
   * it: Node calls a replaced {@code process.cwd}, and a browser a handler that no table lists.
   */
  static void give(Step step, Address object, Key key, Property property) {
    BuiltinObject builtin = object.builtin();
    if (step.exact
        || builtin == null
        || !key.isProperty()
        || !(isHost(object) || Havoc.isEnvironment(object, key) || replacesUsed(builtin, key))) {
      return;
    }
    Value given = property.data().join(property.getter()).join(property.setter()).objects();
    if (!given.isEmpty() && mayBeUsed(step, builtin, key, property)) {
      Store.EscapeState escapes = step.store.escapes();
      escapes.escape(given, escapes.outside(Address.FOREIGN));
      step.store.assign(object, REPLACED, Property.of(Value.TRUE), false);
    }
  }

  private static boolean replacesUsed(BuiltinObject builtin, Key key) {
    return builtin.has(Trait.USED)
        && (key == Key.ANY_STRING
            || (!key.isWildcard() && builtin.members().containsKey(key.constant())));
  }

  private static boolean mayBeUsed(Step step, BuiltinObject builtin, Key key, Property property) {
    BuiltinObject.Member row = rowAlongChain(step, builtin, key);
    if (row == null) {
      return true;
    }
    // An assignment also lands here where the setter may be absent; its row says what it keeps.
    boolean assigned = row instanceof BuiltinObject.Accessor && !property.mayBeAccessor();
    return !assigned && !builtin.has(Trait.NATIVE);
  }

  private static BuiltinObject.@Nullable Member rowAlongChain(
      Step step, BuiltinObject builtin, Key key) {
    BuiltinObject.Member row = hosted(step, builtin, key);
    if (!(row instanceof BuiltinObject.Absent)) {
      return row;
    }
    return builtin.prototype() instanceof Constant.Builtin(String above)
        ? rowAlongChain(step, step.builtins.object(above), key)
        : null;
  }

  private static BuiltinObject.@Nullable Member hosted(Step step, BuiltinObject builtin, Key key) {
    if (key.isWildcard() && !key.isNumeric()) {
      return null;
    }
    Constant name = key.isNumeric() ? Models.ANY_INDEX : key.constant();
    return step.builtins.models().hosted(builtin, name, isOwnGlobal(step, builtin, key));
  }

  private static boolean isOwnGlobal(Step step, BuiltinObject builtin, Key key) {
    return isGlobal(builtin) && key.isString() && step.store.escapes().isOwnGlobal(key.name());
  }

  private static boolean isGlobal(BuiltinObject builtin) {
    return builtin.id().equals(Models.GLOBAL);
  }

  private static boolean isHost(Address object) {
    return object.kind().equals("Host");
  }
}
