package org.purelog.machine.semantics;

import org.jspecify.annotations.Nullable;
import org.purelog.machine.value.Value;
import org.purelog.machine.value.Widening;

/**
 * All that a call starts with.
 *
 * @param newTarget {@code undefined} for a plain call, and only objects under {@code new}
 * @param answer if not null, what the calling instruction gives in place of the call's result
 */
public record Invocation(
    Sourced callee,
    Sourced receiver,
    Arguments arguments,
    Value newTarget,
    @Nullable Value answer) {

  public static Invocation call(Sourced callee, Sourced receiver, Arguments arguments) {
    return new Invocation(callee, receiver, arguments, Value.UNDEFINED, null);
  }

  public static Invocation construct(Sourced callee, Arguments arguments, Value newTarget) {
    return new Invocation(callee, Sourced.UNDEFINED, arguments, newTarget.objects(), null);
  }

  /** The call with a part of its receiver (index -1) or of one argument in place of the whole. */
  public Invocation with(int index, Value part) {
    return index < 0
        ? new Invocation(callee, receiver.part(part), arguments, newTarget, answer)
        : new Invocation(callee, receiver, arguments.with(index, part), newTarget, answer);
  }

  public boolean constructs() {
    return newTarget != Value.UNDEFINED;
  }

  /** The union, whose sources mean nothing; this very invocation if the other adds nothing. */
  public Invocation join(Invocation other, Widening widening) {
    Sourced callees = callee.part(widening.join(callee.value(), other.callee.value()));
    Sourced receivers = receiver.part(widening.join(receiver.value(), other.receiver.value()));
    Arguments all = arguments.join(other.arguments, widening);
    Value targets = widening.join(newTarget, other.newTarget);
    boolean same =
        callees == callee && receivers == receiver && all == arguments && targets == newTarget;
    return same ? this : new Invocation(callees, receivers, all, targets, answer);
  }
}
