package org.purelog.export;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Operand;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.semantics.Source;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/** How objects move: a node for each register and the like in each context, and what feeds it. */
final class ValueFlow {
  /** The node of built-ins, static variables, prototypes and what outside code gives. */
  static final int STATIC = 0;

  /** The node of what an instruction has just made. */
  static final int NEW = 1;

  /** The rules keep this node for a value whose origin they are told to ignore. */
  static final int RESERVED = 2;

  /** One way in which a node gets objects. */
  sealed interface Feed {}

  record Copy(int from) implements Feed {}

  record Load(int base, int place) implements Feed {}

  /** What a callee returns or throws. */
  record Exit(Edge edge, int from) implements Feed {}

  /** Something that the call starts with, by its {@link Source}. */
  record Entry(Context context, int source) implements Feed {}

  /** An allocation of an "object", a "closure" or a "scope". */
  record Allocation(String kind) implements Feed {}

  /** A scope of which there is only one, made at a moment. */
  record Unique(int born, int turn, int from) implements Feed {}

  private final List<List<Feed>> feeds = new ArrayList<>();
  private final List<@Nullable Int2IntMap> byContext = new ArrayList<>();
  private final Long2IntMap scratch = new Long2IntOpenHashMap();

  /**
   * The nodes that need no feed. Any other that has none is exported as it is, and counts as old.
   */
  private final BitSet selfContained = new BitSet();

  ValueFlow() {
    for (int node = 0; node <= RESERVED; node++) {
      create();
    }
  }

  int create() {
    feeds.add(List.of());
    return feeds.size() - 1;
  }

  int size() {
    return feeds.size();
  }

  List<Feed> feeds(int node) {
    return feeds.get(node);
  }

  void feed(int node, Feed feed) {
    List<Feed> known = feeds.get(node);
    if (node <= RESERVED
        || (!(feed instanceof Exit) && known.size() < 16 && known.contains(feed))) {
      return;
    } else if (known.isEmpty()) {
      known = new ArrayList<>(1);
      feeds.set(node, known);
    }
    known.add(feed);
  }

  /** Notes that a node gets what its instruction has just made. */
  void feedNew(int node) {
    selfContained.set(node);
  }

  boolean hasSource(int node) {
    return selfContained.get(node) || !feeds(node).isEmpty();
  }

  /** The node of a source at a state. */
  int node(Context context, int label, int source) {
    if (source == Source.NEW) {
      return NEW;
    } else if (Source.isStatic(source)) {
      return STATIC;
    } else if (source == Source.RESULT) {
      return node(context, label, context.body.target(label));
    } else if (source == Source.CONSTRUCTED) {
      return node(context, label, context.body.thisRegister());
    } else if (source == Source.THROWN && context.body.code().handler(label) != Code.NO_HANDLER) {
      return node(context, label, context.body.target(context.body.code().handler(label)));
    } else if (Source.isScratch(source)) {
      long key = (long) local(context, -label - 2) << Integer.SIZE | (source & 0xFFFF_FFFFL);
      return scratch.computeIfAbsent(key, (long added) -> create());
    }
    return local(context, source);
  }

  /** The node of a register, or of a source that a whole call shares. */
  int local(Context context, int source) {
    while (byContext.size() <= context.id) {
      byContext.add(null);
    }
    Int2IntMap nodes = byContext.get(context.id);
    if (nodes == null) {
      nodes = new Int2IntOpenHashMap();
      byContext.set(context.id, nodes);
    }
    int node = nodes.get(source);
    if (node == 0) {
      node = create();
      nodes.put(source, node);
      boolean entry =
          source == Source.CALLEE || source == Source.RECEIVER || source == Source.FURTHER;
      if (entry || (!Operand.isRegister(source) && Source.argumentIndex(source) >= 0)) {
        feed(node, new Entry(context, source));
      } else if (Operand.isRegister(source)) {
        selfContained.set(node, needsNoFeed(context.register(source)));
      } else if (source == Source.RETURNED || source == Source.THROWN) {
        selfContained.set(
            node, needsNoFeed(source == Source.THROWN ? context.thrown : context.result));
      }
    }
    return node;
  }

  /**
   * Whether a value has only what no instruction moves: primitives, the errors that the language
   * throws, coroutines, and the stand-ins for a built-in prototype's methods.
   */
  private static boolean needsNoFeed(Value value) {
    for (Address address : value.addresses()) {
      HeapObject object = (HeapObject) address;
      boolean thrown = object.owner == null && object.builtin() == null && !object.isOutside();
      thrown &= !object.isGroup() || object.kind().equals("Error");
      if (!thrown && !object.isMembers() && !object.kind().equals("Coroutine")) {
        return false;
      }
    }
    return true;
  }

  /**
   * The node that stands for a node: one that is only ever a copy is the same as its original. No
   * copy may be added once this has been asked.
   */
  int representative(int node) {
    int original = node;
    int steps = 0;
    for (int next = onlyOriginal(node); next != original; next = onlyOriginal(original)) {
      // A cycle of copies has no other feed.
      original = ++steps > size() ? NEW : next;
    }
    if (original != node) {
      feeds.set(node, List.of(new Copy(original)));
    }
    return original;
  }

  private int onlyOriginal(int node) {
    List<Feed> all = feeds(node);
    if (all.isEmpty()) {
      return selfContained.get(node) ? NEW : node;
    }
    return all.size() == 1 && all.getFirst() instanceof Copy copy ? copy.from() : node;
  }
}
