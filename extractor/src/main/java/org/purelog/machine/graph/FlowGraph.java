package org.purelog.machine.graph;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.passes.Passes;
import org.purelog.machine.semantics.Store;
import org.purelog.source.Diagnostic;

/**
 * A finished fixpoint.
 *
 * @param contexts all of them, by id, with those that no call leads to any more
 * @param client the context that stands for a library's client, and makes its calls
 * @param foreign the same for unknown code
 * @param exposure the first state that hands anything to the client
 * @param heap holds all that each object has ever held
 * @param beyond what has escaped
 * @param replay gives a store in which the steps of the graph can be taken again
 */
public record FlowGraph(
    List<? extends Context> contexts,
    Context root,
    Context client,
    Context foreign,
    @Nullable State exposure,
    Heap heap,
    Store.Beyond beyond,
    Replay replay,
    List<Diagnostic> diagnostics) {

  /** The refined form of code, which is the one that ran if it did. */
  public UnaryOperator<Code> forms() {
    Map<Code, Code> forms = new IdentityHashMap<>();
    for (Context context : contexts) {
      forms.put(context.body.source(), context.body.code());
    }
    return code -> forms.computeIfAbsent(code, Passes::refine);
  }

  /** Whether a call of one of some functions, or of a callee, has lost track of objects. */
  public boolean absorbsIn(Set<Code> functions) {
    Deque<Context> pending = new ArrayDeque<>();
    BitSet seen = new BitSet();
    for (Context context : contexts) {
      if (functions.contains(context.body.source())
          && context.callers.stream().anyMatch(edge -> !edge.superseded)) {
        seen.set(context.id);
        pending.add(context);
      }
    }
    while (!pending.isEmpty()) {
      Context context = pending.poll();
      if (context.hasAbsorbed()) {
        return true;
      }
      for (Edge edge : context.calls) {
        if (!edge.superseded && !edge.callee.isOutside() && !seen.get(edge.callee.id)) {
          seen.set(edge.callee.id);
          pending.add(edge.callee);
        }
      }
    }
    return false;
  }

  /** A label in a context. */
  public record State(Context context, int label) {}

  /** Makes a store that never changes, and that holds all that the machine's ever did. */
  public interface Replay {
    Store at(Cursor cursor);
  }
}
