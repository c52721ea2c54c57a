package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Variable;

/** A variable, in all the scopes that have it. */
final class VariableCell {
  final Variable variable;
  final Pointer value;

  /** The subroutine whose calls make it; a static variable has none. */
  final @Nullable Subroutine owner;

  /** Whether something changes it after its initialisation. */
  boolean assigned;

  /** Whether unknown code can assign it. */
  boolean escaped;

  /** Whether a function other than its owner stores in it. */
  boolean storedElsewhere;

  /** What its owner stores in it. */
  final List<Pointer> stored = new ArrayList<>(1);

  VariableCell(Variable variable, Pointer value, @Nullable Subroutine owner) {
    this.variable = variable;
    this.value = value;
    this.owner = owner;
  }
}
