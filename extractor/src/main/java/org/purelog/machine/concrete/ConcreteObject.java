package org.purelog.machine.concrete;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Property;
import org.purelog.models.BuiltinObject;

/** An object, scope or coroutine. It holds its own parts, so Java's collector reclaims garbage. */
final class ConcreteObject extends Address {
  /** The time of its allocation on the trace's clock. */
  final long born;

  /** Its parts but for the prototype link. A built-in has those that have been looked at. */
  final KeyMap<Property> parts = new KeyMap<>();

  Property prototype = Property.MISSING;

  /** What the trace remembers of those of its resources that a call has read as old. */
  @Nullable KeyMap<Rereads.Resource> watched;

  /** Where a coroutine goes on. */
  @Nullable StackFrame suspended;

  /** Weak, or each node of a queue would keep all earlier ones alive. */
  private @Nullable WeakReference<ConcreteObject> holder;

  private @Nullable WeakReference<ConcreteObject> asHolder;

  ConcreteObject(
      int id, String kind, @Nullable Code code, @Nullable BuiltinObject builtin, long born) {
    super(id, kind, code, builtin, true);
    this.born = born;
  }

  /** The object or scope from which it was last loaded. */
  @Nullable ConcreteObject holder() {
    return holder == null ? null : holder.get();
  }

  void loadedFrom(ConcreteObject other) {
    if (other.asHolder == null) {
      other.asHolder = new WeakReference<>(other);
    }
    holder = other.asHolder;
  }
}
