package org.purelog.export;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;

/** Numbers places: sets of addresses with a key, and the labels of events. */
final class Places {
  /** What one access may touch. An event's place has no addresses, and its label as a name. */
  record Place(Value objects, Key key, List<Key> spared) {
    // The methods that a record is given are slow without the optimising compiler.
    @Override
    public int hashCode() {
      return objects.hashCode() * 31 + key.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place place
          && objects.equals(place.objects)
          && key.equals(place.key)
          && (spared == place.spared || spared.equals(place.spared));
    }
  }

  private final Map<Place, Integer> ids = new HashMap<>();
  private final List<Place> places = new ArrayList<>();

  int id(Value objects, Key key) {
    return id(objects, key, List.of());
  }

  /** The place of an unknown key that is none of the spared ones. */
  int id(Value objects, Key key, List<Key> spared) {
    Place place = new Place(objects, key, spared);
    Integer id = ids.get(place);
    if (id == null) {
      id = places.size();
      ids.put(place, id);
      places.add(place);
    }
    return id;
  }

  Place get(int id) {
    return places.get(id);
  }

  int size() {
    return places.size();
  }

  /** Finds, among some places, those that overlap a given one. */
  final class Index {
    private final Map<Address, Map<Key, IntList>> byCell = new HashMap<>();

    /** By group, the places that hold one of its members. */
    private final Map<Address, Map<Key, IntList>> byGroup = new HashMap<>();

    private final int[] stamps = new int[size()];
    private int stamp;

    Index(BitSet members) {
      for (int id = members.nextSetBit(0); id >= 0; id = members.nextSetBit(id + 1)) {
        Place place = get(id);
        for (Address object : place.objects().addresses()) {
          file(byCell, object, place.key(), id);
          for (HeapObject group = enclosing(object); group != null; group = group.enclosing) {
            file(byGroup, group, place.key(), id);
          }
        }
      }
    }

    private static @Nullable HeapObject enclosing(Address object) {
      return ((HeapObject) object).enclosing;
    }

    private static void file(
        Map<Address, Map<Key, IntList>> table, Address object, Key key, int id) {
      IntList ids =
          table
              .computeIfAbsent(object, added -> new LinkedHashMap<>())
              .computeIfAbsent(key, added -> new IntArrayList(2));
      if (ids.isEmpty() || ids.getInt(ids.size() - 1) != id) {
        ids.add(id);
      }
    }

    IntList overlapping(int id) {
      Place place = get(id);
      IntList found = new IntArrayList(0);
      stamp++;
      for (Address object : place.objects().addresses()) {
        search(byCell.get(object), place.key(), found);
        search(byGroup.get(object), place.key(), found);
        for (HeapObject group = enclosing(object); group != null; group = group.enclosing) {
          search(byCell.get(group), place.key(), found);
        }
      }
      return found;
    }

    private void search(@Nullable Map<Key, IntList> cells, Key key, IntList found) {
      if (cells != null && key.isWildcard()) {
        cells.forEach(
            (other, members) -> collect(key.overlaps(other) ? members : IntList.of(), found));
      } else if (cells != null) {
        collect(cells.getOrDefault(key, IntList.of()), found);
        for (Key wildcard : List.of(Key.ANY_NUMERAL, Key.ANY_STRING, Key.ANY_SYMBOL)) {
          if (wildcard.covers(key)) {
            collect(cells.getOrDefault(wildcard, IntList.of()), found);
          }
        }
      }
    }

    private void collect(IntList members, IntList found) {
      for (int at = 0; at < members.size(); at++) {
        int member = members.getInt(at);
        if (stamps[member] != stamp) {
          stamps[member] = stamp;
          found.add(member);
        }
      }
    }
  }
}
