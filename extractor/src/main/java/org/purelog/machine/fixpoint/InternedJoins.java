package org.purelog.machine.fixpoint;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;
import org.purelog.machine.value.Widening;

/**
 * Interns the large values that a widening gives, and remembers its latest joins. The same few
 * large values reach thousands of registers, so most of their joins are then one comparison.
 */
final class InternedJoins implements Widening {
  private static final int SLOT_BITS = 15;

  /** Joining fewer addresses than this is no slower than looking the result up. */
  private static final int FEWEST_ADDRESSES = 8;

  /** The golden ratio as a fraction of 2^32, which spreads similar hashes over the slots. */
  private static final int SPREAD = 0x9E3779B9;

  private final Widening widening;
  private final Map<Value, Value> interned = new HashMap<>();

  /** Each slot has the two operands and the result of a join. */
  private final @Nullable Value[] slots = new Value[3 << SLOT_BITS];

  private long scanned;

  InternedJoins(Widening widening) {
    this.widening = widening;
  }

  /** How many addresses the joins have gone through: a measure of the work done. */
  long scanned() {
    return scanned;
  }

  @Override
  public Value join(Value held, Value arriving) {
    if (held == arriving || arriving.isEmpty()) {
      return held;
    }
    int size = held.addresses().length + arriving.addresses().length;
    if (size < FEWEST_ADDRESSES || !arriving.hasObjects()) {
      return widening.join(held, arriving);
    }
    int slot = 3 * ((sketch(held) * SPREAD + sketch(arriving)) * SPREAD >>> -SLOT_BITS);
    Value result = slots[slot + 2];
    if (result == null || slots[slot] != held || slots[slot + 1] != arriving) {
      scanned += size;
      result = widening.join(held, arriving);
      if (result != held) {
        result = Objects.requireNonNullElse(interned.putIfAbsent(result, result), result);
      }
      slots[slot] = held;
      slots[slot + 1] = arriving;
      slots[slot + 2] = result;
    }
    return result;
  }

  /** A hash that takes constant time. */
  private static int sketch(Value value) {
    Address[] all = value.addresses();
    int hash = (value.types() * 31 + value.constants().length) * 31 + all.length;
    return all.length == 0
        ? hash
        : ((hash * 31 + all[0].id()) * 31 + all[all.length / 2].id()) * 31
            + all[all.length - 1].id();
  }
}
