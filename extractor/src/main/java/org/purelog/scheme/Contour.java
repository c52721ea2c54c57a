package org.purelog.scheme;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The top level, the body of a procedure, or that of a loop. Nothing in it is bound twice in one
 * pass, so all its captured variables share one scope of JS0, however deeply its lets are nested.
 */
final class Contour {
  /** Null for the top level, whose captured variables are static. */
  final @Nullable Contour parent;

  /** The procedure or top level that it is, or is a loop of. */
  final Contour procedure;

  final int depth;

  /** Those of its variables that another procedure uses. */
  final List<Identifier> captured = new ArrayList<>();

  /** For a procedure, the depth of the outermost scope that it, or a procedure in it, uses. */
  int reach;

  Contour(@Nullable Contour parent, boolean loop) {
    this.parent = parent;
    this.procedure = loop && parent != null ? parent.procedure : this;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.reach = depth;
  }

  /** Whether entering it makes a scope. */
  boolean hasScope() {
    return parent != null && !captured.isEmpty();
  }

  /** Notes that code directly in this contour uses a variable. */
  void use(Identifier variable) {
    Contour home = variable.contour;
    if (home.procedure == procedure) {
      return;
    }
    variable.capture();
    for (Contour inner = this; home.parent != null && inner != home && inner != null; ) {
      inner.reach = Math.min(inner.reach, home.depth);
      inner = inner.parent;
    }
  }
}
