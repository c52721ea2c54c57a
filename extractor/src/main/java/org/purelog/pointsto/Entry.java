package org.purelog.pointsto;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pointers through which calls reach a subroutine, or a built-in that was expanded.
 *
 * @param rests for some positions, all the arguments from there on
 */
record Entry(
    Subroutine subroutine,
    Pointer receiver,
    List<Pointer> parameters,
    List<Rest> rests,
    Pointer newTarget,
    Pointer result) {

  /** The arguments from an index on. */
  record Rest(int from, Pointer values) {}

  @Nullable Pointer rest(int from) {
    for (Rest rest : rests) {
      if (rest.from() == from) {
        return rest.values();
      }
    }
    return null;
  }
}
