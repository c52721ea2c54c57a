package org.purelog.machine.semantics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.purelog.js0.Constant;
import org.purelog.machine.Limits;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;

/**
 * Converts the objects whose conversion runs none of the program's code. Imprecise values bring
 * such objects to every operator, where the models would spend several contexts on each.
 */
final class Coercion {
  private static final Key[] METHODS = {
    Key.of(new Constant.WellKnown("toPrimitive")),
    Key.of("valueOf"),
    Key.of("toString"),
    Key.of("join")
  };
  private static final int JOIN = 3;
  private static final Key TAG = Key.of(new Constant.WellKnown("toStringTag"));
  private static final int ELEMENTS = Source.scratch(1 << 19);
  private static final Value PLAIN_TEXT = Value.of("[object Object]");

  private static final Value SOURCE_TEXT = Key.SOURCE_TEXT.value();

  private static final int PLAIN = 1 << 10;
  private static final int SOURCE = 1 << 11;
  private static final int JOINS = 1 << 12;
  private static final int CUSTOM = 1 << 13;

  private final Step step;
  private final Havoc havoc;
  private final Lookup lookup;

  Coercion(Step step, Havoc havoc, Lookup lookup) {
    this.step = step;
    this.havoc = havoc;
    this.lookup = lookup;
  }

  /** The value with primitives in place of all objects that need no call. */
  Value convert(Sourced operand) {
    return convert(operand, Value.STRING);
  }

  /** As {@link #convert}, for a property's key. */
  Value toKey(Sourced operand) {
    return convert(operand, SOURCE_TEXT);
  }

  private Value convert(Sourced operand, Value sourceText) {
    if (step.exact || !operand.value().hasObjects()) {
      return operand.value();
    }
    Value value = havoc.convert(operand);
    if (value.addresses().length > Limits.LIST) {
      return value;
    }
    Survey survey = new Survey();
    Set<Address> custom = new HashSet<>();
    int results = 0;
    for (Address object : value.addresses()) {
      int result = survey.of(operand.source(), object);
      if ((result & CUSTOM) != 0) {
        custom.add(object);
      } else {
        results |= result;
      }
    }
    boolean customElements = survey.elementsAreCustom();
    step.typeError("");
    return value
        .filter(
            object -> custom.contains(object) || (customElements && survey.joined.contains(object)))
        .join(Value.of(results & Types.ALL))
        .join((results & PLAIN) != 0 ? PLAIN_TEXT : Value.NONE)
        .join((results & SOURCE) != 0 ? sourceText : Value.NONE);
  }

  /** What the conversions of one operand's objects may give, as types and the bits above. */
  private final class Survey {
    final Set<Address> joined = new HashSet<>();
    private final Set<Address> seen = new HashSet<>();
    private final Deque<Address> elements = new ArrayDeque<>();
    private final Map<Value, int[]> byPrototypes = new HashMap<>();
    private boolean opaque;

    int of(int base, Address object) {
      if (object.isProxy()) {
        return CUSTOM;
      }
      int[] inherited = byPrototypes.computeIfAbsent(step.prototype(base, object), this::inherited);
      int result = 0;
      for (int index = 0;
          index < METHODS.length && (index < JOIN || (result & JOINS) != 0);
          index++) {
        Property own = lookup.own(object, METHODS[index], false);
        step.read(base, object, METHODS[index]);
        result |= gives(own) | (own.may(Property.ABSENT) ? inherited[index] : 0);
      }
      if ((result & PLAIN) != 0) {
        Property tag = lookup.own(object, TAG, false);
        step.read(base, object, TAG);
        result |=
            inherited[METHODS.length]
                | tagged(tag)
                | (object.kind().equals("Object") ? 0 : Types.STRING);
      }
      if ((result & JOINS) != 0) {
        result |= object.isArray() ? 0 : CUSTOM;
        joinElements(base, object);
      }
      return result;
    }

    private int[] inherited(Value prototypes) {
      int[] results = new int[METHODS.length + 1];
      for (int index = 0; index <= METHODS.length; index++) {
        Lookup.Found found =
            lookup.inherited(prototypes, index < METHODS.length ? METHODS[index] : TAG, true);
        boolean hidden = !found.exotic().isEmpty() || !found.outside().isEmpty();
        results[index] =
            hidden
                ? CUSTOM
                : index < METHODS.length ? gives(found.property()) : tagged(found.property());
      }
      return results;
    }

    private void joinElements(int base, Address array) {
      Property all = lookup.own(array, Key.ANY_NUMERAL, false);
      step.read(base, array, Key.ANY_NUMERAL);
      step.read(base, array, Key.LENGTH);
      joined.add(array);
      if (all.data().addresses().length + seen.size() > Limits.LIST * 2) {
        opaque = true;
        return;
      }
      Value held = step.load(ELEMENTS, base, array, Key.ANY_NUMERAL, all.data());
      // A getter of an element is left to the models, like a method.
      for (Address element : held.join(all.getter()).addresses()) {
        if (seen.add(element)) {
          elements.add(element);
        }
      }
      opaque |= all.mayBeAccessor();
    }

    boolean elementsAreCustom() {
      boolean custom = false;
      while (!elements.isEmpty()) {
        Address element = elements.poll();
        if (element.isOutside()) {
          havoc.convert(new Sourced(element.value(), ELEMENTS));
        } else {
          custom |= (of(ELEMENTS, element) & CUSTOM) != 0;
        }
      }
      return custom || opaque;
    }
  }

  private static int tagged(Property tag) {
    return tag.mayBeAccessor() ? CUSTOM : tag.mayBePresent() ? Types.STRING : 0;
  }

  private static int gives(Property methods) {
    int result = methods.mayBeAccessor() ? CUSTOM : 0;
    for (Address method : methods.data().addresses()) {
      BuiltinObject builtin = method.builtin();
      if (method.isOutside()) {
        result |= Havoc.isForeign(method) ? CUSTOM : Types.ALL;
      } else if (method.isCallable()) {
        result |= builtin == null || method.isMembers() ? CUSTOM : gives(builtin);
      }
    }
    return result;
  }

  /** What a built-in method gives when a conversion calls it, by the clause {@code converts}. */
  private static int gives(BuiltinObject method) {
    if (!(method.slots().get("converts") instanceof Constant.Str result)) {
      return CUSTOM;
    }
    return switch (result.value()) {
      case "nothing" -> 0;
      case "tag" -> PLAIN;
      case "source" -> SOURCE;
      case "elements" -> JOINS | Types.STRING;
      default -> Types.parse(result.value());
    };
  }
}
