package org.purelog.machine.fixpoint;

import java.util.HashSet;
import java.util.Set;
import org.purelog.js0.Code;
import org.purelog.js0.DeclaredSignature;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.semantics.ClientTypes;
import org.purelog.machine.value.Address;

/** Decides whether an escaped function has its declared signature, and an object is read-only. */
final class TypedEscapes {
  private final ClientTypes types;

  /** What may be used without regard to its type, as by unknown code. */
  private final Set<Address> untyped = new HashSet<>();

  /** The code of the groups among those, for a closure may join a group later. */
  private final Set<Code> untypedCode = new HashSet<>();

  TypedEscapes(ClientTypes types) {
    this.types = types;
  }

  /** Stops trusting the type of an object, and tells whether that changes anything. */
  boolean distrust(HeapObject object) {
    Code code = object.code();
    if (code != null && object.isGroup()) {
      untypedCode.add(code);
      return false;
    }
    return (isReadOnly(object) || !types.signature(object).saysNothing()) && untyped.add(object);
  }

  DeclaredSignature signature(Address function) {
    return untyped.contains(function) || untypedCode.contains(function.code())
        ? DeclaredSignature.ANY
        : types.signature(function);
  }

  boolean isReadOnly(HeapObject object) {
    Context owner = object.owner;
    return owner != null
        && object.label >= 0
        && object.code() == null
        && !object.isScope()
        && !untyped.contains(object)
        && types.isReadOnly(owner.body.code().lines().get(object.label).position());
  }
}
