package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.purelog.js0.Constant;
import org.purelog.machine.graph.Addresses;
import org.purelog.machine.graph.Heap;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.graph.Readers;
import org.purelog.machine.semantics.ClientSort;
import org.purelog.machine.semantics.EscapedPart;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;

/** A field-based summary of the escaped objects: what any of them has under each key. */
final class EscapedParts {
  private static final Key PROXY_TARGET = Key.slot("target");
  private static final Key SPECIES = Key.of(new Constant.WellKnown("species"));

  /** Holds the fields under all keys, for a load whose key is not known. */
  private static final Key ALL_KEYS = Key.KEY_SET;

  /**
   * Holds the sorts of the instances and records that are stored under unknown keys. All else is
   * found only under unknown keys, and its code by name: the tables and copies that a library hands
   * out would put it in every field.
   */
  private static final Key UNDER_ANY_NAME = Key.STATE;

  private static final Set<String> CONTAINERS = Set.of("Array", "Arguments", "List", "Map", "Set");

  private static final Set<String> HOST_KINDS = Set.of("Holder", "Host", "HostObject", "Timer");

  private static final class Entry extends Readers {
    Value value = Value.NONE;
  }

  final Records records;

  private final Addresses addresses;
  private final Heap heap;
  private final CurrentStep step;
  private final Worklist worklist;

  /** By class, the subclasses that have a species if it does. */
  private final Map<Address, List<Address>> heirs = new HashMap<>();

  private final Set<Address> keptTables = new HashSet<>();
  private final Map<EscapedPart, Map<Key, Entry>> tables = new EnumMap<>(EscapedPart.class);

  EscapedParts(Addresses addresses, Heap heap, Worklist worklist, CurrentStep step) {
    this.addresses = addresses;
    this.heap = heap;
    this.step = step;
    this.worklist = worklist;
    records = new Records(addresses, (key, held) -> grow(EscapedPart.RECORD_METHOD, key, held));
  }

  /** A part under a key. The state that asks is woken when that grows. */
  Value get(EscapedPart part, Key key) {
    Value exact = read(part, key);
    if (part != EscapedPart.FIELD && part != EscapedPart.STORED) {
      return exact;
    }
    return key.isString()
        ? exact.join(read(part, key == Key.ANY_STRING ? ALL_KEYS : UNDER_ANY_NAME))
        : exact;
  }

  /** Notes that an object has escaped. */
  void add(Address object) {
    if (object.isProxy()) {
      grow(EscapedPart.PROXY, Key.ANY_STRING, object.value());
    } else if (object.isIterator()) {
      grow(EscapedPart.ITERATOR, Key.ANY_STRING, object.value());
    }
  }

  /** Notes what an escaped object holds. */
  void add(HeapObject holder, Key key, Property property) {
    if (addresses.types.exist() && holder.builtin() == null) {
      addForTypes(holder, key, property.data());
    }
    records.gained(holder, key, property);
    if (holder.code() != null && key.equals(SPECIES)) {
      addSpecies(holder);
    } else if (holder.code() != null && key == Key.PROTOTYPE_LINK) {
      for (Address parent : property.data().addresses()) {
        if (hasSpecies(parent)) {
          addSpecies(holder);
        } else if (parent.code() != null) {
          heirs.computeIfAbsent(parent, added -> new ArrayList<>()).add(holder);
        }
      }
    }
    if (holder.isProxy() && key.equals(PROXY_TARGET)) {
      if (property.data().filter(each -> !each.isCallable() && isOfClass(each)).hasObjects()) {
        grow(EscapedPart.INSTANCE_PROXY, Key.ANY_STRING, holder.value());
      }
    } else if (holder.builtin() == null && (key.isProperty() || key.kind() == Key.Kind.PRIVATE)) {
      addField(EscapedPart.FIELD, key, property.data());
      addGetters(key, property);
      addPlanted(holder, key, property);
      if (key == Key.ANY_STRING && holder.kind().equals("Object")) {
        ClientSort sort =
            records.admit(holder) && !holder.isPrototype ? ClientSort.RECORD : ClientSort.INSTANCE;
        grow(
            EscapedPart.RENAMED,
            EscapedPart.keyOf(addresses.client(sort)),
            property.data().objects().filter(Address::isUsersFunction));
      }
      if (keptTables.contains(holder)
          || (isOfClass(holder) && !holder.isPrototype && !holder.isCallable())) {
        addTables(property.data());
      }
      if (keptTables.contains(holder)) {
        grow(EscapedPart.FIELD, ALL_KEYS, property.data().objects().filter(Address::isCallable));
      }
    }
  }

