package org.purelog.pointsto;

import org.jspecify.annotations.Nullable;

/**
 * Where a statement stands.
 *
 * @param label the instruction of the subroutine's own code that it is, or was expanded for
 * @param within the code that it comes from, unless the analysis made it up
 */
record Point(Subroutine subroutine, int label, @Nullable Expansion within) {
  /** The start of a subroutine that has no code. */
  static Point of(Subroutine subroutine) {
    return new Point(subroutine, 0, null);
  }

  /** A place that gets no summary: in outside code, or on an empty stack. */
  static Point outside() {
    return of(new Subroutine(Subroutine.UNLISTED, "outside code", null));
  }

  void add(Statement statement) {
    subroutine.statements.add(statement);
  }
}
