package org.purelog.machine.graph;

import it.unimi.dsi.fastutil.objects.Object2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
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

  /** The outside addresses that it has escaped to. */
  public Value escapedTo = Value.NONE;

  /** Whether outside objects may inherit its methods, or be it. */
  public boolean lendsMethods;

  /** The id of the first prototype that it was given, which tells classes apart. */
  public int lineage;

  /** Whether it is some object's prototype, or a function's {@code prototype}. */
  public boolean isPrototype;

  /** Whether its prototype link has been assigned since it was made. */
  public boolean relinked;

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
