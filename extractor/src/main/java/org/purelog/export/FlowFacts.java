package org.purelog.export;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Source;
import org.purelog.machine.semantics.Sourced;

/** Exports {@code schema/flow.dl}: the part of the value flow that leads to the nodes asked for. */
final class FlowFacts {
  // The roots that are no argument of known position, as roots.dl names them.
  private static final int RECEIVER_ROOT = 0;
  private static final int CLOSURE_ROOT = -1;
  private static final int REST_ROOT = 1_000_000;

  private final Facts facts;
  private final Recording recording;
  private final ValueFlow flow;
  private final Timeline timeline;
  private final Map<Edge, Integer> calls;
  private final Relation copies;
  private final Relation loads;
  private final Relation stores;
  private final Relation sightings;
  private final Relation exits;
  private final Relation entries;
  private final Relation arguments;
  private final Relation allocations;
  private final Relation scopes;
  private final Int2ObjectMap<List<Recording.Store>> storesByPlace = new Int2ObjectOpenHashMap<>();
  private final Places.Index storePlaces;
  private final BitSet wanted = new BitSet();
  private final BitSet loaded = new BitSet();
  private final IntList pending = new IntArrayList();

  FlowFacts(Facts facts, Recording recording, Timeline timeline, Map<Edge, Integer> calls) {
    this.facts = facts;
    this.recording = recording;
    this.flow = recording.flow;
    this.timeline = timeline;
    this.calls = calls;
    copies = facts.create("copy", "into", "from");
    loads = facts.create("load", "into", "base", "place");
    stores = facts.create("store", "context", "from", "base", "place");
    sightings = facts.create("sees", "loaded", "stored");
    exits = facts.create("call_result", "call", "into", "from");
    entries = facts.create("entry_node", "context", "root", "node");
    arguments = facts.create("argument", "call", "root", "node");
    allocations = facts.create("allocation_node", "node", "kind:symbol");
    scopes = facts.create("unique_scope", "into", "from", "born", "turn");
    BitSet stored = new BitSet();
    for (Recording.Store store : recording.stores) {
      stored.set(store.place());
      storesByPlace.computeIfAbsent(store.place(), (int place) -> new ArrayList<>(1)).add(store);
    }
    storePlaces = recording.places.new Index(stored);
  }

  /** Asks for a node; gives the number under which it is exported. */
  int want(int node) {
    int representative = flow.representative(node);
    if (!wanted.get(representative)) {
      wanted.set(representative);
      pending.add(representative);
    }
    return representative;
  }

  /** Asks for all that is stored in the properties of some names. */
  void wantStores(Set<String> names) {
    for (Recording.Store store : names.isEmpty() ? List.<Recording.Store>of() : recording.stores) {
      if (names.contains(recording.places.get(store.place()).key().name())) {
        exportStores(store.place());
      }
    }
  }

  /** Exports all that feeds the nodes asked for so far. */
  void export() {
    while (!pending.isEmpty()) {
      int node = pending.removeInt(pending.size() - 1);
      for (ValueFlow.Feed feed : flow.feeds(node)) {
        export(node, feed);
      }
    }
    Relation awaiting = facts.create("only_awaits", "context");
    for (Context context : timeline.live()) {
      if (context.body.isResumable() && startsItself(context.body.code())) {
        awaiting.add(context.id);
      }
    }
  }

  /** An async function runs its own coroutine at once, where a generator waits for its consumer. */
  private static boolean startsItself(Code code) {
    for (Code.Line line : code.lines()) {
      if (line.instruction() instanceof Instruction.Primitive primitive
          && primitive.intrinsic() == Intrinsic.RESUME) {
        return true;
      }
    }
    return false;
  }

  private void export(int node, ValueFlow.Feed feed) {
    switch (feed) {
      case ValueFlow.Copy copy -> copies.add(node, want(copy.from()));
      case ValueFlow.Allocation allocation ->
          allocations.add(node, facts.symbol(allocation.kind()));
      case ValueFlow.Unique scope ->
          scopes.add(node, want(scope.from()), scope.born(), scope.turn());
      case ValueFlow.Entry entry -> exportEntry(node, entry.context(), entry.source());
      case ValueFlow.Load load -> exportLoad(node, want(load.base()), load.place());
      case ValueFlow.Exit exit ->
          exits.add(calls.getOrDefault(exit.edge(), 0), node, want(exit.from()));
    }
  }

  private void exportLoad(int node, int base, int place) {
    loads.add(node, base, place);
    if (base == ValueFlow.STATIC || loaded.get(place)) {
      return;
    }
    loaded.set(place);
    for (int stored : storePlaces.overlapping(place)) {
      if (!recording.places.get(stored).spared().contains(recording.places.get(place).key())) {
        sightings.add(place, stored);
        exportStores(stored);
      }
    }
  }

  private void exportStores(int place) {
    List<Recording.Store> all = storesByPlace.remove(place);
    for (Recording.Store store : all == null ? List.<Recording.Store>of() : all) {
      stores.add(store.context().id, want(store.value()), want(store.base()), place);
    }
  }

  private void exportEntry(int node, Context context, int source) {
    int index = Source.argumentIndex(source);
    int root =
        index >= 0
            ? index + 1
            : source == Source.RECEIVER
                ? RECEIVER_ROOT
                : source == Source.CALLEE ? CLOSURE_ROOT : REST_ROOT;
    entries.add(context.id, root, node);
    for (Edge edge : context.callers) {
      if (timeline.isLive(edge.caller)) {
        Sourced passed = passed(edge.invocation, source);
        int from =
            passed.value().hasObjects()
                ? flow.node(edge.caller, edge.label, passed.source())
                : ValueFlow.NEW;
        arguments.add(calls.getOrDefault(edge, 0), root, want(from));
      }
    }
  }

  private static Sourced passed(Invocation invocation, int source) {
    int index = Source.argumentIndex(source);
    if (index >= 0) {
      return invocation.arguments().get(index);
    }
    return source == Source.RECEIVER
        ? invocation.receiver()
        : source == Source.CALLEE ? invocation.callee() : invocation.arguments().further();
  }
}
