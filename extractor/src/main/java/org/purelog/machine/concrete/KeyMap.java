package org.purelog.machine.concrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.value.Key;

/** A map from keys that keeps their order, and keeps the indices of a dense array in an array. */
final class KeyMap<T> {
  private static final Object[] NO_ELEMENTS = {};

  /** An index this far past the last element still extends the array. */
  private static final int GAP = 1024;

  private @Nullable Object[] elements = NO_ELEMENTS;
  private @Nullable Map<Key, T> others;

  @SuppressWarnings("unchecked")
  @Nullable T get(Key key) {
    if (isDense(key) && elements[(int) key.index()] != null) {
      return (T) elements[(int) key.index()];
    }
    return others == null ? null : others.get(key);
  }

  void put(Key key, T value) {
    if (key.kind() == Key.Kind.INDEX && key.index() < (long) elements.length + GAP) {
      int index = (int) key.index();
      if (index >= elements.length) {
        elements = Arrays.copyOf(elements, Math.max(index + 4, elements.length * 2));
      }
      if (elements[index] == null && others != null) {
        others.remove(key);
      }
      elements[index] = value;
      return;
    }
    if (others == null) {
      others = new LinkedHashMap<>(4);
    }
    others.put(key, value);
  }

  void remove(Key key) {
    if (isDense(key)) {
      elements[(int) key.index()] = null;
    }
    if (others != null) {
      others.remove(key);
    }
  }

  /** The keys, of which those that are no index are in the order of their insertion. */
  List<Key> keys() {
    List<Key> keys = new ArrayList<>();
    for (int index = 0; index < elements.length; index++) {
      if (elements[index] != null) {
        keys.add(Key.index(index));
      }
    }
    if (others != null) {
      keys.addAll(others.keySet());
    }
    return keys;
  }

  private boolean isDense(Key key) {
    return key.kind() == Key.Kind.INDEX && key.index() < elements.length;
  }
}
