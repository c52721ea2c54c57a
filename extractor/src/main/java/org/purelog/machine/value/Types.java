package org.purelog.machine.value;

import org.purelog.js0.Constant;

/** Sets of primitive types, as bits. */
public final class Types {
  public static final int UNDEFINED = 1;
  public static final int NULL = 1 << 1;
  public static final int FALSE = 1 << 2;
  public static final int TRUE = 1 << 3;
  public static final int NUMBER = 1 << 4;
  public static final int BIGINT = 1 << 5;
  public static final int SYMBOL = 1 << 6;

  /** The strings that numbers convert to: as keys, they name no method. */
  public static final int NUMERAL = 1 << 7;

  /** All strings. */
  public static final int STRING = NUMERAL | 1 << 8;

  public static final int NULLISH = UNDEFINED | NULL;
  public static final int BOOLEAN = FALSE | TRUE;

  /** The types whose values a set may hold one by one, as constants. */
  public static final int MANY_VALUED = NUMBER | BIGINT | SYMBOL | STRING;

  public static final int ALL = NULLISH | BOOLEAN | NUMBER | BIGINT | SYMBOL | STRING;

  private Types() {}

  /** The bits that a set needs in order to hold a primitive. */
  public static int of(Constant constant) {
    return switch (constant) {
      case Constant.Num number -> NUMBER;
      case Constant.Str text -> STRING;
      case Constant.Keyword keyword -> 1 << keyword.ordinal();
      case Constant.Big big -> BIGINT;
      case Constant.WellKnown symbol -> SYMBOL;
      case Constant.Builtin builtin -> throw new IllegalArgumentException(builtin.id());
    };
  }

  /** The types that names joined by {@code |} denote, as {@code typeof} spells them. */
  public static int parse(String names) {
    int types = 0;
    for (int from = 0; from < names.length(); ) {
      int bar = names.indexOf('|', from);
      int to = bar < 0 ? names.length() : bar;
      types |= named(names.substring(from, to));
      from = to + 1;
    }
    return types;
  }

  private static int named(String name) {
    return switch (name) {
      case "undefined" -> UNDEFINED;
      case "null", "object" -> NULL;
      case "boolean" -> BOOLEAN;
      case "number" -> NUMBER;
      case "bigint" -> BIGINT;
      case "symbol" -> SYMBOL;
      case "string" -> STRING;
      case "numeral" -> NUMERAL;
      default -> 0;
    };
  }
}
