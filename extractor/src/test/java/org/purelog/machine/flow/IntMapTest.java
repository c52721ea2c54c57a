package org.purelog.machine.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntMapTest {
  @Test
  void agreesWithPlainMap() {
    Random random = new Random(1);
    IntMap<String> map = IntMap.empty();
    IntMap<String> earlier = map;
    Map<Integer, String> expected = new HashMap<>();
    for (int round = 0; round < 3000; round++) {
      int key = (random.nextInt(80) - 20) << random.nextInt(2) * 27;
      switch (random.nextInt(12)) {
        case 0 -> earlier = map;
        case 1 -> {
          expected.putAll(entries(earlier));
          map = map.merge(earlier, (mine, theirs) -> theirs == null ? mine : theirs);
        }
        case 2 -> {
          expected.keySet().removeIf(each -> each % 7 == key % 7);
          map = map.map((each, value) -> each % 7 == key % 7 ? null : value);
        }
        case 3, 4 -> {
          expected.remove(key);
          map = map.with(key, null);
        }
        default -> {
          expected.put(key, "value " + round);
          map = map.with(key, "value " + round);
        }
      }
      assertEquals(expected, entries(map));
      assertEquals(expected.get(key), map.get(key));
    }
  }

  @Test
  void mergingLooksOnlyAtTheDifferenceAndKeepsIdentity() {
    IntMap<String> base = IntMap.empty();
    for (int key = 0; key < 1000; key++) {
      base = base.with(key, "value " + key);
    }
    IntMap<String> larger = base.with(5000, "more");
    IntMap.Merger<String> union =
        (mine, theirs) -> {
          assertEquals("more", mine == null ? theirs : mine);
          return mine == null ? theirs : mine;
        };
    assertSame(larger, larger.merge(base, union));
    assertSame(larger, base.merge(larger, union));
  }

  private static Map<Integer, String> entries(IntMap<String> map) {
    Map<Integer, String> entries = new HashMap<>();
    map.forEach(entries::put);
    return entries;
  }
}
