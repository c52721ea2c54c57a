package org.purelog.machine.fixpoint;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.Limits;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Correlations;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.graph.KeyedLoop;
import org.purelog.machine.graph.Readers;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/** A context, with what the fixpoint keeps for it while it runs. */
final class SolverContext extends Context {

  /** The labels whose inputs have changed since they last ran. */
  final BitSet dirty = new BitSet();

  /** How many models stand between it and the program's own code; 0 for that code. */
  int modelDepth;

  /** Whether callers join their arguments into it, whatever those are. */
  boolean merged;

  /** The shape of the call that first entered it. */
  int shape;

  /** Under what the policy has filed it. */
  @Nullable Object key;

  /** Whether its result narrows the argument of some caller. */
  boolean guards;

  /** Whether it stands for the calls or the rounds of a loop that define what has one name. */
  boolean named;

  boolean queued;
  boolean stacked;

  /** In a context that runs once, the states of lower rank lie in the past. */
  int pastRank;

  boolean past;

  /** Is charged for its states. A model's context has the account of its caller. */
  @Nullable FunctionAccount account;

  /** The work spent on it. */
  long total;

  /** The part of that since it was last found to be hot. */
  long work;

  /** Whether it has cost so much that its calls had better share a context with others. */
  boolean hot;

  /** Whether it is the one context of its code in a run that has spent its whole budget. */
  boolean last;

  /** What its calls have in common; null if no coarser context could take them. */
  @Nullable Tier tier;

  /** The latest survey of {@link Dormancy} that found that a run could be in it. */
  int awakeIn = -1;

  /** The contexts whose coroutines it resumes. */
  @Nullable Set<SolverContext> resumed;

  /** The label of its latest strong update, which must not run again as a weak one. */
  int strongLabel = Body.NONE;

  /** Its writes that have waited for their turn and had it. */
  @Nullable BitSet released;

  @Nullable Coroutine coroutine;
  private @Nullable Long2ObjectMap<Edge> edges;
  private int swept;

  /** What a call's coroutine hands to and throws at its resumers. */
  static final class Coroutine extends Readers {
    Value handed = Value.NONE;
    Value thrown = Value.NONE;
  }

  SolverContext(
      int id,
      Body body,
      Invocation entry,
      boolean once,
      @Nullable SolverContext parent,
      int parentLabel) {
    super(id, body, entry, once, parent, parentLabel, null);
    modelDepth = body.isModel() ? (parent == null ? 0 : parent.modelDepth) + 1 : 0;
  }

  /** Adds an iteration to a context. */
  SolverContext(int id, SolverContext host, KeyedLoop loop) {
    super(id, host.body, host.entry, false, host, loop.start(), loop);
    account = host.account;
    guards = host.guards;
    modelDepth = host.modelDepth;
    host.iterations.add(this);
  }

  @Override
  public SolverContext host() {
    return (SolverContext) super.host();
  }

  /**
   * Takes the next label to run. At first that is the earliest dirty one. A long body, and one that
   * is running again, is swept to its end, or each change would run all that follows it again.
   */
  int takeDirty() {
    int ahead =
        total > body.code().size() || body.code().size() > Limits.LONG_BODY
            ? dirty.nextSetBit(swept)
            : -1;
    int due = ahead >= 0 ? ahead : dirty.nextSetBit(0);
    dirty.clear(due);
    swept = due + 1;
    return due;
  }

  @Nullable SolverContext above() {
    return (SolverContext) parent;
  }

  Correlations.@Nullable KeyedCall keyedCall(int label) {
    return body.correlations().keyedCall(label);
  }

  Coroutine coroutine() {
    coroutine = coroutine == null ? new Coroutine() : coroutine;
    return coroutine;
  }

  /** One number for a state of this context. */
  long state(int label) {
    return (long) id << Integer.SIZE | label;
  }

  /** The latest edge from a label to a function; the others are its siblings. */
  @Nullable Edge edge(int label, Address function) {
    return edges == null ? null : edges.get(edgeKey(label, function));
  }

  /** Adds an edge, which takes the place of an earlier one with its sources if there is one. */
  void addEdge(Address function, Edge edge, @Nullable Edge earlier) {
    edges = edges == null ? new Long2ObjectOpenHashMap<>(2) : edges;
    edge.sibling = edges.put(edgeKey(edge.label, function), edge);
    host().calls.add(edge);
    for (Edge each = edge; earlier != null && each != null; each = each.sibling) {
      each.sibling = each.sibling == earlier ? earlier.sibling : each.sibling;
    }
  }

  private static long edgeKey(int label, Address function) {
    return (long) label << Integer.SIZE | function.id();
  }
}
