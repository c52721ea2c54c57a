package org.purelog.export;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.purelog.export.Recording.Action;
import org.purelog.export.Recording.Effect;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.CodeIndex;
import org.purelog.machine.graph.Context;
import org.purelog.machine.value.Key;

/** Exports the effects of {@code schema/effects.dl}, and which reads may see which writes. */
final class EffectFacts {
  private record Read(Context context, int base, int place) {}

  private final Facts facts;
  private final CodeIndex index;
  private final Recording recording;
  private final Timeline timeline;
  private final HolderFacts holders;

  /**
   * The places that are read, and that the program writes or outside code can get at. Only of those
   * reads is the base followed, since the value flow that leads to it is most of the rules' work.
   */
  private final BitSet changing = new BitSet();

  private final BitSet seenWrites = new BitSet();

  EffectFacts(
      Facts facts, CodeIndex index, Recording recording, Timeline timeline, PlaceFacts places) {
    this.facts = facts;
    this.index = index;
    this.recording = recording;
    this.timeline = timeline;
    this.holders = places.holders();
  }

  void export(FlowFacts flow) {
    findOverlaps();
    Relation effects =
        facts.create("effect", "context", "site", "action:symbol", "base", "place", "start", "end");
    List<Effect> all = recording.effects;
    Map<Read, Effect> firstReads = new HashMap<>();
    List<Read> reads = new ArrayList<>();
    for (int at = 0; at < all.size(); at++) {
      Effect effect = all.get(at);
      if (effect.action() != Action.READ) {
        if (!isImplied(at)) {
          add(effects, effect, flow);
        }
      } else if (changing.get(effect.place())) {
        Read read =
            new Read(
                effect.context(), recording.flow.representative(effect.base()), effect.place());
        Effect first = firstReads.putIfAbsent(read, effect);
        if (first == null) {
          reads.add(read);
        } else if (start(effect) < start(first)) {
          firstReads.put(read, effect);
        }
      } else {
        recording.addUntracedRead(effect.context(), effect.label(), effect.place());
      }
    }
    for (Read read : reads) {
      add(effects, firstReads.getOrDefault(read, all.getFirst()), flow);
    }
    Relation untraced = facts.create("untraced_read", "context", "site", "place");
    for (Effect read : recording.untracedReads) {
      untraced.add(read.context().id, site(read), read.place());
    }
    facts.defer("read", this::allReads);
  }

  private void findOverlaps() {
    BitSet written = new BitSet();
    BitSet read = new BitSet();
    for (Effect effect : recording.effects) {
      if (effect.action() == Action.READ || effect.action() == Action.WRITE) {
        (effect.action() == Action.READ ? read : written).set(effect.place());
      }
    }
    recording.untracedReads.forEach(effect -> read.set(effect.place()));
    Places.Index writes = recording.places.new Index(written);
    Relation overlaps = facts.create("overlaps", "read", "written");
    for (int place = read.nextSetBit(0); place >= 0; place = read.nextSetBit(place + 1)) {
      IntList found = holders.hasOutsideObject(place) ? IntList.of() : writes.overlapping(place);
      changing.set(place, !found.isEmpty() || holders.isHeldOutside(place));
      for (int write : found) {
        overlaps.add(place, write);
        seenWrites.set(write);
      }
    }
  }

  /** Whether a write of a key set only goes with the write before it, and nothing reads it. */
  private boolean isImplied(int at) {
    Effect effect = recording.effects.get(at);
    return at > 0
        && effect.action() == Action.WRITE
        && recording.places.get(effect.place()).key() == Key.KEY_SET
        && !seenWrites.get(effect.place());
  }

  private int start(Effect effect) {
    return timeline.start(effect.context(), effect.label());
  }

  private int site(Effect effect) {
    return index.site(effect.context().body.source(), effect.label());
  }

  private void add(Relation effects, Effect effect, FlowFacts flow) {
    effects.add(
        effect.context().id,
        site(effect),
        facts.symbol(effect.action().word),
        flow.want(effect.base()),
        effect.place(),
        start(effect),
        timeline.end(effect.context(), effect.label()));
  }

  private Relation allReads() {
    Relation reads = facts.create("read", "context", "site", "place");
    for (Effect effect : recording.effects) {
      if (effect.action() == Action.READ) {
        reads.add(effect.context().id, site(effect), effect.place());
      }
    }
    return reads;
  }
}
