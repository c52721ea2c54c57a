package org.purelog.machine.fixpoint;

import org.purelog.machine.graph.Addresses;
import org.purelog.machine.semantics.ClientSort;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/**
 * How little is known of the objects that a call passes. Calls that differ in this never share a
 * context, so a helper that one caller gives unknown code stays harmless for the others.
 */
enum Vagueness {
  /** The program's own objects, and a client's data. */
  KNOWN,
  /** An argument may be any of the library's instances, with their conversions and getters. */
  ANY_INSTANCE,
  /** Some call or access may run unknown code. */
  UNKNOWN_CODE;

  static Vagueness of(Invocation call) {
    Vagueness most = of(call.receiver().value()) == UNKNOWN_CODE ? UNKNOWN_CODE : KNOWN;
    for (int index = 0; index <= call.arguments().size(); index++) {
      Vagueness each = of(call.arguments().get(index).value());
      most = each.exceeds(most) ? each : most;
    }
    return most;
  }

  private static Vagueness of(Value value) {
    Vagueness found = KNOWN;
    for (Address object : value.addresses()) {
      if (!object.isOutside()) {
        // Outside addresses sort first.
        break;
      } else if (object.kind().equals(Address.FOREIGN)
          || Addresses.is(object, ClientSort.FUNCTION)
          || Addresses.is(object, ClientSort.OPAQUE)) {
        return UNKNOWN_CODE;
      } else if (Addresses.is(object, ClientSort.INSTANCE)) {
        found = ANY_INSTANCE;
      }
    }
    return found;
  }

  boolean exceeds(Vagueness other) {
    return compareTo(other) > 0;
  }
}
