package org.purelog.pointsto;

import org.purelog.machine.value.Types;

/** Any primitive of one type. A set holds these as the bits of {@link Types}. */
enum Sort implements Atom {
  UNDEFINED("undefined"),
  NULL("object"),
  FALSE("boolean"),
  TRUE("boolean"),
  NUMBER("number"),
  BIGINT("bigint"),
  SYMBOL("symbol"),
  /** A string that names an {@linkplain Fields#elements element}. */
  NUMERAL("string"),
  STRING("string");

  private static final Sort[] BY_BIT = values();

  /** What {@code typeof} gives. */
  final String type;

  final int bit = 1 << ordinal();

  Sort(String type) {
    this.type = type;
  }

  static Sort lowest(int bits) {
    return BY_BIT[Integer.numberOfTrailingZeros(bits)];
  }

  boolean isNullish() {
    return this == UNDEFINED || this == NULL;
  }
}
