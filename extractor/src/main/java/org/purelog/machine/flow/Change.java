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
record Change(IntMap<Key> keys, Extent extent) {
  /** How much is changed. Each includes those before it. */
  enum Extent {
    LISTED_KEYS,
    ANY_KEY,
    MAYBE_ALLOCATED,
    ALLOCATED
  }

  static final Change NONE = new Change(IntMap.empty(), Extent.LISTED_KEYS);
  static final Change ANY_KEY = new Change(IntMap.empty(), Extent.ANY_KEY);
  static final Change ALLOCATED = new Change(IntMap.empty(), Extent.ALLOCATED);
  private static final Change MAYBE_ALLOCATED = new Change(IntMap.empty(), Extent.MAYBE_ALLOCATED);

  static Change of(int number, Key key) {
    return key.isWildcard() ? ANY_KEY : new Change(NONE.keys.with(number, key), Extent.LISTED_KEYS);
  }

  boolean mayAllocate() {
    return extent.compareTo(Extent.MAYBE_ALLOCATED) >= 0;
  }

  /** One change and then another. */
  static Change both(@Nullable Change first, @Nullable Change second) {
    if (first == null || second == null) {
      return Objects.requireNonNull(first == null ? second : first);
    } else if (first.extent != Extent.LISTED_KEYS || second.extent != Extent.LISTED_KEYS) {
      return first.extent.compareTo(second.extent) >= 0 ? first : second;
    }
    IntMap<Key> all = first.keys.merge(second.keys, (mine, theirs) -> mine == null ? theirs : mine);
    return all == first.keys ? first : all == second.keys ? second : new Change(all, first.extent);
  }

  /** One change or another. */
  static Change either(@Nullable Change first, @Nullable Change second) {
    Change all = both(first, second);
    return all == ALLOCATED && first != second ? MAYBE_ALLOCATED : all;
  }
}
