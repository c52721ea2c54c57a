package org.purelog.scheme;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.Variable;
import org.purelog.source.Position;

/** One binding of a name. What is known of it is complete once the program has been expanded. */
final class Identifier {
  final String name;
  final Position position;
  final Contour contour;

  /** Whether any expression that was expanded so far refers to it. */
  boolean used;

  /** Whether it gets a value other than its first. */
  boolean assigned;

  private boolean captured;
  private @Nullable Variable variable;

  Identifier(String name, Position position, Contour contour) {
    this.name = name;
    this.position = position;
    this.contour = contour;
  }

  /** Gives it a place in the store, because other code than its own procedure reaches it. */
  void capture() {
    if (!captured) {
      captured = true;
      contour.captured.add(this);
    }
  }

  boolean isCaptured() {
    return captured;
  }

  /** Its place in the store, if it is captured. */
  Variable variable() {
    if (variable == null) {
      variable = new Variable(name, position, false, !assigned);
    }
    return variable;
  }
}
