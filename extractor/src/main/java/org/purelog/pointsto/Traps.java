package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.machine.value.Types;
import org.purelog.models.Hook;

/** The accessors of proxies and typed arrays. All objects of one kind share them. */
final class Traps {

  /** The exotic objects of one kind. */
  private static final class Family {
    final List<AbstractObject> members = new ArrayList<>();
    final Map<Hook, Accessor> accessors = new EnumMap<>(Hook.class);

    /** For each trap that runs, the pointer through which it gets the exotic object. */
    final Map<Subroutine, Pointer> selves = new LinkedHashMap<>();

    final Pointer all;

    Family(Pointer all) {
      this.all = all;
    }
  }

  private final Parts parts;
  private final ObjectModel heap;
  private final PointerGraph graph;
  private final Map<String, Family> families = new LinkedHashMap<>();

  Traps(Parts parts) {
    this.parts = parts;
    this.heap = parts.heap;
    this.graph = heap.graph;
  }

  /** Gives an object its traps, if it is of an exotic kind. */
  void addTo(AbstractObject object) {
    if (!object.isProxy() && !object.kind.equals(AbstractObject.TYPED_ARRAY)) {
      return;
    }
    Fields fields = heap.fields;
    Family family = families.computeIfAbsent(object.kind, kind -> new Family(graph.pointer()));
    family.members.add(object);
    graph.add(family.all, object);
    for (Field field : object.isProxy() ? fields.unknownKeys : List.of(fields.elements)) {
      heap.store(object, field, trap(family, Hook.EXOTIC_GET));
      heap.store(object, fields.setters(field), trap(family, Hook.EXOTIC_SET));
    }
    heap.store(object, fields.hasTraps, trap(family, Hook.EXOTIC_HAS));
    heap.store(object, fields.deleteTraps, trap(family, Hook.EXOTIC_DELETE));
  }

  /** An exotic object that is someone's prototype need not be the receiver, and may be older. */
  void finish() {
    for (Family family : families.values()) {
      if (family.members.stream().anyMatch(Traps::isInherited)) {
        family.selves.forEach((trap, self) -> trap.statements.add(new Statement.Shared(self)));
      }
    }
  }

  private static boolean isInherited(AbstractObject object) {
    return object.inherited || object.givenUp;
  }

  private Accessor trap(Family family, Hook hook) {
    Accessor accessor = family.accessors.get(hook);
    if (accessor == null) {
      Pointer keys = graph.pointer();
      accessor = new Accessor(graph.constant(0), () -> entry(family, hook, keys));
      accessor.keys = keys;
      family.accessors.put(hook, accessor);
    }
    return accessor;
  }

  private Entry entry(Family family, Hook hook, Pointer keys) {
    Entry entry = parts.subroutines.goBetween("a trap");
    Point point = Point.of(entry.subroutine());
    Pointer self = graph.pointer();
    graph.edge(family.all, self);
    point.add(new Statement.Copied(self, entry.receiver()));
    family.selves.put(entry.subroutine(), self);
    List<Pointer> arguments = new ArrayList<>(List.of(self, parts.coercions.toKey(keys)));
    if (hook == Hook.EXOTIC_SET) {
      arguments.add(entry.parameters().getFirst());
    }
    if (hook == Hook.EXOTIC_SET || hook == Hook.EXOTIC_GET) {
      arguments.add(entry.receiver());
    }
    arguments.add(graph.constant(Types.BOOLEAN));
    parts.subroutines.call(point, parts.builtins.hook(hook), arguments, entry.result());
    return entry;
  }
}
