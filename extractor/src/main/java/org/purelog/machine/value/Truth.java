package org.purelog.machine.value;

import org.purelog.js0.Constant;
import org.purelog.primitive.Conversions;

/** The truthiness of sets of values. */
public final class Truth {
  private static final int FALSY = Types.NULLISH | Types.FALSE;
  private static final Value EMPTY_STRING = Value.of("");

  private static final Value FALSY_NUMBERS =
      Value.number(0).join(Value.number(-0.0)).join(Value.number(Double.NaN));

  private Truth() {}

  public static boolean mayHold(Value value) {
    return value.hasObjects() || (value.types() & ~FALSY) != 0 || anyIs(value, true);
  }

  public static boolean mayFail(Value value) {
    int neverFalsy = Types.TRUE | Types.SYMBOL | Types.NUMERAL;
    return (value.types() & ~neverFalsy) != 0 || anyIs(value, false);
  }

  private static boolean anyIs(Value value, boolean truth) {
    for (Constant constant : value.constants()) {
      if (Conversions.toBoolean(constant) == truth) {
        return true;
      }
    }
    return false;
  }

  /** The part of a value that may be truthy, or falsy. */
  public static Value part(Value value, boolean truthy) {
    if (truthy) {
      return value.without(FALSY).filterConstants(Conversions::toBoolean);
    }
    Value falsy =
        value
            .primitives()
            .without(Types.TRUE | Types.SYMBOL)
            .filterConstants(constant -> !Conversions.toBoolean(constant));
    int whole = falsy.types();
    return falsy
        .without(whole & (Types.STRING | Types.NUMBER))
        .join((whole & Types.STRING) == Types.STRING ? EMPTY_STRING : Value.NONE)
        .join((whole & Types.NUMBER) != 0 ? FALSY_NUMBERS : Value.NONE);
  }
}
