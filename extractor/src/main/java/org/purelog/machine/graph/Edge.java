package org.purelog.machine.graph;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.Invocation;

/** A call from a state to a context. */
public final class Edge {
  public final Context caller;

  /** The caller, or the iteration of it that makes the call. */
  public final Context from;

  public final int label;
  public final Context callee;

  /** All that the state has passed, with the sources that it came from. */
  public Invocation invocation;

  /** The number of strong updates that were made before the edge was. */
  public final int epoch;

  /** Tells apart the cases into which the state's call was split. */
  public int shape;

  /** Whether another edge covers all that this one did. */
  public boolean superseded;

  /** Whether another edge covers all that this one would do from now on. */
  public boolean closed;

  /** Another edge of the same state to the same function, with other sources. */
  public @Nullable Edge sibling;

  public Edge(Context from, int label, Context callee, Invocation invocation, int epoch) {
    this.caller = from.host();
    this.from = from;
    this.label = label;
    this.callee = callee;
    this.invocation = invocation;
    this.epoch = epoch;
  }

  /** Whether a call differs from this one in its values alone. */
  public boolean matches(Invocation other) {
    return haveSameSources(invocation, other);
  }

  /** Whether two calls differ in their values alone. */
  public static boolean haveSameSources(Invocation invocation, Invocation other) {
    Arguments mine = invocation.arguments();
    Arguments theirs = other.arguments();
    boolean same =
        invocation.constructs() == other.constructs()
            && Objects.equals(invocation.answer(), other.answer())
            && invocation.callee().source() == other.callee().source()
            && invocation.receiver().source() == other.receiver().source()
            && mine.further().source() == theirs.further().source()
            && mine.size() == theirs.size();
    for (int index = 0; same && index < mine.size(); index++) {
      same = mine.get(index).source() == theirs.get(index).source();
    }
    return same;
  }
}
