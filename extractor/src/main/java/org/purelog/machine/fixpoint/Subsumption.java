package org.purelog.machine.fixpoint;

import org.purelog.js0.DeclaredShape;
import org.purelog.machine.Limits;
import org.purelog.machine.graph.AddressGroup;
import org.purelog.machine.semantics.ClientSort;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;
import org.purelog.models.Behaviour;
import org.purelog.models.BuiltinObject;

/**
 * Saturates a large register to outside addresses. Such an address already stands for all that
 * outside code has, so the objects that have escaped need not be listed beside it. Otherwise a
 * generic helper, which a client may apply to anything, has the whole library in every register.
 */
final class Subsumption {
  private final Escapes escapes;
  private final Budget budget;

  Subsumption(Escapes escapes, Budget budget) {
    this.escapes = escapes;
    this.budget = budget;
  }

  /** Whether the run has come to the stage at which large registers collapse. */
  boolean collapses() {
    return escapes.isLoaded() ? budget.isStrained() : budget.isOverdrawn();
  }

  /** An arriving value without the escaped objects that would crowd a register. */
  Value admit(Value held, Value arriving) {
    int size = held.addresses().length + arriving.addresses().length;
    if (size <= budget.besideOutside() || !arriving.hasObjects()) {
      return arriving;
    }
    Address outside = outside();
    if (!holdsLike(held, outside) && !holdsLike(arriving, outside)) {
      return arriving;
    }
    Value added = arriving.minus(held).objects();
    if (held.addresses().length + added.addresses().length <= budget.besideOutside()) {
      return arriving;
    }
    Value subsumed =
        eligible(added, held.join(added)).filter(each -> escapes.hasWhole(each, outside));
    Value admitted = arriving.minus(subsumed);
    for (Address object : subsumed.addresses()) {
      admitted = admitted.join(escapes.standIn(object, outside).value());
    }
    return admitted;
  }

  boolean isCrowded(Value value) {
    int size = value.addresses().length;
    return size > budget.besideOutside()
        && (value.addresses()[0].isOutside() || size > budget.capacity(AddressGroup.Extent.CLASS));
  }

  /**
   * Hands the objects of a value to outside code, and gives the few addresses that stand for them.
   * The register then hardly grows again, which is what lets the run end.
   */
  Value collapse(Value value) {
    Address outside = outside();
    Value eligible = eligible(value.objects(), value);
    escapes.escape(eligible, outside);
    Value collapsed = Value.PRIMITIVE.join(value.minus(eligible));
    for (Address object : eligible.addresses()) {
      collapsed = collapsed.join(standIns(object, outside));
    }
    Value listed = withoutCovered(collapsed).objects().filter(Address::isOutside);
    if (listed.addresses().length > budget.besideOutside()) {
      for (Address object : listed.addresses()) {
        collapsed = collapsed.join(widened(object).value());
      }
    }
    return withoutCovered(collapsed);
  }

  private Value withoutCovered(Value value) {
    return value.filter(each -> !isCovered(each, value));
  }

  private Address outside() {
    return escapes.isLoaded() ? escapes.client : escapes.foreign;
  }

  private Value standIns(Address object, Address outside) {
    Address standIn = escapes.standIn(object, outside);
    if (standIn.isOutside()) {
      return standIn.value();
    } else if (object.isProxy()) {
      return escapes.client(ClientSort.OPAQUE).value();
    }
    // It is an iterator, or has methods of the host or of unknown code, which no name leads to.
    return escapes
        .client(ClientSort.INSTANCE)
        .value()
        .join(escapes.client(ClientSort.FUNCTION).value());
  }

  /** The address of an outside one's sort. Only its type says that an iterable may be used up. */
  private Address widened(Address outside) {
    ClientSort sort = escapes.sort(outside);
    DeclaredShape shape = escapes.types().shape(outside);
    if (sort == null || isIterable(outside)) {
      return outside;
    }
    boolean instance = shape != null && shape.kind() == DeclaredShape.Kind.INSTANCE;
    return escapes.client(instance ? ClientSort.INSTANCE : sort);
  }

  private boolean isIterable(Address outside) {
    DeclaredShape shape = escapes.types().shape(outside);
    return shape != null && shape.kind() == DeclaredShape.Kind.ITERABLE;
  }

  /** Whether a value has a sort that may do all that another of its addresses does. */
  private boolean isCovered(Address address, Value value) {
    ClientSort sort = escapes.sort(address);
    if (sort == null || sort == ClientSort.OPAQUE || sort == ClientSort.RELAYED) {
      return false;
    }
    ClientSort wider =
        switch (sort) {
          case CONTAINER -> ClientSort.INSTANCE;
          case DETACHED, KEYED -> ClientSort.FUNCTION;
          default -> ClientSort.OPAQUE;
        };
    Address widened = widened(address);
    return value.has(escapes.client(ClientSort.OPAQUE))
        || (widened != address && value.has(widened))
        || (!isIterable(address) && value.has(escapes.client(wider)));
  }

  /**
   * The objects of a part of a value that an outside address may stand for. A call of the stand-in
   * of a function is unknown code, so a few functions stay, and those that a model loads to call.
   */
  private Value eligible(Value part, Value whole) {
    boolean keepsFunctions =
        escapes.step.loadsCalleeInModel()
            || (!whole.has(escapes.client(ClientSort.FUNCTION))
                && !whole.has(escapes.client(ClientSort.OPAQUE))
                && whole.filter(Subsumption::runsCode).addresses().length <= Limits.CASES);
    return part.filter(each -> isEligible(each) && !(keepsFunctions && isFunction(each)));
  }

  private static boolean isFunction(Address object) {
    return object.isCallable() && !object.isProxy();
  }

  /** A call of a leaf takes no context. */
  private static boolean runsCode(Address function) {
    BuiltinObject builtin = function.builtin();
    return isFunction(function)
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

  /**
   * What only the machine and the models use is not for outside code to have. Nor is a built-in
   * object, since a store through an outside address would not reach it.
   */
  private static boolean isEligible(Address object) {
    return !object.isOutside()
        && !object.isScope()
        && !object.isCoroutine()
        && (!object.isPrivate() || object.isMembers())
        && (object.builtin() == null || isFunction(object));
  }
}
