package org.purelog.export;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.Constant;
import org.purelog.models.Behaviour;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Models;

/** Exports {@code js0_leaf}: the leaves of the model tables, for rules that run no machine. */
public final class LeafFacts {
  private final Models models;
  private final Map<String, Behaviour.Effect> leaves = new TreeMap<>();
  private final Set<String> others = new HashSet<>();

  private LeafFacts(Models models) {
    this.models = models;
  }

  /** The relation, with the globals, their members, and the methods of the common prototypes. */
  public static Relation build(Facts facts, Models models) {
    LeafFacts found = new LeafFacts(models);
    found.members("", models.object(Models.GLOBAL)).forEach(found::namespace);
    for (List<String> ids : List.of(models.instancePrototypes(), Models.PRIMITIVE_PROTOTYPES)) {
      ids.forEach(prototype -> found.members(".", models.object(prototype)));
    }
    found.leaves.keySet().removeAll(found.others);
    Relation relation =
        new Facts(facts.symbols()).create("js0_leaf", "name:symbol", "effect:symbol");
    found.leaves.forEach(
        (name, effect) ->
            relation.add(facts.symbol(name), facts.symbol(effect.name().toLowerCase(Locale.ROOT))));
    return relation;
  }

  private void namespace(String name, BuiltinObject object) {
    members(name + ".", object);
  }

  /** Notes which members of an object are leaves, and gives all that are built-in objects. */
  private Map<String, BuiltinObject> members(String prefix, @Nullable BuiltinObject owner) {
    Map<String, BuiltinObject> objects = new TreeMap<>();
    if (owner == null) {
      return objects;
    }
    for (Map.Entry<Constant, BuiltinObject.Member> member : owner.members().entrySet()) {
      if (member.getKey() instanceof Constant.Str(String key)
          && member.getValue() instanceof BuiltinObject.Data data
          && data.value() instanceof Constant.Builtin(String id)
          && models.object(id) instanceof BuiltinObject object) {
        objects.put(key, object);
        if (object.behaviour() instanceof Behaviour.Leaf leaf) {
          leaves.put(prefix + key, leaf.effect());
        } else {
          others.add(prefix + key);
        }
      }
    }
    return objects;
  }
}
