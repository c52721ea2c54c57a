package org.purelog.machine.fixpoint;

import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/**
 * Bounds the values of an open world. A register that is full hands further objects to the client,
 * whose address stands for all that it has. Otherwise a generic helper, which a client may apply to
 * anything, ends up with the whole library in every register.
 */
final class Absorption {
  /** A value without the client's address is likelier to be exact, and may be this large. */
  private static final int EXACT_CAPACITY = Integer.getInteger("b.e", 100);

  private final Escapes escapes;
  private final int capacity;

  Absorption(Escapes escapes, int capacity) {
    this.escapes = escapes;
    this.capacity = capacity;
  }

  /** What a register takes in place of a value: the value itself, unless it would overflow. */
  Value admit(Value held, Value arriving) {
    if (held.addresses().length + arriving.addresses().length <= capacity || !escapes.hasClient()) {
      return arriving;
    }
    Value all = held.join(arriving);
    int room = all.has(escapes.client) ? capacity : Math.max(capacity, EXACT_CAPACITY);
    if (all.addresses() == held.addresses() || all.addresses().length <= room) {
      return arriving;
    }
    Value handed = arriving.objects().filter(object -> isAbsorbed(object) && !held.has(object));
    if (handed.isEmpty()) {
      return arriving;
    }
    escapes.escape(handed, escapes.client);
    return arriving.filter(object -> !isAbsorbed(object)).join(escapes.client.value());
  }

  /** What no program can get hold of is not the client's to have either. */
  private static boolean isAbsorbed(Address object) {
    String kind = object.kind();
    return !kind.equals(Address.CLIENT)
        && !kind.equals(Address.SCOPE)
        && !kind.equals("Coroutine")
        && !kind.equals("List");
  }
}
