package org.purelog.pointsto;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.purelog.pointsto.Field.Role;
import org.purelog.pointsto.Pointer.Mode;

/** The fields of objects, each made when it is first asked for. */
final class ObjectModel {
  final Fields fields = new Fields();
  final PointerGraph graph;

  /** All that is thrown. Any handler may catch any of it. */
  final Pointer thrown;

  ObjectModel(PointerGraph graph) {
    this.graph = graph;
    thrown = graph.pointer(Mode.UNBOUNDED);
  }

  Pointer field(AbstractObject object, Field field) {
    Pointer known = object.fields.get(field.id);
    if (known != null) {
      return known;
    }
    Pointer pointer = graph.pointer(mode(object, field));
    object.fields.put(field.id, pointer);
    if (field.role == Role.EVERY_KEY) {
      forEachField(
          object,
          (part, held) -> {
            if (part.every == field) {
              graph.edge(held, pointer);
            }
          });
    } else if (field.every != null && object.fields.containsKey(field.every.id)) {
      graph.edge(pointer, object.fields.get(field.every.id));
    }
    object.watchers.forEach(watcher -> watcher.accept(field, pointer));
    return pointer;
  }

  private Mode mode(AbstractObject object, Field field) {
    if (field == fields.keys) {
      return Mode.KEYS;
    }
    return field.role == Role.EVERY_KEY || (object.isUnion && field.role != Role.HIDDEN)
        ? Mode.UNION
        : Mode.FIELD;
  }

  /** Visits each field that an object has, and each that it will get. */
  void watch(AbstractObject object, BiConsumer<Field, Pointer> watcher) {
    object.watchers = Stream.concat(object.watchers.stream(), Stream.of(watcher)).toList();
    forEachField(object, watcher);
  }

  private void forEachField(AbstractObject object, BiConsumer<Field, Pointer> visitor) {
    for (Int2ObjectMap.Entry<Pointer> part :
        new Int2ObjectOpenHashMap<>(object.fields).int2ObjectEntrySet()) {
      visitor.accept(fields.get(part.getIntKey()), part.getValue());
    }
  }

  /** Lets a field of an object hold a value. */
  void store(AbstractObject object, Field field, Pointer value) {
    graph.edge(value, field(object, field));
    list(object, field);
  }

  /** Likewise, for one atom. */
  void store(AbstractObject object, Field field, Atom atom) {
    graph.add(field(object, field), atom);
    list(object, field);
  }

  /** Notes that an object has the key of a field. */
  void list(AbstractObject object, Field field) {
    if (field.role != Role.HIDDEN && !field.holdsSetters) {
      graph.add(field(object, fields.keys), field.listed);
    }
  }
}
