package org.purelog.machine.flow;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.graph.Heap;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;

/**
 * What the objects of one name hold in one store. It is immutable. A key that is not listed holds
 * what it started with, and what was assigned under the wildcards that cover it.
 */
final class Contents {
  private record Part(int number, Key key, Property property) {
    Part with(Property other) {
      return other == property ? this : new Part(number, key, other);
    }
  }

  final Location location;

  /** The abstract count: whether it may stand for more than one object. */
  final boolean many;

  private final IntMap<Part> parts;
  private @Nullable Value references;
  private @Nullable List<Key> listed;

  Contents(Location location) {
    this(location, false, IntMap.empty());
  }

  private Contents(Location location, boolean many, IntMap<Part> parts) {
    this.location = location;
    this.many = many;
    this.parts = parts;
  }

  private Contents with(IntMap<Part> others) {
    return others == parts ? this : new Contents(location, many, others);
  }

  Contents counted(boolean several) {
    return several == many ? this : new Contents(location, several, parts);
  }

  boolean lists(int number) {
    return parts.get(number) != null;
  }

  Property get(int number, Key key) {
    Part part = parts.get(number);
    if (part != null) {
      return part.property();
    }
    Property held = location.initial(key);
    for (int wildcard = 0; wildcard < Keys.WILDCARDS.length; wildcard++) {
      Part spread = parts.get(wildcard);
      held = spread == null ? held : spreadTo(key, held, spread.key(), spread.property());
    }
    return held;
  }

  private Property spreadTo(Key key, Property held, Key wildcard, Property assigned) {
    boolean lands = wildcard.covers(key) && Heap.takesSpread(location.object, key, held, assigned);
    return lands ? held.join(assigned) : held;
  }

  /** What any key under a wildcard may hold. */
  Property getAny(Key wildcard, Keys numbers) {
    Property all = Property.MISSING;
    for (Key key : keys()) {
      all = wildcard.overlaps(key) ? all.join(get(numbers.number(key), key)) : all;
    }
    return all;
  }

  List<Key> keys() {
    List<Key> known = listed == null ? listKeys() : listed;
    listed = known;
    return known;
  }

  private List<Key> listKeys() {
    Set<Key> keys = new LinkedHashSet<>(location.initialKeys());
    parts.forEach(
        (number, part) -> {
          if (part.key().isProperty() && part.property().mayBePresent()) {
            keys.add(part.key());
          } else {
            keys.remove(part.key());
          }
        });
    return List.copyOf(keys);
  }

  /** A strong update. */
  Contents replace(int number, Key key, Property property) {
    Part known = parts.get(number);
    boolean same = known != null && known.property().equals(property);
    return same ? this : with(parts.with(number, new Part(number, key, property)));
  }

  /** A weak update. */
  Contents add(int number, Key key, Property property) {
    if (!key.isWildcard()) {
      return replace(number, key, get(number, key).join(property));
    }
    Part known = parts.get(number);
    IntMap<Part> spread =
        parts.map(
            (each, part) ->
                part.key().isWildcard()
                    ? part
                    : part.with(spreadTo(part.key(), part.property(), key, property)));
    return with(spread)
        .replace(number, key, known == null ? property : known.property().join(property));
  }

  /** It with what a key holds in a later state of the same objects. */
  Contents take(Contents later, int number, Key key) {
    Part part = later.parts.get(number);
    return part == null
        ? replace(number, key, later.get(number, key))
        : with(parts.with(number, part));
  }

  /** The union; these very contents if the others add nothing. */
  Contents join(Contents other) {
    IntMap<Part> all =
        parts.merge(
            other.parts,
            (mine, theirs) -> {
              if (mine == null || theirs == null) {
                Part only = Objects.requireNonNull(mine == null ? theirs : mine);
                return (mine == null ? this : other).joinUnlisted(only);
              }
              Property both = mine.property().join(theirs.property());
              boolean asTheirs = both != mine.property() && both.equals(theirs.property());
              return asTheirs ? theirs : mine.with(both);
            });
    boolean several = many || other.many;
    if (all == parts && several == many) {
      return this;
    }
    return all == other.parts && several == other.many
        ? other
        : new Contents(location, several, all);
  }

  private Part joinUnlisted(Part part) {
    return part.key().isWildcard()
        ? part
        : part.with(part.property().join(get(part.number(), part.key())));
  }

  Contents rename(AddressRenaming renaming) {
    return renaming.affects(references())
        ? with(
            parts.map(
                (number, part) -> part.with(AddressRenaming.map(part.property(), renaming::apply))))
        : this;
  }

  /** The objects that have been stored in it. */
  Value references() {
    Value known = references;
    if (known == null) {
      List<Address> all = new ArrayList<>();
      parts.forEach(
          (number, part) -> {
            Property property = part.property();
            Value held = property.data().join(property.getter()).join(property.setter());
            for (Address address : held.addresses()) {
              if (address.builtin() == null) {
                all.add(address);
              }
            }
          });
      known = Value.of(all);
      references = known;
    }
    return known;
  }
}
