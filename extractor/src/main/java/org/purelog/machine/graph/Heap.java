package org.purelog.machine.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Widening;
import org.purelog.models.BuiltinObject;

/** The global store: one cell for each key of each address, and the states that read it. */
public final class Heap {
  /** Is told of the changes that matter to outside code. */
  public interface Listener {
    /** An object that has escaped, or a built-in, has been given contents. */
    void gained(HeapObject object, Key key, Property property);

    /** An address has become a member of a group. */
    void joined(HeapObject member, HeapObject group);
  }

  private static final Key[] WILDCARDS = {Key.ANY_NUMERAL, Key.ANY_STRING, Key.ANY_SYMBOL};

  private final Store store;
  private final Widening widening;
  private final LongConsumer scheduler;
  private final List<Listener> listeners = new ArrayList<>(1);
  private long reads;

  /**
   * Makes a store that has only the built-ins.
   *
   * @param store resolves the built-ins that built-ins hold
   * @param scheduler wakes a state whose reading is out of date
   */
  public Heap(Store store, Widening widening, LongConsumer scheduler) {
    this.store = store;
    this.widening = widening;
    this.scheduler = scheduler;
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  /** What a key may hold now. The reader is woken when that changes. */
  public Property read(HeapObject object, Key key, long reader) {
    reads++;
    Property held = readOwn(object, key, reader);
    for (HeapObject group = object.enclosing; group != null; group = group.enclosing) {
      HeapObject stores = storesOf(group);
      held = stores == null ? held : held.join(readOwn(stores, key, reader));
    }
    return held;
  }

  private Property readOwn(HeapObject object, Key key, long reader) {
    Cell cell = cellUnlessMissing(object, key);
    if (cell == null) {
      // Most lookups miss. They share the readers of the object's shape, which is the link's cell.
      object.missed |= 1L << key.hashCode();
      cell(object, Key.PROTOTYPE_LINK).add(reader);
      return object.blank;
    }
    cell.add(reader);
    return cell.current;
  }

  private static @Nullable HeapObject storesOf(HeapObject group) {
    return group.group == null ? null : group.group.stores;
  }

  /** How often the store has been read: a measure of the work done. */
  public long reads() {
    return reads;
  }

  private @Nullable Cell cellUnlessMissing(HeapObject object, Key key) {
    boolean plain = object.spread == null && object.builtin() == null && !key.isWildcard();
    return plain && key != Key.PROTOTYPE_LINK ? object.cells.get(key) : cell(object, key);
  }

  /** Wakes those who may have found a key missing, now that it gets a cell. */
  private void wakeMissed(HeapObject object, long keys) {
    if ((object.missed & keys) != 0 && object.link != null) {
      object.missed = 0;
      object.link.wake(scheduler);
    }
  }

  /** All that a key has ever held. */
  public Property ever(HeapObject object, Key key) {
    Property held = everOwn(object, key);
    for (HeapObject group = object.enclosing; group != null; group = group.enclosing) {
      HeapObject stores = storesOf(group);
      held = stores == null ? held : held.join(everOwn(stores, key));
    }
    return held;
  }

  private Property everOwn(HeapObject object, Key key) {
    Cell cell = cellUnlessMissing(object, key);
    return cell == null ? object.blank : cell.ever;
  }

  public boolean isWritten(HeapObject object, Key key, long reader) {
    Cell cell = cell(object, key);
    cell.add(reader);
    return cell.written;
  }

  /** The property keys that an object has ever had. The reader is woken when it gains one. */
  public List<Key> keys(HeapObject object, long reader) {
    List<Key> keys = ownKeys(object, reader);
    for (HeapObject group = object.enclosing; group != null; group = group.enclosing) {
      HeapObject stores = storesOf(group);
      if (stores != null) {
        Set<Key> all = new LinkedHashSet<>(keys);
        all.addAll(ownKeys(stores, reader));
        keys = List.copyOf(all);
      }
    }
    return keys;
  }

  private static List<Key> ownKeys(HeapObject object, long reader) {
    object.keyReaders = object.keyReaders == null ? new Readers() : object.keyReaders;
    object.keyReaders.add(reader);
    return List.copyOf(keyList(object));
  }

  private static List<Key> keyList(HeapObject object) {
    if (object.keys == null) {
      BuiltinObject builtin = object.builtin();
      object.keys =
          builtin == null || object.isMembers()
              ? new ArrayList<>(2)
              : Builtins.keys(builtin, false);
    }
    return object.keys;
  }

  private Cell cell(HeapObject object, Key key) {
    if (key == Key.PROTOTYPE_LINK && object.link != null) {
      return object.link;
    }
    Cell cell = object.cells.get(key);
    if (cell == null) {
      cell = key.isWildcard() ? summary(object, key) : fresh(object, key);
      object.cells.put(key, cell);
    }
    object.link = key == Key.PROTOTYPE_LINK ? cell : object.link;
    return cell;
  }

  private Cell fresh(HeapObject object, Key key) {
    BuiltinObject builtin = object.isMembers() ? null : object.builtin();
    Cell cell =
        new Cell(builtin == null ? object.blank : Builtins.initial(builtin, key, store, false));
    cell.listed = cell.current.mayBePresent();
    if (object.spread != null) {
      object.spread.forEach(
          (wildcard, property) -> {
            if (wildcard.covers(key) && takesSpread(object, key, cell.current, property)) {
              cell.lasting = cell.lasting.join(property);
              cell.current = cell.current.join(property);
              cell.ever = cell.current;
              cell.written = true;
            }
          });
    }
    return cell;
  }

  private Cell summary(HeapObject object, Key wildcard) {
    Property all = Property.MISSING;
    for (Key key : List.copyOf(keyList(object))) {
      if (key.isWildcard()) {
        Property spread =
            object.spread == null || !key.overlaps(wildcard) ? null : object.spread.get(key);
        all = spread == null ? all : all.join(spread);
      } else if (wildcard.covers(key) && !isBackLink(object, key)) {
        all = all.join(cell(object, key).ever);
      }
    }
    object.summarised = true;
    return new Cell(all);
  }

  /** An unknown key is assumed not to lead from a prototype to its constructor. */
  private static boolean isBackLink(HeapObject object, Key key) {
    return object.isPrototype && key.equals(Key.CONSTRUCTOR);
  }

  /** Gives an object a part that it is never seen without. */
  public void initialise(HeapObject object, Key key, Property property) {
    if (key.isWildcard() || object.isGroup()) {
      add(object, key, property);
      return;
    }
    if (key == Key.PROTOTYPE_LINK && object.lineage == 0 && property.data().hasObjects()) {
      object.lineage = property.data().addresses()[0].id();
    }
    Cell cell = object.cells.get(key);
    if (cell == null && object.spread == null) {
      cell = new Cell(Property.NOTHING);
      object.cells.put(key, cell);
    } else if (cell == null) {
      cell = cell(object, key);
    }
    Property before = cell.initialised ? cell.current : cell.lasting;
    cell.initialised = true;
    set(object, key, cell, before.join(property, widening), property);
  }

  /** A weak update. */
  public void add(HeapObject object, Key key, Property property) {
    AddressGroup group = object.group;
    if (group == null) {
      addOwn(object, key, property);
      return;
    }
    HeapObject stores = group.stores;
    if (stores == null) {
      stores = new HeapObject(object.id(), object, group.extent);
      group.stores = stores;
      object.forEachWithin(this::wakeAll);
    }
    if (addOwn(stores, key, property)) {
      addOwn(object, key, property);
      tell(object, key, property);
    }
  }

  /** Adds to the cells of one address; gives whether that is news. */
  private boolean addOwn(HeapObject object, Key key, Property property) {
    if (key.isWildcard()) {
      return spread(object, key, property);
    }
    Cell cell = cell(object, key);
    Property lasting = cell.lasting.join(property, widening);
    if (lasting == cell.lasting) {
      return false;
    }
    boolean onlyLasting = cell.current == cell.lasting;
    cell.lasting = lasting;
    set(object, key, cell, onlyLasting ? lasting : cell.current.join(property, widening), property);
    return true;
  }

  /** Gives a group all that a new member has ever held, and the member what the group was given. */
  public void join(HeapObject member, HeapObject address) {
    AddressGroup group = Objects.requireNonNull(address.group);
    member.forEachWritten((key, property) -> addOwn(address, key, property));
    if (address.blank == Property.NOTHING) {
      address.blank = Property.MISSING;
      group.commonKeys.addAll(address.cells.keySet());
    }
    reads += member.cells.size() + group.commonKeys.size();
    group.commonKeys.removeIf(key -> !key.isWildcard() && mayLack(member, address, key));
    for (HeapObject wider = address; wider != null; wider = wider.enclosing) {
      if (storesOf(wider) != null) {
        member.forEachWithin(this::wakeAll);
        break;
      }
    }
    listeners.forEach(listener -> listener.joined(member, address));
  }

  /** Passes a member's lack of a key on to its group; gives whether it may lack it. */
  private boolean mayLack(HeapObject member, HeapObject group, Key key) {
    boolean lacks = everOwn(member, key).may(Property.ABSENT);
    if (lacks) {
      addOwn(group, key, Property.MISSING);
    }
    return lacks;
  }

  /** A strong update, by a write that every run has just made for the only time. */
  public void replace(HeapObject object, Key key, Property property) {
    Cell cell = cell(object, key);
    set(object, key, cell, cell.lasting.join(property, widening), property);
  }

  private void set(HeapObject object, Key key, Cell cell, Property current, Property gained) {
    if (!cell.written) {
      wakeMissed(object, 1L << key.hashCode());
    }
    if (current != cell.current || !cell.written) {
      cell.current = current;
      cell.wake(scheduler);
    }
    if (key == Key.PROTOTYPE_LINK || key.equals(Key.PROTOTYPE)) {
      for (Address prototype : gained.data().addresses()) {
        ((HeapObject) prototype).isPrototype |= !prototype.isGroup();
      }
    }
    cell.written = true;
    cell.ever = cell.ever.join(current, widening);
    if (!cell.listed && gained.mayBePresent() && key.isProperty()) {
      cell.listed = true;
      list(object, key);
    }
    announce(object, key, gained);
  }

  private void list(HeapObject object, Key key) {
    keyList(object).add(key);
    if (object.keyReaders != null) {
      object.keyReaders.wake(scheduler);
    }
  }

  private void announce(HeapObject object, Key key, Property gained) {
    if (object.summarised && !isBackLink(object, key)) {
      for (Key wildcard : WILDCARDS) {
        Cell summary = wildcard.overlaps(key) ? object.cells.get(wildcard) : null;
        Property all = summary == null ? null : summary.current.join(gained, widening);
        if (summary != null && all != null && all != summary.current) {
          summary.current = all;
          summary.ever = all;
          summary.wake(scheduler);
        }
      }
    }
    if (object.enclosing != null) {
      addOwn(object.enclosing, key, gained);
    }
    if (!object.isGroup()) {
      tell(object, key, gained);
    }
  }

  private void tell(HeapObject object, Key key, Property gained) {
    if (!object.escapedTo.isEmpty() || object.builtin() != null) {
      listeners.forEach(listener -> listener.gained(object, key, gained));
    }
  }

  private boolean spread(HeapObject object, Key wildcard, Property property) {
    object.spread = object.spread == null ? new LinkedHashMap<>(2) : object.spread;
    Property before = object.spread.getOrDefault(wildcard, Property.NOTHING);
    Property after = before.join(property, widening);
    if (after == before) {
      return false;
    }
    object.spread.put(wildcard, after);
    wakeMissed(object, -1L);
    if (after.mayBePresent() && !before.mayBePresent()) {
      list(object, wildcard);
    }
    // The wildcard in the key list stands for these cells too, so none of them is listed.
    for (Map.Entry<Key, Cell> entry : object.cells.entrySet()) {
      Cell cell = entry.getValue();
      Key key = entry.getKey();
      if (!key.isWildcard()
          && wildcard.covers(key)
          && takesSpread(object, key, cell.current, property)) {
        cell.lasting = cell.lasting.join(property, widening);
        Property current = cell.current.join(property, widening);
        cell.written = true;
        if (current != cell.current) {
          cell.current = current;
          cell.ever = cell.ever.join(current, widening);
          cell.wake(scheduler);
        }
      }
    }
    reads += object.cells.size();
    announce(object, wildcard, property);
    return true;
  }

  /** Whether an assignment under an unknown key may land on a cell. */
  public static boolean takesSpread(HeapObject object, Key key, Property held, Property property) {
    if (object.isArray() && key.equals(Key.CONSTRUCTOR)) {
      // An unknown key is assumed not to be that, or `slice` would construct every element.
      return false;
    }
    boolean fixed =
        !object.isGroup() && !held.may(Property.ABSENT | Property.WRITABLE | Property.CONFIGURABLE);
    return !(object.isArray() && key.equals(Key.LENGTH) && !property.data().isEmpty()) && !fixed;
  }

  /** Wakes every state that has read any part of an object. */
  public void wakeAll(HeapObject object) {
    for (Cell cell : object.cells.values()) {
      cell.wake(scheduler);
    }
    if (object.keyReaders != null) {
      object.keyReaders.wake(scheduler);
    }
  }
}
