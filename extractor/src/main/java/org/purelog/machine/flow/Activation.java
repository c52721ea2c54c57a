package org.purelog.machine.flow;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Readers;

/** The states of one context. */
final class Activation {
  /** The union of the states that cross one boundary of a call, and those who wait for them. */
  static final class Gate extends Readers {
    @Nullable State state;
  }

  /** Code that is entered and left: a call, or its coroutine from a resumption to a suspension. */
  static final class Stretch {
    final Gate completed = new Gate();
    final Gate thrown = new Gate();

    /** Whether a handler may wait for what it throws. If none does, that state is not kept. */
    boolean guarded;
  }

  final Context context;
  final Liveness liveness;
  final @Nullable State[] states;
  final Stretch call = new Stretch();
  final Stretch coroutine = new Stretch();
  final Gate resumed = new Gate();

  /** The labels whose calls may find the stack full. */
  final BitSet overflowing = new BitSet(0);

  Activation(Context context, Liveness liveness) {
    this.context = context;
    this.liveness = liveness;
    states = new State[context.body.code().size()];
  }

  Stretch stretch(int label) {
    return label >= context.body.coroutineStart() ? coroutine : call;
  }
}
