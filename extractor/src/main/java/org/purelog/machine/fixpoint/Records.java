package org.purelog.machine.fixpoint;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.purelog.machine.graph.Addresses;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.semantics.ClientSort;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;
import org.purelog.models.Role;

/**
 * The escaped objects for which {@link ClientSort#RECORD} stands: those of no class, with no code
 * that the language runs by itself, such as a getter or a {@code toString}.
 */
final class Records {
  private final Addresses addresses;
  private final BiConsumer<Key, Value> methods;
  private final Set<Address> members = new HashSet<>();

  /**
   * Starts with no record.
   *
   * @param methods is told of the functions that records hold, and under {@link Key#PROTOTYPE_LINK}
   *     of a record that has ceased to be one
   */
  Records(Addresses addresses, BiConsumer<Key, Value> methods) {
    this.addresses = addresses;
    this.methods = methods;
  }

  /** Whether an object is a record as it is now. If so, it stays one. */
  boolean admit(HeapObject object) {
    if (!members.contains(object)) {
      boolean[] regular = {object.builtin() == null};
      object.forEachWithin(
          each -> each.forEachWritten((key, held) -> regular[0] &= isRegular(key, held)));
      if (!regular[0]) {
        return false;
      }
      add(object);
    }
    return true;
  }

  /** The members of a group of records are records too. */
  void joined(HeapObject member) {
    for (HeapObject group = member.enclosing; group != null; group = group.enclosing) {
      if (members.contains(group)) {
        add(member);
      }
    }
  }

  private void add(HeapObject object) {
    members.add(object);
    object.forEachWithin(
        each -> {
          members.add(each);
          each.forEachWritten(this::mayHold);
        });
  }

  void gained(HeapObject object, Key key, Property property) {
    if (members.contains(object)) {
      mayHold(key, property);
    }
  }

  /** Notes what some record may have been given. */
  void mayHold(Key key, Property property) {
    if (!isRegular(key, property)) {
      methods.accept(Key.PROTOTYPE_LINK, addresses.client(ClientSort.INSTANCE).value());
    } else if (key.kind() == Key.Kind.NAME) {
      methods.accept(key, property.data().objects().filter(Address::isCallable));
    }
  }

  private boolean isRegular(Key key, Property property) {
    Value held = property.data();
    if (key == Key.PROTOTYPE_LINK) {
      return !held.filter(each -> each.builtin() == null && !each.isOutside()).hasObjects();
    }
    boolean implicit =
        key.kind() == Key.Kind.SYMBOL
            || (key.kind() == Key.Kind.NAME
                && (has(Role.OBJECT_PROTOTYPE, key) || has(Role.IMPLICIT_CALLS, key)));
    return !property.getter().hasObjects()
        && !(implicit && held.filter(each -> each.code() != null).hasObjects());
  }

  private boolean has(Role role, Key key) {
    return Objects.requireNonNull(addresses.builtin(role.id()).builtin())
        .members()
        .containsKey(key.constant());
  }
}
