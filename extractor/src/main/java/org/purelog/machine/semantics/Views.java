package org.purelog.machine.semantics;

import java.util.Arrays;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Role;
import org.purelog.models.Trait;

/**
 * Follows what {@code slice} gives for a client's value. That is a copy, unless the value is a
 * Buffer, whose slice is a view of the same bytes. The result has the sort {@link
 * ClientSort#SLICE}, and keeps the original in a slot.
 */
final class Views {
  private static final Key VIEWED = Key.slot(Role.VIEWED.word());
  private static final int ORIGINAL = Source.scratch(1 << 18);

  private final Step step;
  private final TypedAccess typed;

  Views(Step step, TypedAccess typed) {
    this.step = step;
    this.typed = typed;
  }

  /** Whether the method that is being called may give a view of its receiver. */
  boolean mayGive(Value receiver) {
    Value names = step.control.methodKey();
    Value unknown = receiver.filter(each -> step.sort(each) != ClientSort.CONTAINER);
    return step.builtins.object(Role.VIEWED).members().keySet().stream()
        .anyMatch(
            name ->
                names.includes(Value.of(name)) && !typed.hasOnlyStandard(unknown, Key.of(name)));
  }

  /** The result of such a method, in place of the values that a client may give. */
  Value make(Sourced original, Value any) {
    Address view = any.addresses()[0];
    view =
        step.sort(view) == ClientSort.RELAYED
            ? view
            : step.store.escapes().client(ClientSort.SLICE);
    step.listener.store(original.source(), Source.NEW, view, VIEWED);
    return view.withPrimitives();
  }

  /** A write of an element is one of the original. */
  void write(int base, Address outside, Key key) {
    if (step.sort(outside) == ClientSort.SLICE && key.overlaps(Key.ANY_NUMERAL)) {
      step.listener.load(ORIGINAL, base, outside, VIEWED);
      step.listener.write(ORIGINAL, outside, Key.STATE);
    }
  }

  /** What is no element, such as {@code buffer}, is the original's. */
  void load(int into, int base, Address outside, Key key) {
    if (step.sort(outside) == ClientSort.SLICE && !key.isNumeric()) {
      step.listener.load(into, base, outside, VIEWED);
    }
  }

  /** The receiver of a method. One that has a standard method such as {@code push} is no view. */
  Value receiver(Address method, Value receiver) {
    Address slice = step.store.escapes().client(ClientSort.SLICE);
    BuiltinObject builtin = method.builtin();
    Key[] names = step.control.methodKey().keys();
    if (!receiver.has(slice)
        || builtin == null
        || builtin.has(Trait.PLACEHOLDER)
        || names.length == 0
        || Arrays.stream(names)
            .anyMatch(
                name ->
                    name.isWildcard()
                        || typed.inherited(Role.VIEWED_PROTOTYPE.id(), name) != null)) {
      return receiver;
    }
    return receiver.minus(slice.value()).join(step.store.escapes().client(ClientSort.DATA).value());
  }
}
