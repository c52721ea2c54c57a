package org.purelog.machine.semantics;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.machine.Limits;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Hook;
import org.purelog.models.Models;
import org.purelog.models.Role;
import org.purelog.models.Trait;

/**
 * Resolves the methods of a client's objects by name. Beside a function of the client's, such an
 * object may have any built-in method of that name, or any of the program's.
 */
final class MethodsByName {

  private final Step step;
  private final TypedAccess typed;
  private final Map<Key, Boolean> builtinNames = new HashMap<>();

  MethodsByName(Step step, TypedAccess typed) {
    this.typed = typed;
    this.step = step;
  }

  /** The standard methods of a name. They say what the call gives, too. */
  Value standard(Key key) {
    Value methods = Value.NONE;
    if (key.isProperty() && isBuiltinName(key) && !key.equals(Key.CONSTRUCTOR)) {
      for (String id : step.builtins.models().instancePrototypes()) {
        methods = isPlaceholder(id) ? methods : methods.join(member(id, key));
      }
    }
    return methods;
  }

  /** The stand-in for the host's methods of a name that write. Any string may be such a name. */
  Value writers(Key key) {
    if (key == Key.ANY_STRING) {
      return step.control.loadsCallee()
          ? step.store.builtin(Hook.WRITE_RECEIVER.function()).value()
          : Value.NONE;
    }
    return key.kind() == Key.Kind.NAME ? member(Role.HOST_WRITERS.id(), key) : Value.NONE;
  }

  private boolean isPlaceholder(String id) {
    return step.builtins.object(id).has(Trait.PLACEHOLDER);
  }

  private Value member(String id, Key key) {
    return step.builtins.object(id).members().get(key.constant()) instanceof BuiltinObject.Data
        ? step.store.property(step.store.builtin(id), key).data().objects()
        : Value.NONE;
  }

  /** Whether the standard prototypes have a member under a key. */
  boolean isBuiltinName(Key key) {
    return key.isProperty() && !key.isWildcard() && builtinNames.computeIfAbsent(key, this::lookUp);
  }

  private boolean lookUp(Key key) {
    return step.builtins.models().instancePrototypes().stream()
        .filter(id -> !isPlaceholder(id))
        .anyMatch(id -> step.builtins.object(id).members().containsKey(key.constant()));
  }

  /**
   * The program's methods of a name that a client's object may have. Beside standard ones they
   * count only on an instance: data that has them is not plain, and they are among the callbacks.
   */
  Value own(Key key, Address outside) {
    Store.EscapeState escapes = step.store.escapes();
    if (!key.isProperty() || key.isWildcard() || key.isNumeric() || key.equals(Key.CONSTRUCTOR)) {
      return Value.NONE;
    }
    Value methods = escapes.escaped(EscapedPart.METHOD, key);
    if (typed.standardMethod(outside, key) != null) {
      return Value.NONE;
    } else if (step.sort(outside) == ClientSort.RECORD && !typed.hasOwnMethod(outside, key)) {
      return escapes.escaped(EscapedPart.RECORD_METHOD, key).join(renamed(outside));
    } else if (step.sort(outside) == ClientSort.INSTANCE
        || typed.hasOwnMethod(outside, key)
        || escapes.escaped(EscapedPart.PLANTED, Key.PROTOTYPE_LINK).hasObjects()) {
      return methods
          .join(escapes.escaped(EscapedPart.FIELD, key).filter(Address::isCallable))
          .join(renamed(outside));
    }
    boolean plain = methods.isEmpty() || escapes.trustsMethods() || standard(key).isEmpty();
    return planted(key).join(plain ? methods : Value.NONE);
  }

  /** The functions that the program has put on data or containers, if one is being called. */
  private Value planted(Key key) {
    Store.EscapeState escapes = step.store.escapes();
    return isCalled()
        ? escapes
            .escaped(EscapedPart.PLANTED, key)
            .join(escapes.escaped(EscapedPart.PLANTED, Key.ANY_STRING))
        : Value.NONE;
  }

  private boolean isCalled() {
    return step.control.loadsCallee() || step.control.loadsMethod();
  }

  /** The functions that an object may have under any name, if one is being called. */
  private Value renamed(Address outside) {
    Store.EscapeState escapes = step.store.escapes();
    return isCalled()
        ? escapes.escaped(EscapedPart.RENAMED, EscapedPart.keyOf(escapes.types().untyped(outside)))
        : Value.NONE;
  }

  /**
   * Notes the functions that a store under an unknown key may give another name. What only may be a
   * method, as any value that is found by name, counts as unknown code.
   */
  void stored(Address outside, Key key, Value value) {
    ClientSort sort = step.sort(outside);
    if (key != Key.ANY_STRING
        || step.control.loadsForCopy()
        || (sort != ClientSort.INSTANCE && sort != ClientSort.RECORD)) {
      return;
    }
    Store.EscapeState escapes = step.store.escapes();
    Value functions = value.objects().filter(Address::isUsersFunction);
    if (value.filter(each -> mayBeMethod(step.sort(each))).hasObjects()) {
      functions = functions.join(escapes.client(ClientSort.FUNCTION).value());
    }
    escapes.addEscaped(
        EscapedPart.RENAMED, EscapedPart.keyOf(escapes.types().untyped(outside)), functions);
  }

  private static boolean mayBeMethod(@Nullable ClientSort sort) {
    return sort == ClientSort.KEYED || sort == ClientSort.DETACHED || sort == ClientSort.FUNCTION;
  }

  /** Whether some methods are called from here, and not by way of {@link Hook#CALL_BY_NAME}. */
  boolean callsDirectly(Value methods, Address outside, Key key) {
    return methods.addresses().length <= (typed.hasOwnMethod(outside, key) ? Limits.CASES : 1)
        || isDispatching();
  }

  /** Whether the running code is that of {@link Hook#CALL_BY_NAME}. */
  boolean isDispatching() {
    Code.Header header = step.control.code().header();
    return header.author() == Code.Author.MODELS
        && header.name().equals(Hook.CALL_BY_NAME.function());
  }

  /** Whether the known methods of a name stand for any that a client's object has under it. */
  boolean isTrusted(Key key) {
    return step.store.escapes().trustsMethods() && isKnown(key);
  }

  /**
   * Whether the running method call, on some objects of a client's, runs all that trusting its name
   * would.
   */
  boolean callsAllKnown(Value receivers) {
    for (Key key : step.control.methodKey().keys()) {
      boolean defined = step.store.escapes().escaped(EscapedPart.METHOD, key).hasObjects();
      if (!isKnown(key)
          || (defined && receivers.filter(each -> own(key, each).isEmpty()).hasObjects())) {
        return false;
      }
    }
    return true;
  }

  private boolean isKnown(Key key) {
    Store.EscapeState escapes = step.store.escapes();
    if (!key.isProperty() || key.isWildcard() || escapes.isWrittenOutside(key)) {
      return false;
    }
    for (String id : Models.PRIMITIVE_PROTOTYPES) {
      if (step.builtins.object(id).members().get(key.constant()) instanceof BuiltinObject.Data) {
        return !key.equals(Key.CONSTRUCTOR);
      }
    }
    return standard(key).hasObjects() || escapes.escaped(EscapedPart.METHOD, key).hasObjects();
  }
}
