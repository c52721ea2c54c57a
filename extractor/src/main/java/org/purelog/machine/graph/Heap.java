package org.purelog.machine.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Trait;

/** The global store: one cell for each key of each address, and the states that read it. */
public final class Heap {
  /** Is told when an object that has escaped gains contents. */
  public interface Watcher {
    void gained(HeapObject object, Key key, Property property);
  }

  private static final Key[] WILDCARDS = {Key.ANY_NUMERAL, Key.ANY_STRING, Key.ANY_SYMBOL};

  private long reads;
  private final Builtins builtins;
  private final Store store;
  private final LongConsumer scheduler;
  private final Watcher watcher;
  private final List<HeapObject> objects = new ArrayList<>();
  private final Map<String, HeapObject> builtinsById = new HashMap<>();

  /**
   * Makes a store that has only the built-ins.
   *
   * @param store resolves the built-ins that built-ins hold
   * @param scheduler wakes a state whose reading is out of date
   */
  public Heap(Builtins builtins, Store store, LongConsumer scheduler, Watcher watcher) {
    this.builtins = builtins;
    this.store = store;
    this.scheduler = scheduler;
    this.watcher = watcher;
  }

  /** All addresses, by id. */
  public List<HeapObject> objects() {
    return objects;
  }

  public HeapObject create(
      String kind, @Nullable Code code, boolean singleton, @Nullable Context owner, int label) {
    return add(new HeapObject(objects.size(), kind, code, null, singleton, owner, label));
  }

  /** An address for the methods of a built-in prototype. */
  public HeapObject createMembers(@Nullable BuiltinObject prototype) {
    return add(
        new HeapObject(objects.size(), Address.MEMBERS, null, prototype, false, null, Body.NONE));
  }

  private HeapObject add(HeapObject object) {
    objects.add(object);
    return object;
  }

  public HeapObject builtin(String id) {
    HeapObject object = builtinsById.get(id);
    if (object == null) {
      BuiltinObject model = builtins.object(id);
      object = builtinsById.get(model.id());
      if (object == null) {
        boolean one = !model.has(Trait.MANY);
        object =
            add(new HeapObject(objects.size(), model.kind(), null, model, one, null, Body.NONE));
        builtinsById.put(model.id(), object);
      }
      builtinsById.put(id, object);
    }
    return object;
  }

  /** What a key may hold now. The reader is woken when that changes. */
  public Property read(HeapObject object, Key key, long reader) {
    reads++;
    Cell cell = cellUnlessMissing(object, key);
    if (cell == null) {
      // Most lookups miss. They share the readers of the object's shape, which is the link's cell.
      object.missed |= 1L << key.hashCode();
      cell(object, Key.PROTOTYPE_LINK).add(reader);
      return Property.MISSING;
    }
    cell.add(reader);
    return cell.current;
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
    Cell cell = cellUnlessMissing(object, key);
    return cell == null ? Property.MISSING : cell.ever;
  }

  public boolean isWritten(HeapObject object, Key key, long reader) {
    Cell cell = cell(object, key);
    cell.add(reader);
    return cell.written;
  }

  /** The property keys that an object has ever had. The reader is woken when it gains one. */
  public List<Key> keys(HeapObject object, long reader) {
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
        new Cell(builtin == null ? Property.MISSING : Builtins.initial(builtin, key, store, false));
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

  /** An undetermined key is assumed not to lead from a prototype to its constructor. */
  private static boolean isBackLink(HeapObject object, Key key) {
    return object.isPrototype && key.equals(Key.CONSTRUCTOR);
  }

  /** Gives an object a part that it is never seen without. */
  public void initialise(HeapObject object, Key key, Property property) {
    if (key.isWildcard()) {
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
    set(object, key, cell, before.join(property), property);
  }

  /** A weak update. */
  public void add(HeapObject object, Key key, Property property) {
    if (key.isWildcard()) {
      spread(object, key, property);
    } else {
      add(object, key, cell(object, key), property);
    }
  }

  private void add(HeapObject object, Key key, Cell cell, Property property) {
    Property lasting = cell.lasting.join(property);
    if (lasting != cell.lasting) {
      cell.lasting = lasting;
      set(object, key, cell, cell.current.join(property), property);
    }
  }

  /** A strong update, by a write that every run has just made for the only time. */
  public void replace(HeapObject object, Key key, Property property) {
    Cell cell = cell(object, key);
    set(object, key, cell, cell.lasting.join(property), property);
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
        ((HeapObject) prototype).isPrototype = true;
      }
    }
    cell.written = true;
    cell.ever = cell.ever.join(current);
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
        Property all = summary == null ? null : summary.current.join(gained);
        if (summary != null && all != null && all != summary.current) {
          summary.current = all;
          summary.ever = all;
          summary.wake(scheduler);
        }
      }
    }
    if (!object.escapedTo.isEmpty() || object.builtin() != null) {
      watcher.gained(object, key, gained);
    }
  }

  private void spread(HeapObject object, Key wildcard, Property property) {
    object.spread = object.spread == null ? new LinkedHashMap<>(2) : object.spread;
    Property before = object.spread.getOrDefault(wildcard, Property.NOTHING);
    Property after = before.join(property);
    if (after == before) {
      return;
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
        cell.lasting = cell.lasting.join(property);
        Property current = cell.current.join(property);
        cell.written = true;
        if (current != cell.current) {
          cell.current = current;
          cell.ever = cell.ever.join(current);
          cell.wake(scheduler);
        }
      }
    }
    announce(object, wildcard, property);
  }

  /** Whether an assignment under an undetermined key may land on a cell. */
  public static boolean takesSpread(HeapObject object, Key key, Property held, Property property) {
    boolean fixed = !held.may(Property.ABSENT | Property.WRITABLE | Property.CONFIGURABLE);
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
