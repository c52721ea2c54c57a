package org.purelog.machine.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.machine.Limits;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;
import org.purelog.primitive.Conversions;

/**
 * How a copy such as {@code a["_" + k] = b[k]} makes the key that it stores under.
 *
 * @param key the register of the key that it loads under
 */
record Affix(int key, String prefix, String suffix) {

  /** The keys that are made from some; null if they are not known one by one. */
  Key @Nullable [] apply(Value keys) {
    List<Constant> names = keys.hasObjects() ? null : keys.enumerate();
    if (names == null || names.size() > Limits.NAMES) {
      return null;
    }
    Key[] made = new Key[names.size()];
    for (int index = 0; index < made.length; index++) {
      if (names.get(index) instanceof Constant.WellKnown) {
        return null;
      }
      String name = prefix + Conversions.toText(names.get(index)) + suffix;
      if (name.length() > Limits.LONGEST_NAME) {
        return null;
      }
      made[index] = Key.of(name);
    }
    return made;
  }

  /** The key from which one of {@link #apply}'s was made. */
  Key strip(Key made) {
    String name = made.name();
    return Key.of(name.substring(prefix.length(), name.length() - suffix.length()));
  }
}
