package org.purelog.machine.flow;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import org.purelog.machine.value.Key;

/** Numbers the keys of one run. */
final class Keys {
  /** Their numbers are their positions here. */
  static final Key[] WILDCARDS = {Key.ANY_NUMERAL, Key.ANY_STRING, Key.ANY_SYMBOL};

  private final Object2IntMap<Key> numbers = new Object2IntOpenHashMap<>();

  Keys() {
    for (Key wildcard : WILDCARDS) {
      number(wildcard);
    }
  }

  int number(Key key) {
    return numbers.computeIfAbsent(key, (Object added) -> numbers.size());
  }
}
