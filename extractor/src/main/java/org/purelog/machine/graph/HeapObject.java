package org.purelog.machine.graph;

import it.unimi.dsi.fastutil.objects.Object2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;

/** An abstract object or scope, with its contents in the global store. */
public final class HeapObject extends Address {
  /** The context that allocates it; none for what exists from the start, and for errors. */
  public final @Nullable Context owner;

  public final int label;

  /** The outside addresses that it has escaped to; for a group, that any member has. */
  public Value escapedTo = Value.NONE;

  /** Whether outside objects may inherit its methods, or be it. */
  public boolean lendsMethods;

  /** The id of the first prototype that it was given, which tells classes apart. */
  public int lineage;

  /** Whether it is some object's prototype, or a function's {@code prototype}. */
  public boolean isPrototype;

  /** Whether its prototype link has been assigned since it was made. */
  public boolean relinked;

  /** If it is a group, its members. */
  public final @Nullable AddressGroup group;

  /** The narrowest group of which it is a member. */
  public @Nullable HeapObject enclosing;

  /** What the heap model keeps for the instruction that makes it. */
  public @Nullable Object site;

  /** What a key holds that has no cell. */
  Property blank = Property.MISSING;

  /** A wildcard's cell holds the union of the cells that it covers. */
  final Map<Key, Cell> cells = new Object2ObjectLinkedOpenHashMap<>(4);

  /** What was assigned under each wildcard, which cells that are made later start with. */
  @Nullable Map<Key, Property> spread;

  /** The cell of its prototype link, which most lookups need. */
  @Nullable Cell link;

  /** One bit for the hash of each key that a reader of the link has found without a cell. */
  long missed;

  @Nullable List<Key> keys;
  @Nullable Readers keyReaders;
  boolean summarised;

  HeapObject(
      int id,
      String kind,
      @Nullable Code code,
      @Nullable BuiltinObject builtin,
      boolean singleton,
      @Nullable Context owner,
      int label) {
    super(id, kind, code, builtin, singleton);
    this.owner = owner;
    this.label = label;
    this.group = null;
  }

  /** Makes a group. It lacks no key until it has a member that does. */
  HeapObject(int id, HeapObject like, AddressGroup.Extent extent) {
    super(id, like.kind(), like.code());
    owner = null;
    label = Body.NONE;
    group = new AddressGroup(extent);
    blank = Property.NOTHING;
    isPrototype = like.isPrototype;
    lineage = extent == AddressGroup.Extent.PROGRAM ? 0 : like.lineage;
  }

  /** Whether the prototype link of any of its objects may have been assigned. */
  public boolean mayBeRelinked() {
    return relinked || isGroup() || (enclosing != null && enclosing.isRelinkedAsGroup());
  }

  private boolean isRelinkedAsGroup() {
    return relinked || (enclosing != null && enclosing.isRelinkedAsGroup());
  }

  /** Visits the addresses of a value, and the members of its groups. */
  public static void forEachIn(Value value, Consumer<HeapObject> visitor) {
    for (Address object : value.addresses()) {
      ((HeapObject) object).forEachWithin(visitor);
    }
  }

  /** Visits it, and if it is a group, all members at any depth. */
  public void forEachWithin(Consumer<HeapObject> visitor) {
    visitor.accept(this);
    for (int index = 0; group != null && index < group.members.size(); index++) {
      HeapObject member = group.members.get(index);
      if (member.enclosing == this) {
        member.forEachWithin(visitor);
      }
    }
  }

  /** If it is a coroutine, the context on whose registers it runs. */
  public @Nullable Context coroutineOwner() {
    return kind().equals("Coroutine") ? owner : null;
  }

  /** Visits all that the program has ever put in it. */
  public void forEachWritten(BiConsumer<Key, Property> visitor) {
    List<Key> written = new ArrayList<>();
    List<Property> contents = new ArrayList<>();
    cells.forEach(
        (key, cell) -> {
          if (cell.written && !key.isWildcard()) {
            written.add(key);
            contents.add(cell.ever);
          }
        });
    if (spread != null) {
      written.addAll(spread.keySet());
      contents.addAll(spread.values());
    }
    for (int index = 0; index < written.size(); index++) {
      visitor.accept(written.get(index), contents.get(index));
    }
  }
}
