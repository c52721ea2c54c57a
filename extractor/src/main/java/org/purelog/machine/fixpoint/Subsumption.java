package org.purelog.machine.fixpoint;

import org.purelog.machine.Limits;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;
import org.purelog.models.Behaviour;
import org.purelog.models.BuiltinObject;

/**
 * Saturates a large value that holds an outside address. Such an address already stands for all
 * that outside code has, so the objects that have escaped to it need not be listed beside it.
 * Otherwise a generic helper, which a client may apply to anything, has the whole library in every
 * register.
 */
final class Subsumption {
  private final Escapes escapes;
  private final Budget budget;
  private final ClientMerging clients;

  Subsumption(Escapes escapes, Budget budget) {
    this.escapes = escapes;
    this.budget = budget;
    clients = new ClientMerging(escapes);
  }

  /** What a register takes in place of an arriving value; mostly the value itself. */
  Value admit(Value held, Value arriving) {
    return subsume(held, clients.admit(held, arriving));
  }

  private Value subsume(Value held, Value arriving) {
    int size = held.addresses().length + arriving.addresses().length;
    if (size <= budget.besideOutside() || !arriving.hasObjects()) {
      return arriving;
    }
    Address outside = escapes.isLoaded() ? escapes.client : escapes.foreign;
    boolean strained = escapes.isLoaded() && budget.isStrained();
    boolean overflows =
        budget.isOverdrawn() || (strained && size > Limits.ADDRESSES_IN_A_LIBRARY_VALUE);
    if (!holdsLike(held, outside) && !holdsLike(arriving, outside) && !overflows) {
      return arriving;
    }
    Value added = arriving.minus(held).objects();
    if (held.addresses().length + added.addresses().length <= budget.besideOutside()) {
      return arriving;
    }
    boolean keepsFunctions = keepsFunctions(held.join(added));
    Value eligible =
        added.filter(each -> isEligible(each) && !(keepsFunctions && each.isCallable()));
    if (budget.isOverdrawn() || strained) {
      // Groups do not bound the functions in a value, and a library's closures multiply without
      // this. A call of a function that is dropped here counts as unknown code.
      escapes.escape(eligible, outside);
    }
    Value subsumed = eligible.filter(each -> escapes.hasWhole(each, outside));
    Value admitted = arriving.minus(subsumed);
    for (Address object : subsumed.addresses()) {
      admitted = admitted.join(escapes.standIn(object, outside).value());
    }
    return admitted;
  }

  /**
   * Whether the functions of a crowded value stay in it, as a call of their stand-in is unknown
   * code. Those that a model loads to call them breed no more, and a few do no harm while little
   * runs again.
   */
  private boolean keepsFunctions(Value all) {
    return escapes.step.loadsCalleeInModel()
        || (budget.isCalm()
            && all.filter(Subsumption::runsCode).addresses().length
                <= Limits.FUNCTIONS_BESIDE_OUTSIDE);
  }

  /** A call of a leaf takes no context. */
  private static boolean runsCode(Address function) {
    BuiltinObject builtin = function.builtin();
    return function.isCallable()
        && !(builtin != null && builtin.behaviour() instanceof Behaviour.Leaf);
  }

  private static boolean holdsLike(Value value, Address outside) {
    for (Address object : value.addresses()) {
      if (!object.isOutside() || object.kind().equals(outside.kind())) {
        return object.isOutside();
      }
    }
    return false;
  }

  /** What only the machine and the models use is not for outside code to have. */
  private static boolean isEligible(Address object) {
    return !object.isOutside() && !object.isScope() && !object.isCoroutine() && !object.isPrivate();
  }
}
