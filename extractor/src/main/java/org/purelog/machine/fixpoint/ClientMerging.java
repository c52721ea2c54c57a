package org.purelog.machine.fixpoint;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.purelog.js0.DeclaredShape;
import org.purelog.machine.Limits;
import org.purelog.machine.semantics.ClientSort;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/**
 * Bounds the client's addresses in a value, each of which costs every access a step. Those of
 * single names and of declared types give way to the address of their sort.
 */
final class ClientMerging {
  private final Escapes escapes;

  ClientMerging(Escapes escapes) {
    this.escapes = escapes;
  }

  /** What a register takes in place of an arriving value; mostly the value itself. */
  Value admit(Value held, Value arriving) {
    if (!arriving.hasObjects()
        || !arriving.addresses()[0].isOutside()
        || held.addresses().length + arriving.addresses().length <= Limits.DETACHED_IN_A_VALUE) {
      return arriving;
    }
    Address anyDetached = escapes.client(ClientSort.DETACHED);
    Predicate<Address> named =
        each -> each != anyDetached && escapes.sort(each) == ClientSort.DETACHED;
    int names = held.has(anyDetached) ? 0 : Limits.DETACHED_IN_A_VALUE;
    Value merged = merge(held, arriving, named, names, each -> anyDetached);
    return merge(held, merged, this::isTyped, Limits.TYPES_IN_A_VALUE, this::untyped);
  }

  private static Value merge(
      Value held,
      Value arriving,
      Predicate<Address> test,
      int bound,
      UnaryOperator<Address> wider) {
    Value added = arriving.objects().filter(test).minus(held);
    if (added.isEmpty()
        || added.addresses().length + held.filter(test).addresses().length <= bound) {
      return arriving;
    }
    Value merged = arriving.minus(added);
    for (Address address : added.addresses()) {
      merged = merged.join(wider.apply(address).value());
    }
    return merged;
  }

  /** Only its type says that an iterable may be used up, so that one stays. */
  private boolean isTyped(Address address) {
    DeclaredShape shape = escapes.types().shape(address);
    return shape != null && shape.kind() != DeclaredShape.Kind.ITERABLE;
  }

  private Address untyped(Address typed) {
    DeclaredShape shape = escapes.types().shape(typed);
    return shape != null && shape.kind() == DeclaredShape.Kind.INSTANCE
        ? escapes.client(ClientSort.INSTANCE)
        : escapes.types().untyped(typed);
  }
}
