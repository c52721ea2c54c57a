package org.purelog.machine.flow;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.value.Key;

/**
 * What a call has done so far to the objects of one name. A context's store joins those of all its
 * callers, so on return each caller takes only what was changed, and keeps its own for the rest.
 *
 * @param keys the keys that it may have written, by their numbers
 */
record ChangedKeys(IntMap<Key> keys, Extent extent) {
  /** How much is changed. Each includes those before it. */
  enum Extent {
    LISTED_KEYS,
    ANY_KEY,
    MAYBE_ALLOCATED,
    ALLOCATED
  }

  static final ChangedKeys NONE = new ChangedKeys(IntMap.empty(), Extent.LISTED_KEYS);
  static final ChangedKeys ANY_KEY = new ChangedKeys(IntMap.empty(), Extent.ANY_KEY);
  static final ChangedKeys ALLOCATED = new ChangedKeys(IntMap.empty(), Extent.ALLOCATED);
  private static final ChangedKeys MAYBE_ALLOCATED =
      new ChangedKeys(IntMap.empty(), Extent.MAYBE_ALLOCATED);

  static ChangedKeys of(int number, Key key) {
    return key.isWildcard()
        ? ANY_KEY
        : new ChangedKeys(NONE.keys.with(number, key), Extent.LISTED_KEYS);
  }

  boolean mayAllocate() {
    return extent.compareTo(Extent.MAYBE_ALLOCATED) >= 0;
  }

  /** One change and then another. */
  static ChangedKeys both(@Nullable ChangedKeys first, @Nullable ChangedKeys second) {
    if (first == null || second == null) {
      return Objects.requireNonNull(first == null ? second : first);
    } else if (first.extent != Extent.LISTED_KEYS || second.extent != Extent.LISTED_KEYS) {
      return first.extent.compareTo(second.extent) >= 0 ? first : second;
    }
    IntMap<Key> all = first.keys.merge(second.keys, (mine, theirs) -> mine == null ? theirs : mine);
    return all == first.keys
        ? first
        : all == second.keys ? second : new ChangedKeys(all, first.extent);
  }

  /** One change or another. */
  static ChangedKeys either(@Nullable ChangedKeys first, @Nullable ChangedKeys second) {
    ChangedKeys all = both(first, second);
    return all == ALLOCATED && first != second ? MAYBE_ALLOCATED : all;
  }
}
