package org.purelog.machine.fixpoint;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.MachineOptions;

/**
 * The parameters of a fixpoint.
 *
 * @param context the K of k-CFA, or {@link MachineOptions#ADAPTIVE}
 * @param refinement makes the store that stands before the global one, if any does
 */
public record Variant(int context, @Nullable Function<Solver, Refinement> refinement) {
  static final Variant DEFAULT = new Variant(MachineOptions.ADAPTIVE, null);
}
