package org.purelog.machine.value;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant.WellKnown;

/**
 * The symbols and private names that a program makes. Each is a constant whose name no well-known
 * symbol has: a mark, a number, and after a colon the description.
 */
public final class Symbols {
  private static final char SYMBOL = '@';
  private static final char PRIVATE = '#';
  private static final char MANY = '*';

  private Symbols() {}

  /**
   * Makes a symbol.
   *
   * @param unique whether it stands for at most one symbol in any run
   */
  public static WellKnown create(
      int id, boolean isPrivate, boolean unique, @Nullable String description) {
    StringBuilder name = new StringBuilder().append(isPrivate ? PRIVATE : SYMBOL);
    if (!unique) {
      name.append(MANY);
    }
    name.append(id);
    if (description != null) {
      name.append(':').append(description);
    }
    return new WellKnown(name.toString());
  }

  public static boolean isPrivate(WellKnown symbol) {
    return symbol.name().charAt(0) == PRIVATE;
  }

  public static boolean isUnique(WellKnown symbol) {
    return symbol.name().charAt(1) != MANY;
  }

  public static boolean isCreated(WellKnown symbol) {
    return symbol.name().charAt(0) == SYMBOL || isPrivate(symbol);
  }

  public static @Nullable String description(WellKnown symbol) {
    if (!isCreated(symbol)) {
      return "Symbol." + symbol.name();
    }
    int colon = symbol.name().indexOf(':');
    return colon < 0 ? null : symbol.name().substring(colon + 1);
  }
}
