package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.js0.Constant;
import org.purelog.pointsto.Field.Role;

/** Interns fields and names. */
final class Fields {
  private static final Set<String> SPELT_PRIMITIVES =
      Set.of("undefined", "null", "true", "false", "NaN", "Infinity");

  private final List<Field> byId = new ArrayList<>();
  private final Map<String, Name> strings = new HashMap<>();
  private final Map<String, Name> wellKnown = new HashMap<>();
  private final Map<String, Field> slots = new HashMap<>();

  final Field everyString = create(Role.EVERY_KEY, "a property");
  final Field everySymbol = create(Role.EVERY_KEY, "a property");
  final Field unknownString = create(Role.UNKNOWN_KEY, "a property");
  final Field unknownSymbol = create(Role.UNKNOWN_KEY, "a property");

  final List<Field> unknownKeys = List.of(unknownString, unknownSymbol);

  /** The properties that a number, a boolean, null or undefined names. */
  final Field elements = property("elements", Sort.STRING);

  final Field prototypeLink = create(Role.HIDDEN, "the prototype link");
  final Field state = create(Role.HIDDEN, "internal state");

  final Field integrity = create(Role.HIDDEN, "the integrity level");

  /** The names of the properties that were stored. */
  final Field keys = create(Role.HIDDEN, "the keys");

  /** Not empty if some property may have been deleted. */
  final Field deleted = create(Role.HIDDEN, "a deletion");

  /** What a client may have put under any key that it is free to change. */
  final Field fromClient = create(Role.HIDDEN, "a client's change");

  /** Not empty for a built-in that some set has given up. */
  final Field givenUp = create(Role.HIDDEN, "a loss");

  /** Not empty if the object has methods of the host or of unknown code that no name leads to. */
  final Field hasForeignMethods = create(Role.HIDDEN, "a foreign method");

  /** Not empty if unknown code has the object. */
  final Field fromUnknown = create(Role.HIDDEN, "a change by unknown code");

  /** Not empty for the prototype of a class, or of a function that {@code new} is applied to. */
  final Field instantiated = create(Role.HIDDEN, "an instance");

  /** The slot in which a proxy or a typed array holds itself. */
  final Field exotic = slot("exotic");

  /** The traps for {@code in} and for {@code delete}. */
  final Field hasTraps = create(Role.HIDDEN, "a trap");

  final Field deleteTraps = create(Role.HIDDEN, "a trap");

  /** What goes into a coroutine, and what comes out. */
  final Field sent = create(Role.HIDDEN, "a resumption");

  final Field yielded = create(Role.HIDDEN, "a suspension");

  final Field length = string("length").field;
  final Field name = string("name").field;
  final Field prototype = string("prototype").field;
  final Field constructor = string("constructor").field;
  final Field toText = string("toString").field;
  final Field toValue = string("valueOf").field;

  Fields() {
    unknownString.every = everyString;
    unknownSymbol.every = everySymbol;
    unknownSymbol.listed = Sort.SYMBOL;
    elements.listed = Sort.NUMERAL;
  }

  /** Whether a field only says something of an object, and holds nothing of it. */
  boolean isBookkeeping(Field field) {
    return field == keys
        || field == instantiated
        || field == givenUp
        || field == fromUnknown
        || field == hasForeignMethods;
  }

  Field get(int id) {
    return byId.get(id);
  }

  Name string(String text) {
    Name name = strings.get(text);
    if (name == null) {
      name =
          namesElement(text)
              ? new Name(Sort.STRING, text, elements, true)
              : named(Sort.STRING, text, true);
      if (name.field != elements) {
        name.field.key = new Constant.Str(text);
      }
      strings.put(text, name);
    }
    return name;
  }

  Name wellKnown(String text) {
    Name name = wellKnown.get(text);
    if (name == null) {
      name = named(Sort.SYMBOL, "[Symbol." + text + "]", true);
      name.field.key = new Constant.WellKnown(text);
      wellKnown.put(text, name);
    }
    return name;
  }

  /** The name for a key of the model tables. */
  Name of(Constant key) {
    return key instanceof Constant.WellKnown(String name)
        ? wellKnown(name)
        : string(((Constant.Str) key).value());
  }

  Name newSymbol() {
    return named(Sort.SYMBOL, "[a symbol]", false);
  }

  Name newPrivateName(String text) {
    return new Name(Sort.SYMBOL, text, create(Role.HIDDEN, "property " + text), false);
  }

  Field slot(String name) {
    return slots.computeIfAbsent(name, absent -> create(Role.HIDDEN, name));
  }

  /** The field that holds the setters of a field's keys. */
  Field setters(Field field) {
    Field setters = field.setters;
    if (setters == null) {
      setters = create(field.role, field.label);
      setters.holdsSetters = true;
      setters.key = field.key;
      setters.listed = field.listed;
      setters.unknown = field.unknown == null ? null : setters(field.unknown);
      setters.every = field.every == null ? null : setters(field.every);
      field.setters = setters;
    }
    return setters;
  }

  /** Taking too many strings for elements only merges them. */
  static boolean namesElement(String text) {
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    return (first >= '0' && first <= '9') || first == '-' || SPELT_PRIMITIVES.contains(text);
  }

  private Name named(Sort sort, String text, boolean single) {
    Name name = new Name(sort, text, property("property " + text, sort), single);
    name.field.listed = name;
    return name;
  }

  private Field property(String label, Sort sort) {
    Field field = create(Role.PROPERTY, label);
    field.unknown = sort == Sort.STRING ? unknownString : unknownSymbol;
    field.every = sort == Sort.STRING ? everyString : everySymbol;
    return field;
  }

  private Field create(Role role, String label) {
    Field field = new Field(byId.size(), role, label);
    byId.add(field);
    return field;
  }
}
