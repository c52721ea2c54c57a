package org.purelog.machine.graph;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
 * @param objects all addresses, by id
 * @param heap holds all that each object has ever held
 * @param escapes what has escaped
 * @param replay gives a store in which the steps of the graph can be taken again
 * @param overflows one for each group
 */
public record FlowGraph(
    List<? extends Context> contexts,
    Context root,
    Context client,
    Context foreign,
    @Nullable State exposure,
    List<HeapObject> objects,
    Heap heap,
    Store.EscapeState escapes,
    Replay replay,
    List<Overflow> overflows,
    List<Diagnostic> diagnostics) {

  /** The refined form of code, which is the one that ran if it did. */
  public UnaryOperator<Code> forms() {
    Map<Code, Code> forms = new IdentityHashMap<>();
    for (Context context : contexts) {
      forms.put(context.body.source(), context.body.code());
    }
    return code -> forms.computeIfAbsent(code, Passes::refine);
  }

  /** The state whose step first made a value saturate to a group. */
  public record Overflow(HeapObject group, Context context, int label) {
    /** The group's extent, as a word. */
    public String extent() {
      return Objects.requireNonNull(group.group).extent.name().toLowerCase(Locale.ROOT);
    }
  }

  /** A label in a context. */
  public record State(Context context, int label) {}

  /** Makes a store that never changes, and that holds all that the machine's ever did. */
  public interface Replay {
    Store at(Cursor cursor);
  }
}
