package org.purelog.export;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.Variable;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.semantics.EffectListener;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;
import org.purelog.models.Models;

/** Exports what is known of each place. */
final class PlaceFacts {
  /** The labels of the events of {@code namesake_event}, and what reports call each. */
  private static final Map<String, String> BY_NAME =
      Map.of(
          EffectListener.METHOD_BY_NAME,
          EffectListener.CALLBACK,
          EffectListener.SPECIES,
          EffectListener.SPECIES);

  private final Facts facts;
  private final CodeIndex index;
  private final Places places;
  private final FlowGraph graph;
  private final Timeline timeline;

  PlaceFacts(
      Facts facts, CodeIndex index, Recording recording, FlowGraph graph, Timeline timeline) {
    this.facts = facts;
    this.index = index;
    this.places = recording.places;
    this.graph = graph;
    this.timeline = timeline;
  }

  /** What outside code has of each place. */
  HolderFacts holders() {
    return new HolderFacts(facts, places, graph);
  }

  void export() {
    holders().export();
    Relation names = facts.create("place", "place", "kind:symbol", "name:symbol");
    Relation variables = facts.create("place_variable", "place", "variable");
    Relation namesakes = facts.create("namesake_event", "place");
    Relation unheld = facts.create("unheld", "place");
    BitSet held = HeapFacts.held(graph, timeline);
    Relation oldest = facts.create("oldest_made_in", "place", "context");
    for (int id = 0; id < places.size(); id++) {
      Places.Place place = places.get(id);
      String name = place.key().name();
      if (!place.objects().hasObjects() && BY_NAME.containsKey(name)) {
        namesakes.add(id);
        name = BY_NAME.get(name);
      }
      names.add(id, facts.symbol(kind(place)), facts.symbol(name));
      Variable variable = place.key().variable();
      if (variable != null) {
        variables.add(id, index.id(variable));
      }
      Value objects = place.objects();
      if (objects.hasObjects() && objects.filter(each -> held.get(each.id())).isEmpty()) {
        unheld.add(id);
      }
      Context maker = makerOfOldest(place);
      if (maker != null) {
        oldest.add(id, maker.id);
      }
    }
    facts.defer("place_address", this::addresses);
    facts.defer("variable_holds", this::variableContents);
    facts.defer("global_holds", this::globalContents);
  }

  private Relation variableContents() {
    Relation relation = facts.create("variable_holds", "variable", "address");
    for (HeapObject object : graph.objects()) {
      object.forEachWritten(
          (key, property) -> {
            Variable variable = key.variable();
            if (variable != null) {
              addAll(relation, index.id(variable), property.data());
            }
          });
    }
    return relation;
  }

  private Relation globalContents() {
    Relation relation = facts.create("global_holds", "name:symbol", "address");
    for (HeapObject object : graph.objects()) {
      if (isGlobalObject(object)) {
        object.forEachWritten(
            (key, property) -> addAll(relation, facts.symbol(key.name()), property.data()));
      }
    }
    return relation;
  }

  private static void addAll(Relation relation, int first, Value value) {
    HeapObject.forEachIn(value, object -> relation.add(first, object.id()));
  }

  private static boolean isGlobalObject(Address object) {
    return object.builtin() != null
        && Objects.requireNonNull(object.builtin()).id().equals(Models.GLOBAL);
  }

  private static String kind(Places.Place place) {
    Key key = place.key();
    if (!place.objects().hasObjects()) {
      return "event";
    }
    Address first = place.objects().addresses()[0];
    return switch (key.kind()) {
      case VARIABLE -> "variable";
      case SLOT -> key == Key.SCOPE_LINK ? "scope" : "slot";
      case ASPECT, ANY_NUMERAL, ANY_STRING, ANY_SYMBOL -> "part";
      default -> isGlobalObject(first) && place.objects() == first.value() ? "global" : "property";
    };
  }

  /** If each address of a place stands for one object, the context that makes the earliest. */
  private @Nullable Context makerOfOldest(Places.Place place) {
    Context maker = null;
    int earliest = Timeline.FOREVER;
    for (Address address : place.objects().addresses()) {
      HeapObject object = (HeapObject) address;
      Context owner = object.owner;
      if (!object.isSingleton() || owner == null || !timeline.isLive(owner)) {
        return null;
      }
      int born = timeline.start(owner, object.label);
      maker = born < earliest ? owner : maker;
      earliest = Math.min(born, earliest);
    }
    return maker;
  }

  private Relation addresses() {
    Relation relation = facts.create("place_address", "place", "address");
    for (int id = 0; id < places.size(); id++) {
      int place = id;
      HeapObject.forEachIn(places.get(id).objects(), object -> relation.add(place, object.id()));
    }
    return relation;
  }
}