  /**
   * Notes the plain objects that an instance keeps. A load under an unknown key finds their
   * functions; those of all objects would be the whole library.
   */
  private void addTables(Value held) {
    for (Address object : held.addresses()) {
      if (object instanceof HeapObject table
          && table.kind().equals("Object")
          && table.builtin() == null
          && !table.isPrototype
          && !isOfClass(table)
          && keptTables.add(table)) {
        table.forEachWritten((key, property) -> add(table, key, property));
      }
    }
  }

  /** Under an unknown key only an instance counts, for tables would put all in every field. */
  private void addForTypes(HeapObject holder, Key key, Value held) {
    if (key.kind() == Key.Kind.NAME
        || key.kind() == Key.Kind.PRIVATE
        || (key == Key.ANY_STRING && isOfClass(holder))) {
      grow(EscapedPart.HELD, key, held);
    } else if (key == Key.PROTOTYPE_LINK && holder.kind().equals("Object")) {
      for (Address prototype : held.addresses()) {
        BuiltinObject builtin = prototype.builtin();
        if (builtin != null && builtin.prototype() instanceof Constant.Builtin) {
          grow(EscapedPart.SUBCLASS, Key.of(builtin.id()), holder.value());
        }
      }
    }
  }

  /** A container's own code would be lost with the sort that stands for it. */
  private void addPlanted(HeapObject holder, Key key, Property property) {
    if (CONTAINERS.contains(holder.kind())
        && key.isDefinite()
        && !key.isNumeric()
        && !isOfClass(holder)) {
      grow(EscapedPart.PLANTED, key, property.data().objects().filter(Address::isUsersFunction));
      grow(
          EscapedPart.PLANTED_GETTER,
          key,
          property.getter().objects().filter(Address::isUsersFunction));
    }
  }

  private void addGetters(Key key, Property property) {
    Value getters = property.getter().objects().filter(Address::isUsersFunction);
    if (getters.hasObjects()) {
      grow(EscapedPart.GETTER, key, getters);
      grow(EscapedPart.ANY_GETTER, Key.ANY_STRING, getters);
      if (property.may(Property.ENUMERABLE)) {
        grow(EscapedPart.ENUMERABLE_GETTER, Key.ANY_STRING, getters);
      }
    }
  }

  /** Notes what a prototype, or an object that is made once, holds. */
  void addMethods(HeapObject holder, Key key, Property property) {
    if (key.isProperty()
        && key.isDefinite()
        && !key.equals(Key.CONSTRUCTOR)
        && holder.builtin() == null) {
      grow(EscapedPart.METHOD, key, property.data().objects().filter(each -> each.code() != null));
    }
  }

  /** Notes what the program stores through an outside address. A slot stands for the elements. */
  void addStored(Key key, Value value) {
    if (key.kind() == Key.Kind.SLOT) {
      addField(EscapedPart.FIELD, Key.ANY_NUMERAL, value);
    } else {
      addField(EscapedPart.FIELD, key, value);
      addField(EscapedPart.STORED, key, value);
      records.mayHold(key, Property.of(value));
      addTables(value);
    }
  }

  private void addField(EscapedPart part, Key key, Value value) {
    Value kept = Value.NONE;
    for (Address object : value.addresses()) {
      kept = kept.join(summary(object));
      if (key.kind() == Key.Kind.PRIVATE && object.isOutside() && summary(object).isEmpty()) {
        kept = kept.join(object.value());
      }
      if (key == Key.ANY_STRING
          && !object.isOutside()
          && !object.isCallable()
          && (isOfClass(object) || object.kind().equals("Object"))) {
        grow(part, UNDER_ANY_NAME, summary(object));
      }
    }
    if (kept.hasObjects()) {
      grow(part, key, kept);
      grow(part, ALL_KEYS, kept.filter(Address::isOutside));
    }
  }

