package org.purelog.machine.fixpoint;

import org.purelog.js0.Code;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/**
 * Bounds values. A register that is full hands further objects to the client or to unknown code,
 * whose address stands for all that it has. Otherwise a generic helper, which a client may apply to
 * anything, ends up with the whole library in every register.
 */
final class Absorption {
  private final Escapes escapes;

  private final Budget budget;

  Absorption(Escapes escapes, Budget budget) {
    this.escapes = escapes;

    this.budget = budget;
  }

  /** What a register takes in place of a value: the value itself, unless it would overflow. */
  Value admit(Frame frame, Value held, Value arriving) {
    boolean inModel = frame.body.isModel();
    boolean loaded = escapes.isLoaded();
    if ((!loaded && !budget.boundsLoading())
        || held.addresses().length + arriving.addresses().length <= Budget.BESIDE_OUTSIDE) {
      return arriving;
    }
    Address outside = loaded ? escapes.client : escapes.foreign;
    Value all = held.join(arriving);
    int room =
        all.has(outside) || (loaded && all.addresses()[0].isOutside())
            ? Budget.BESIDE_OUTSIDE
            : budget.capacity();
    if (all.addresses() == held.addresses() || all.addresses().length <= room) {
      return arriving;
    }
    Value handed =
        arriving
            .objects()
            .filter(object -> isAbsorbed(object, outside, inModel) && !held.has(object));
    if (handed.isEmpty()) {
      return arriving;
    }
    escapes.escape(handed, outside);
    return arriving.filter(object -> !isAbsorbed(object, outside, inModel)).join(outside.value());
  }

  /** What only the machine and the models use is not for outside code to have. */
  private boolean isAbsorbed(Address object, Address outside, boolean inModel) {
    Code code = object.code();
    String kind = object.kind();
    return object != outside
        && !kind.equals(Address.CLIENT)
        && (code == null || !inModel || code.header().author() != Code.Author.MODELS)
        && !kind.equals(Address.SCOPE)
        && !kind.equals("Coroutine")
        && !kind.equals("List");
  }
}
