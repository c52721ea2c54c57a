package org.purelog.machine.semantics;

import java.util.stream.LongStream;
import org.purelog.js0.Constant;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Truth;
import org.purelog.machine.value.Value;

/** Changes own properties of ordinary objects, keeping an array's length and elements in step. */
final class Updates {
  /** Up to this many elements, a shortened array is cleared by index and not by its key list. */
  private static final int FEW_ELEMENTS = 64;

  private final Step step;

  Updates(Step step) {
    this.step = step;
  }

  /**
   * Gives an object a property in place of any that it has.
   *
   * @param from the source of the property's objects
   * @param adds whether the key may be new
   * @return false if an element that cannot be deleted kept an array from shrinking
   */
  boolean define(
      int base,
      Address object,
      Key key,
      Property property,
      int from,
      boolean adds,
      boolean certain) {
    if (object.isMembers()) {
      return true;
    } else if (Havoc.isEnvironment(object, key)) {
      step.listener.event(EffectListener.Event.OUTPUT, Source.STATIC, object.toString());
    }
    HostMembers.give(step, object, key, property);
    step.write(base, object, key);
    if (adds && key.isProperty()) {
      step.write(base, object, Key.KEY_SET);
    }
    if (property.data().hasObjects() || property.mayBeAccessor()) {
      step.listener.store(from, base, object, key);
    }
    if (object.isArray() && key.equals(Key.LENGTH)) {
      return resize(base, object, property, certain);
    } else if (object.isArray() && key == Key.ANY_STRING) {
      step.fail("RangeError", "Invalid array length");
      resize(base, object, Property.of(Value.NUMBER, Property.LENGTH), false);
    } else if (object.isArray()
        && adds
        && (key.kind() == Key.Kind.INDEX || key.isWildcard() && key.isNumeric())) {
      extend(base, object, key, certain);
    }
    step.store.assign(object, key, step.storable(property), certain);
    return true;
  }

  /** Whether a real run may refuse a definition, which the models' brief paths do not check. */
  boolean mayRefuse(Address object, Key key) {
    Property own = step.store.property(object, key);
    return own.may(Property.PERMANENT)
        || (own.may(Property.ABSENT)
            && key.isProperty()
            && (Truth.mayFail(step.extensible(object))
                || Truth.mayHold(blockedByLength(object, key))));
  }

  /** Whether an abstract array may have an element that keeps it from shrinking. */
  boolean mayResist(Address array) {
    return !step.exact && step.store.property(array, Key.ANY_NUMERAL).may(Property.PERMANENT);
  }

  /** Deletes a property that may be there. */
  void remove(int base, Address object, Key key, boolean certain) {
    step.write(base, object, key);
    step.write(base, object, Key.KEY_SET);
    step.store.assign(object, key, Property.MISSING, certain);
  }

  /** Whether adding a key may need a length that cannot change; and whether it must. */
  Value blockedByLength(Address object, Key key) {
    if (!object.isArray() || !key.overlaps(Key.ANY_NUMERAL) || key.kind() == Key.Kind.NUMERAL) {
      return Value.FALSE;
    }
    Property length = step.store.property(object, Key.LENGTH);
    if (!length.may(Property.READ_ONLY)) {
      return Value.FALSE;
    }
    return step.exact ? Value.of(key.index() >= size(length)) : Value.BOOLEAN;
  }

  private static double size(Property length) {
    return length.data().constant() instanceof Constant.Num number ? number.value() : Double.NaN;
  }

  private void extend(int base, Address array, Key key, boolean certain) {
    Property length = step.store.property(array, Key.LENGTH);
    double size = key.isWildcard() ? Double.NaN : size(length);
    if (key.index() < size) {
      return;
    }
    boolean known = !Double.isNaN(size) && certain;
    step.write(base, array, Key.LENGTH);
    Value grown = known ? Value.number(key.index() + 1.0) : Value.NUMBER;
    step.store.assign(array, Key.LENGTH, Property.of(grown, length.flags()), certain);
  }

  private boolean resize(int base, Address array, Property length, boolean certain) {
    double from = size(step.store.property(array, Key.LENGTH));
    double to = size(length);
    if (step.exact && to < from) {
      double kept = truncate(base, array, (long) from, (long) to);
      step.store.assign(array, Key.LENGTH, Property.of(Value.number(kept), length.flags()), true);
      return kept == to;
    } else if (!(to >= from)) {
      remove(base, array, Key.ANY_NUMERAL, false);
    }
    step.store.assign(array, Key.LENGTH, length, certain);
    return true;
  }

  /** Deletes elements from the end; gives the length that remains. */
  private long truncate(int base, Address array, long from, long to) {
    long[] indices =
        from - to <= FEW_ELEMENTS
            ? LongStream.range(to, from).toArray()
            : step.store.keys(array).stream()
                .filter(key -> key.kind() == Key.Kind.INDEX && key.index() >= to)
                .mapToLong(Key::index)
                .sorted()
                .toArray();
    for (int at = indices.length - 1; at >= 0; at--) {
      Key key = Key.index(indices[at]);
      Property element = step.store.property(array, key);
      if (element.may(Property.PERMANENT)) {
        return indices[at] + 1;
      } else if (element.mayBePresent()) {
        remove(base, array, key, true);
      }
    }
    return to;
  }
}
