package org.purelog.machine.fixpoint;

import org.purelog.machine.graph.Body;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/**
 * A call of one function from one state, or a part of such a call, that is in need of a context.
 *
 * @param shape tells apart the parts into which {@link ValuePartitioning} has split the call
 * @param named whether the part defines the method of one name
 */
record Call(
    SolverContext caller,
    int label,
    Address function,
    Body body,
    Invocation invocation,
    int shape,
    boolean named) {
  Call(SolverContext caller, int label, Address function, Body body, Invocation invocation) {
    this(caller, label, function, body, invocation, 0, false);
  }

  /** The same part, with other values. */
  Call with(Invocation values) {
    return new Call(caller, label, function, body, values, shape, named);
  }

  /** A part of the call. */
  Call part(Invocation values, int partShape) {
    return new Call(caller, label, function, body, values, partShape, named);
  }

  /** The same part, as the definition of one name. */
  Call asDefinition() {
    return new Call(caller, label, function, body, invocation, shape, true);
  }

  Vagueness vagueness() {
    return Vagueness.of(invocation);
  }

  boolean constructs() {
    return invocation.constructs();
  }

  Value argument(int index) {
    return invocation.arguments().get(index).value();
  }
}
