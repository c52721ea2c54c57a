package org.purelog.machine.semantics;

import org.purelog.js0.Code;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;

/** Finds the program's classes that {@code new this()} and {@code new this.constructor()} make. */
final class OwnClasses {
  private final Step step;

  OwnClasses(Step step) {
    this.step = step;
  }

  /** The program's constructors that a client's function may be. */
  Value constructors(Address outside) {
    Store.EscapeState escapes = step.store.escapes();
    if (step.sort(outside) == ClientSort.DETACHED) {
      return among(escapes.escaped(EscapedPart.DETACHED, EscapedPart.keyOf(outside)));
    } else if (step.sort(outside) != ClientSort.INSTANCE) {
      return Value.NONE;
    }
    Value all = among(escapes.escaped(EscapedPart.FIELD, Key.CONSTRUCTOR));
    Value related = all.filter(this::hasRunningMethod);
    return related.hasObjects() ? related : all.filter(OwnClasses::isClass);
  }

  private static Value among(Value functions) {
    return functions.objects().filter(each -> each.code() != null && Calls.isConstructor(each));
  }

  private static boolean isClass(Address function) {
    Code code = function.code();
    return code != null && Calls.isClass(code);
  }

  /** Whether a class, or its instances, have or inherit the function that is running. */
  private boolean hasRunningMethod(Address type) {
    Value seen = Value.NONE;
    Value level = type.value().join(step.store.property(type, Key.PROTOTYPE).data());
    while (level.hasObjects()) {
      Value above = Value.NONE;
      for (Address holder : level.addresses()) {
        if (!holder.isOutside() && holder.builtin() == null && !seen.has(holder)) {
          if (holdsRunningFunction(holder)) {
            return true;
          }
          above = above.join(step.store.property(holder, Key.PROTOTYPE_LINK).data());
        }
      }
      seen = seen.join(level);
      level = above;
    }
    return false;
  }

  private boolean holdsRunningFunction(Address holder) {
    Value running = step.control.entry().callee().value();
    for (Key key : step.store.keys(holder)) {
      if (step.store.property(holder, key).data().filter(running::has).hasObjects()) {
        return true;
      }
    }
    return false;
  }
}
