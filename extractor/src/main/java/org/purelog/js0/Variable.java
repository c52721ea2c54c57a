package org.purelog.js0;

import org.purelog.source.Position;

/**
 * A variable that lives in the store, because a closure, another module, {@code with} or {@code
 * eval} can reach it. Variables are compared by identity.
 */
public final class Variable {
  private final String name;
  private final Position position;
  private final boolean startsUndefined;
  private final boolean constant;

  /**
   * Declares a variable.
   *
   * @param startsUndefined whether it holds {@code undefined} from the start, as a {@code var}
   *     does; any other throws a ReferenceError when used before its initialising store
   * @param constant whether no store but the initialising one can succeed, even from {@code eval}
   */
  public Variable(String name, Position position, boolean startsUndefined, boolean constant) {
    this.name = name;
    this.position = position;
    this.startsUndefined = startsUndefined;
    this.constant = constant;
  }

  public String name() {
    return name;
  }

  public Position position() {
    return position;
  }

  public boolean startsUndefined() {
    return startsUndefined;
  }

  public boolean constant() {
    return constant;
  }

  @Override
  public String toString() {
    return name;
  }
}
