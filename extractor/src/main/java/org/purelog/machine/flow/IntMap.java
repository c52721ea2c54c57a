package org.purelog.machine.flow;

import org.jspecify.annotations.Nullable;

/**
 * A persistent map from ints. Library maps hide their structure; this one merges in time that is
 * proportional to the difference, which is what joining the stores of neighbouring states needs.
 * Every operation that changes nothing gives this very map.
 */
final class IntMap<V> {
  /** Combines what two maps hold under a key; null stands for nothing. */
  interface Merger<V> {
    @Nullable V merge(@Nullable V mine, @Nullable V theirs);
  }

  /** Gives what an entry is to become; null removes it. */
  interface Mapper<V> {
    @Nullable V map(int key, V value);
  }

  /** Is shown an entry. */
  interface Visitor<V> {
    void visit(int key, V value);
  }

  private record Leaf(int key, Object value) {}

  private static final int BITS = 3;
  private static final int WIDTH = 1 << BITS;
  private static final IntMap<?> EMPTY = new IntMap<>(null);

  /** A node is null, a leaf, or an array of nodes by the next digit of the key, lowest first. */
  private final @Nullable Object root;

  private IntMap(@Nullable Object root) {
    this.root = root;
  }

  @SuppressWarnings("unchecked")
  static <V> IntMap<V> empty() {
    return (IntMap<V>) EMPTY;
  }

  @Nullable V get(int key) {
    Object node = root;
    for (int shift = 0; node instanceof Object[] children; shift += BITS) {
      node = children[digit(key, shift)];
    }
    return node instanceof Leaf leaf && leaf.key() == key ? value(leaf) : null;
  }

  /** It with an entry; null removes the key. */
  IntMap<V> with(int key, @Nullable V value) {
    return get(key) == value ? this : new IntMap<>(put(root, key, value, 0));
  }

  private static @Nullable Object put(
      @Nullable Object node, int key, @Nullable Object value, int shift) {
    if (node == null || (node instanceof Leaf leaf && leaf.key() == key)) {
      return value == null ? null : new Leaf(key, value);
    }
    @Nullable Object[] children = copy(node, shift);
    int digit = digit(key, shift);
    children[digit] = put(children[digit], key, value, shift + BITS);
    return compact(children);
  }

  /** Merges the entries that differ. Those that both maps share are not looked at. */
  IntMap<V> merge(IntMap<V> other, Merger<V> merger) {
    Object merged = merge(root, other.root, merger, 0);
    return merged == root ? this : merged == other.root ? other : new IntMap<>(merged);
  }

  private @Nullable Object merge(
      @Nullable Object mine, @Nullable Object theirs, Merger<V> merger, int shift) {
    if (mine == theirs) {
      return mine;
    } else if (mine instanceof Leaf first && isLeafOrNothing(theirs, first.key())) {
      return mergeLeaves(first.key(), first, (Leaf) theirs, merger);
    } else if (mine == null && theirs instanceof Leaf second) {
      return mergeLeaves(second.key(), null, second, merger);
    }
    @Nullable Object[] children = null;
    boolean asTheirs = true;
    for (int digit = 0; digit < WIDTH; digit++) {
      Object first = child(mine, digit, shift);
      Object second = child(theirs, digit, shift);
      Object merged = first == second ? first : merge(first, second, merger, shift + BITS);
      asTheirs &= merged == second;
      if (merged != first) {
        children = children == null ? copy(mine, shift) : children;
        children[digit] = merged;
      }
    }
    return children == null ? mine : asTheirs ? theirs : compact(children);
  }

  private static boolean isLeafOrNothing(@Nullable Object node, int key) {
    return node == null || (node instanceof Leaf leaf && leaf.key() == key);
  }

  private @Nullable Leaf mergeLeaves(
      int key, @Nullable Leaf mine, @Nullable Leaf theirs, Merger<V> merger) {
    V first = mine == null ? null : value(mine);
    V second = theirs == null ? null : value(theirs);
    V merged = first == second ? first : merger.merge(first, second);
    if (merged == first || merged == second) {
      return merged == first ? mine : theirs;
    }
    return merged == null ? null : new Leaf(key, merged);
  }

  IntMap<V> map(Mapper<V> mapper) {
    Object mapped = map(root, mapper);
    return mapped == root ? this : new IntMap<>(mapped);
  }

  private @Nullable Object map(@Nullable Object node, Mapper<V> mapper) {
    if (node instanceof Leaf leaf) {
      V mapped = mapper.map(leaf.key(), value(leaf));
      return mapped == leaf.value() ? leaf : mapped == null ? null : new Leaf(leaf.key(), mapped);
    } else if (node instanceof Object[] before) {
      @Nullable Object[] children = before;
      for (int digit = 0; digit < WIDTH; digit++) {
        Object mapped = before[digit] == null ? null : map(before[digit], mapper);
        if (mapped != before[digit]) {
          children = children == before ? before.clone() : children;
          children[digit] = mapped;
        }
      }
      return children == before ? node : compact(children);
    }
    return null;
  }

  void forEach(Visitor<V> visitor) {
    map(
        (key, value) -> {
          visitor.visit(key, value);
          return value;
        });
  }

  @SuppressWarnings("unchecked")
  private V value(Leaf leaf) {
    return (V) leaf.value();
  }

  private static int digit(int key, int shift) {
    return key >>> shift & WIDTH - 1;
  }

  /** A child of any node, as if a leaf stood one level further down. */
  private static @Nullable Object child(@Nullable Object node, int digit, int shift) {
    if (node instanceof Object[] children) {
      return children[digit];
    }
    return node instanceof Leaf leaf && digit(leaf.key(), shift) == digit ? leaf : null;
  }

  private static @Nullable Object[] copy(@Nullable Object node, int shift) {
    if (node instanceof Object[] children) {
      return children.clone();
    }
    @Nullable Object[] children = new Object[WIDTH];
    if (node instanceof Leaf leaf) {
      children[digit(leaf.key(), shift)] = leaf;
    }
    return children;
  }

  /** No array holds nothing or a lone leaf, so equal key sets have equal shapes. */
  private static @Nullable Object compact(@Nullable Object[] children) {
    Object only = null;
    for (Object child : children) {
      if (child != null && (only != null || !(child instanceof Leaf))) {
        return children;
      }
      only = child == null ? only : child;
    }
    return only;
  }
}