  /** What stands for an object in a field. */
  private Value summary(Address object) {
    Address instance = addresses.client(ClientSort.INSTANCE);
    Address container = addresses.client(ClientSort.CONTAINER);
    if (object.isOutside()) {
      return switch (addresses.sort(object)) {
        case INSTANCE, CONTAINER, RECORD, RESULT, DETACHED, FUNCTION, OPAQUE ->
            addresses.types.untyped(object).value();
        case null, default -> object == addresses.foreign ? object.value() : Value.NONE;
      };
    } else if (object.isCallable() || object.isProxy() || object.isIterator() || isOfHost(object)) {
      return object.isMembers() ? Value.NONE : object.value();
    } else if (object.kind().equals("Object") && records.admit((HeapObject) object)) {
      return addresses.client(ClientSort.RECORD).value();
    } else if (object.kind().equals("Object") || isOfClass(object)) {
      return instance.value();
    }
    return CONTAINERS.contains(object.kind()) ? container.value() : Value.NONE;
  }

  /** The sort of the client's objects that stands for an escaped one; itself if none does. */
  Address standIn(Address object) {
    if (object.isCallable() && !object.isProxy()) {
      return addresses.client(ClientSort.FUNCTION);
    }
    Value sort = summary(object);
    return sort.isEmpty() ? addresses.client(ClientSort.DATA) : sort.addresses()[0];
  }

  /** Whether an object has methods of the host or of unknown code, which no name leads to. */
  private boolean isOfHost(Address object) {
    if (object.builtin() != null || HOST_KINDS.contains(object.kind())) {
      return !object.isPrivate();
    }
    // The namespace of a module that is not read has those under unknown keys.
    Value unnamed = heap.ever((HeapObject) object, Key.ANY_STRING).data();
    return unnamed.has(addresses.foreign) || inheritsFromHost(object, new HashSet<>());
  }

  private boolean inheritsFromHost(Address object, Set<Address> seen) {
    for (Address parent : heap.ever((HeapObject) object, Key.PROTOTYPE_LINK).data().addresses()) {
      boolean ofProgram = !parent.isOutside() && parent.builtin() == null;
      if (ofProgram
          ? seen.add(parent) && inheritsFromHost(parent, seen)
          : parent == addresses.foreign || parent.kind().equals("Host")) {
        return true;
      }
    }
    return false;
  }

  private boolean isOfClass(Address object) {
    if (object.isOutside()) {
      return addresses.types.untyped(object) == addresses.client(ClientSort.INSTANCE);
    }
    Value prototypes = heap.ever((HeapObject) object, Key.PROTOTYPE_LINK).data();
    return prototypes.filter(each -> each.builtin() == null).hasObjects();
  }

  private boolean hasSpecies(Address type) {
    BuiltinObject builtin = type.builtin();
    if (builtin == null) {
      return type.isGroup()
          || type.code() == null
          || entry(EscapedPart.SPECIES, Key.ANY_STRING).value.has(type);
    }
    return builtin.members().containsKey(SPECIES.constant())
        || (builtin.prototype() instanceof Constant.Builtin(String above)
            && hasSpecies(addresses.builtin(above)));
  }

  private void addSpecies(Address type) {
    grow(EscapedPart.SPECIES, Key.ANY_STRING, type.value());
    Objects.requireNonNullElse(heirs.remove(type), List.<Address>of()).forEach(this::addSpecies);
  }

  private Entry entry(EscapedPart part, Key key) {
    return tables
        .computeIfAbsent(part, absent -> new HashMap<>())
        .computeIfAbsent(family(key), absent -> new Entry());
  }

  /** Elements share one entry, and so do the symbols that are made more than once. */
  private static Key family(Key key) {
    if (key.isNumeric()) {
      return Key.ANY_NUMERAL;
    }
    return key.isSymbol() && !key.isDefinite() ? Key.ANY_SYMBOL : key;
  }

  void grow(EscapedPart part, Key key, Value added) {
    Entry entry = entry(part, key);
    Value all = entry.value.join(added);
    if (all != entry.value) {
      entry.value = all;
      entry.wake(worklist::wake);
    }
  }

  private Value read(EscapedPart part, Key key) {
    Entry entry = entry(part, key);
    entry.add(step.reader);
    return entry.value;
  }
}
