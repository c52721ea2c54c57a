package org.purelog.pointsto;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.purelog.pointsto.Field.Role;
import org.purelog.pointsto.Pointer.Mode;

/** The fields of objects, and how they flow between the members of a group and its stand-in. */
final class ObjectModel implements PointerGraph.Saturation {
  final Fields fields = new Fields();
  final PointerGraph graph;

  /** The atom of unknown code, and where the objects go that it gets. */
  final AbstractObject unknown = new AbstractObject(AbstractObject.ANY_KIND);

  final Pointer toUnknown;

  /** Not empty once some object has been given up to unknown code. */
  final Pointer gaveUp;

  private final Accessor anyAccessor;
  private final Map<String, Group> saturated = new LinkedHashMap<>();

  /**
   * An empty heap.
   *
   * @param anyAccessor gives what runs in place of the accessors that sets give up
   */
  ObjectModel(int capacity, long work, Supplier<Entry> anyAccessor) {
    graph = new PointerGraph(capacity, work, this);
    toUnknown = graph.pointer(Mode.UNBOUNDED);
    gaveUp = graph.pointer();
    this.anyAccessor = new Accessor(graph.pointer(), anyAccessor);
  }

  /** The groups of the objects that sets have given up. */
  Collection<Group> saturated() {
    return saturated.values();
  }

  Pointer field(AbstractObject object, Field field) {
    Pointer pointer = object.fields.get(field.id);
    if (pointer != null) {
      return pointer;
    }
    pointer = graph.pointer(field == fields.keys && object.group == null ? Mode.KEYS : Mode.FIELD);
    object.fields.put(field.id, pointer);
    if (field.role == Role.EVERY_KEY) {
      for (Int2ObjectMap.Entry<Pointer> part : snapshot(object)) {
        if (fields.get(part.getIntKey()).every == field) {
          graph.edge(part.getValue(), pointer);
        }
      }
    } else if (field.every != null && object.fields.containsKey(field.every.id)) {
      graph.edge(pointer, object.fields.get(field.every.id));
    }
    if (object.group != null && object == object.group.inbox) {
      show(object.group, field, pointer);
    }
    for (Group group : object.groups) {
      connect(group, object, field, pointer);
    }
    return pointer;
  }

  /** Lets a field of an object, or of any that it stands for, hold a value. */
  void store(AbstractObject object, Field field, Pointer value) {
    AbstractObject holder = object.group == null ? object : object.group.inbox;
    graph.edge(value, field(holder, field));
    list(holder, field);
  }

  /** Likewise, for one atom. */
  void store(AbstractObject object, Field field, Atom atom) {
    AbstractObject holder = object.group == null ? object : object.group.inbox;
    graph.add(field(holder, field), atom);
    list(holder, field);
  }

  /** Notes that an object has the key of a field. */
  void list(AbstractObject object, Field field) {
    if (field.role != Role.HIDDEN && !field.holdsSetters) {
      graph.add(field(object, fields.keys), field.listed);
    }
  }

  void join(AbstractObject object, Group group) {
    List<Group> groups = new ArrayList<>(object.groups);
    groups.add(group);
    object.groups = groups;
    graph.add(group.members, object);
    for (Int2ObjectMap.Entry<Pointer> part : snapshot(object)) {
      connect(group, object, fields.get(part.getIntKey()), part.getValue());
    }
  }

  private static Collection<Int2ObjectMap.Entry<Pointer>> snapshot(AbstractObject object) {
    return new Int2ObjectOpenHashMap<>(object.fields).int2ObjectEntrySet();
  }

  private void connect(Group group, AbstractObject object, Field field, Pointer member) {
    Pointer sink = group.sink;
    // What is stored in a member that is a stand-in itself must reach its own members.
    Pointer stored = object.group == null ? member : field(object.group.inbox, field);
    if (sink == null) {
      graph.edge(field(group.inbox, field), stored);
      if (field.role != Role.EVERY_KEY) {
        graph.edge(member, field(group.standIn, field));
      }
    } else if (field == fields.prototypeLink) {
      // The prototypes become members, so no search needs to follow the link.
      graph.edge(member, sink);
      graph.edge(field(group.inbox, field), stored);
    } else if (field.role != Role.EVERY_KEY) {
      show(group, field, member);
      if (field.role != Role.HIDDEN) {
        graph.edge(member, sink);
      }
      connectBack(field(group.inbox, field), field, stored);
    }
  }

  /**
   * Lets a load from the stand-in find what a member, or the inbox, holds. An outsider gets the
   * value of each property too, so there only code needs to be known by name.
   */
  void show(Group group, Field field, Pointer held) {
    Pointer seen = field(group.standIn, field);
    if (group.sink == null || field.role == Role.HIDDEN) {
      graph.edge(held, seen);
    } else {
      graph.filter(held, seen, ObjectModel::isCode);
    }
  }

  static boolean isCode(Atom held) {
    return held instanceof Accessor
        || (held instanceof AbstractObject object && object.mayBeCallable());
  }

  /**
   * What the program stores in an outsider's object may land in a member that was passed back.
   * Under an unknown key it is no more than the outsider could store itself, unless it is an
   * accessor.
   */
  private void connectBack(Pointer stored, Field field, Pointer member) {
    if (field.role == Role.UNKNOWN_KEY || field == fields.elements) {
      graph.filter(stored, member, atom -> atom instanceof Accessor);
    } else {
      graph.edge(stored, member);
    }
  }

  /**
   * An object joins the group of its kind. A built-in, or any object once the work is spent, counts
   * as unknown code's instead: that is as sound, and its sets then need only the one atom.
   */
  @Override
  public AbstractObject standIn(AbstractObject object) {
    if (object.builtin != null || graph.isSpent()) {
      if (!object.givenUp) {
        object.givenUp = true;
        graph.add(gaveUp, Sort.TRUE);
        graph.add(toUnknown, object);
        graph.later(() -> graph.add(field(object, fields.givenUp), Sort.TRUE));
      }
      return unknown;
    }
    AbstractObject standIn = object.saturated;
    if (standIn == null) {
      String kind = object.isStandIn() ? AbstractObject.ANY_KIND : object.kind;
      Group group = saturated.computeIfAbsent(kind, absent -> new Group(kind, graph, null));
      standIn = group.standIn;
      object.saturated = standIn;
      graph.later(() -> join(object, group));
    }
    return standIn;
  }

  @Override
  public Accessor standIn(Accessor accessor) {
    if (!accessor.givenUp) {
      accessor.givenUp = true;
      graph.add(anyAccessor.functions, unknown);
      graph.later(() -> graph.edge(accessor.functions, toUnknown));
    }
    return anyAccessor;
  }
}
