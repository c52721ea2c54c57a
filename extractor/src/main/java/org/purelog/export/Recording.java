package org.purelog.export;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.js0.Code;
import org.purelog.machine.graph.Context;

/** What the steps of a flow graph do: their effects, and how they move objects. */
final class Recording {
  /** The actions of the relation {@code effect}. */
  enum Action {
    READ("read"),
    WRITE("write"),
    OUTPUT("output"),
    ENVIRONMENT("environment"),
    CALLBACK("callback"),
    UNKNOWN_CODE("unknown-code");

    final String word;

    Action(String word) {
      this.word = word;
    }
  }

  /** An action at a state, on a place that was reached from a node. */
  record Effect(Context context, int label, Action action, int base, int place) {}

  /** The objects of one node move into a place that was reached from another. */
  record Store(Context context, int value, int base, int place) {}

  /** The code runs in a context if a client's value is one of the program's own objects. */
  record PassedBack(Context context, Code code) {}

  /** For each, the first label at which it does. */
  final Map<PassedBack, Integer> passedBack = new LinkedHashMap<>();

  final ValueFlow flow = new ValueFlow();
  final Places places = new Places();
  final List<Effect> effects = new ArrayList<>();
  final List<Store> stores = new ArrayList<>();

  /** The reads whose base is not followed: the first of each place in each context. */
  final List<Effect> untracedReads = new ArrayList<>();

  private final LongSet untraced = new LongOpenHashSet();

  void addUntracedRead(Context context, int label, int place) {
    if (untraced.add((long) context.id << Integer.SIZE | place)) {
      untracedReads.add(new Effect(context, label, Action.READ, ValueFlow.RESERVED, place));
    }
  }
}
