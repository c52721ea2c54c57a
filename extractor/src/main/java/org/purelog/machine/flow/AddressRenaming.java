package org.purelog.machine.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Sourced;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;

/** Replaces names of objects by others, all at once. */
final class AddressRenaming {
  private final Map<Address, Value> replacements = new HashMap<>();

  void add(Address from, Value to) {
    replacements.put(from, to);
  }

  boolean isEmpty() {
    return replacements.isEmpty();
  }

  boolean affects(Value value) {
    for (Address address : value.addresses()) {
      if (replacements.containsKey(address)) {
        return true;
      }
    }
    return false;
  }

  Value apply(Value value) {
    if (!affects(value)) {
      return value;
    }
    List<Address> renamed = new ArrayList<>();
    for (Address address : value.addresses()) {
      renamed.addAll(List.of(replacements.getOrDefault(address, address.value()).addresses()));
    }
    Value result = value.primitives().join(Value.of(renamed));
    return result.equals(value) ? value : result;
  }

  /** A value as the global store names it. */
  static Value global(Value value) {
    Address[] addresses = value.addresses();
    if (addresses.length == 0 || !(addresses[addresses.length - 1] instanceof Location.Alias)) {
      return value;
    }
    List<Address> objects = new ArrayList<>(addresses.length);
    for (Address address : addresses) {
      objects.add(Location.objectOf(address));
    }
    return value.primitives().join(Value.of(objects));
  }

  /** The objects of a value whose addresses in the global store another has. */
  static Value within(Value value, Value addresses) {
    return value.objects().filter(each -> addresses.has(Location.objectOf(each)));
  }

  static Property map(Property property, UnaryOperator<Value> renaming) {
    Value data = renaming.apply(property.data());
    Value getter = renaming.apply(property.getter());
    Value setter = renaming.apply(property.setter());
    boolean same =
        data == property.data() && getter == property.getter() && setter == property.setter();
    return same ? property : new Property(data, getter, setter, property.flags());
  }

  /** Gives what a part of a call is to become, by the register in which the callee finds it. */
  interface ByRegister {
    Value apply(int register, Value value);
  }

  static Invocation map(Invocation call, ByRegister renaming) {
    Arguments arguments = call.arguments();
    Sourced[] listed = new Sourced[arguments.size()];
    for (int index = 0; index < listed.length; index++) {
      listed[index] = map(arguments.get(index), State.argument(index), renaming);
    }
    return new Invocation(
        map(call.callee(), State.CALLEE, renaming),
        map(call.receiver(), State.RECEIVER, renaming),
        new Arguments(listed, map(arguments.further(), State.FURTHER, renaming), arguments.count()),
        renaming.apply(State.NEW_TARGET, call.newTarget()),
        call.answer());
  }

  private static Sourced map(Sourced passed, int register, ByRegister renaming) {
    return passed.part(renaming.apply(register, passed.value()));
  }
}
