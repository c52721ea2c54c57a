package org.purelog.machine.concrete;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Property;
import org.purelog.models.BuiltinObject;

/** An object, scope or coroutine. It holds its own parts, so Java's collector reclaims garbage. */
final class HeapObject extends Address {
  /** The time of its allocation on the trace's clock. */
  final long born;

  /** Its parts but for the prototype link. A built-in has those that have been looked at. */
  final KeyMap<Property> parts = new KeyMap<>();

  Property prototype = Property.MISSING;

  /** What the trace remembers of those of its resources that a call has read as old. */
  @Nullable KeyMap<Rereads.Resource> watched;

  /** The object or scope from which it was last loaded. */
  @Nullable HeapObject holder;

  /** Where a coroutine goes on. */
  @Nullable Frame suspended;

  HeapObject(int id, String kind, @Nullable Code code, @Nullable BuiltinObject builtin, long born) {
    super(id, kind, code, builtin, true);
    this.born = born;
  }
}
