package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.purelog.machine.value.Types;
import org.purelog.pointsto.Field.Role;
import org.purelog.pointsto.Pointer.Mode;
import org.purelog.pointsto.Statement.Touched;
import org.purelog.pointsto.Statement.Use;

/** The constraints of loads, stores and deletions of properties. */
final class PropertyRules {
  private final ObjectModel heap;
  private final PointerGraph graph;
  private final Fields fields;
  private final BuiltinMembers members;
  private final Lookups lookups;
  private final Coercions coercions;
  private final List<EscapeTarget> targets;
  private final EscapeTarget client;
  private final EscapeTarget unknown;
  private final boolean open;

  /** One instruction's stores. Their fields and values are supplied as they become known. */
  final class Assignment {
    final List<Field> assigned = new ArrayList<>(1);

    private final Point point;
    private final Pointer base;
    private final Pointer key;
    private final Pointer value;
    private final List<Accessor> setters = new ArrayList<>(0);
    private final boolean runsSetters;

    private Assignment(Point point, Pointer base, Pointer key, Pointer value, boolean runsSetters) {
      this.point = point;
      this.base = base;
      this.key = key;
      this.value = value;
      this.runsSetters = runsSetters;
    }

    /** Stores that part of the value which goes under one field. */
    void assign(Field field, Pointer part) {
      store(base, field, part);
      if (runsSetters) {
        callSetters(field, part, base);
      }
    }

    /** Runs the setters that the base has for a field, on a receiver. */
    void callSetters(Field field, Pointer part, Pointer receiver) {
      Field searched = field.role == Role.UNKNOWN_KEY && field.every != null ? field.every : field;
      Pointer found = graph.pointer(Mode.SAMPLE);
      Consumer<Accessor> noted =
          runner(point, setters, receiver, key, value, graph.constant(0), receiver == base);
      found.onAccessor =
          setter -> {
            if (!setters.contains(setter)) {
              noted.accept(setter);
            }
            graph.later(() -> graph.edge(part, setter.entry().parameters().getFirst()));
          };
      Field holding = fields.setters(searched);
      lookups.forEachHolder(
          base, (atom, holder) -> graph.edge(bound(atom, lookups.chain(holder, holding)), found));
      if (field == fields.length || field == fields.unknownString) {
        convertLength(part);
      }
    }

    /** An array converts what is assigned to its length. */
    private void convertLength(Pointer part) {
      boolean[] done = {false};
      graph.listen(
          base,
          atom -> {
            if (!done[0] && atom instanceof AbstractObject it && mayBeArray(it)) {
              done[0] = true;
              Pointer converted = graph.pointer();
              graph.edge(part, converted);
              point.add(new Statement.Copied(converted, value));
              coercions.convert(point, converted);
            }
          });
    }
  }

  PropertyRules(
      ObjectModel heap,
      BuiltinMembers members,
      Lookups lookups,
      Coercions coercions,
      EscapeTarget client,
      EscapeTarget unknown,
      EscapeTarget saturation,
      boolean open) {
    this.heap = heap;
    this.graph = heap.graph;
    this.fields = heap.fields;
    this.members = members;
    this.lookups = lookups;
    this.coercions = coercions;
    this.targets = List.of(client, unknown, saturation);
    this.client = client;
    this.unknown = unknown;
    this.open = open;
  }

  private static boolean mayBeArray(AbstractObject object) {
    return object.kind.equals(AbstractObject.ARRAY) || object.hasAnyKind();
  }

  /** {@code into = base[key]}. The pointer {@code into} is this load's alone. */
  void load(Point point, Pointer base, Pointer key, Pointer receiver, Pointer into) {
    load(point, base, key, receiver, into, (holder, field) -> lookups.chain(holder, field));
  }

  /** Likewise, with a choice of how each object is searched. */
  void load(
      Point point,
      Pointer base,
      Pointer key,
      Pointer receiver,
      Pointer into,
      BiFunction<AbstractObject, Field, Pointer> search) {
    List<Field> loaded = new ArrayList<>(1);
    coercions.convert(point, key);
    point.add(new Statement.Loaded(into, base, loaded, true));
    point.add(new Touched(point.label(), Use.READ_INHERITED, base, loaded));
    into.onAccessor =
        runner(point, new ArrayList<>(0), receiver, key, graph.constant(0), into, receiver == base);
    coercions.forEachField(
        key,
        true,
        loaded,
        field ->
            lookups.forEachHolder(
                base,
                (atom, holder) -> graph.edge(bound(atom, search.apply(holder, field)), into)));
  }

  /** Makes an object the receiver of the accessors that a search from it finds, and of no other. */
  private Pointer bound(Atom receiver, Pointer view) {
    if (!view.hasReceiver || receiver instanceof Sort) {
      view.hasReceiver = true;
      graph.listen(
          view,
          found -> {
            if (found instanceof Accessor accessor && accessor.usesReceiver) {
              graph.later(() -> graph.add(accessor.entry().receiver(), receiver));
            }
          });
    }
    return view;
  }

  /** Loads what the objects of a base have themselves, and runs no accessor. */
  void loadOwn(Pointer base, Field field, Pointer into) {
    forEachObject(base, object -> graph.edge(lookups.own(object, field), into));
  }

  /** An instruction that assigns or defines a property, whose stores the caller supplies. */
  Assignment assignment(
      Point point, Pointer base, Pointer key, Pointer value, Use use, boolean runsSetters) {
    Assignment assignment = new Assignment(point, base, key, value, runsSetters);
    coercions.convert(point, key);
    point.add(new Statement.Stored(base, assignment.assigned, value));
    point.add(new Touched(point.label(), use, base, assignment.assigned));
    return assignment;
  }

  /** Gives an assignment its whole value under each key. */
  void assignAll(Assignment assignment) {
    coercions.forEachField(
        assignment.key,
        false,
        assignment.assigned,
        field -> assignment.assign(field, assignment.value));
  }

  /** Runs the setters of a base on another receiver, and stores nothing. */
  void callSetters(Point point, Pointer base, Pointer key, Pointer value, Pointer receiver) {
    Assignment assignment = new Assignment(point, base, key, value, true);
    coercions.forEachField(
        key, false, assignment.assigned, field -> assignment.callSetters(field, value, receiver));
  }

  /** Lets a field of each object of a base hold a value. */
  void store(Pointer base, Field field, Pointer value) {
    forEachObject(
        base,
        object -> {
          if (object.owner != null) {
            graph.edge(value, object.owner.sink);
            Pointer stored = field == fields.prototypeLink ? graph.constant(object) : value;
            graph.edge(stored, heap.field(object.owner.taken.inbox, field));
            return;
          }
          heap.store(object, field, value);
          if (field == fields.prototypeLink) {
            inherits(object);
          }
          if (object.builtin != null && members.isUsedByHost(object.builtin, field)) {
            giveToHost(object, value);
          }
          if (object.builtin != null && !isPrivate(object) && field.role != Role.HIDDEN) {
            extendsBuiltin(field, value);
          }
        });
  }

  /**
   * An escape target's objects inherit what the program adds to the built-ins, and a client sees
   * it.
   */
  private void extendsBuiltin(Field field, Pointer value) {
    targets.forEach(target -> target.taken.show(field, value));
    if (open) {
      graph.edge(value, client.sink);
    }
  }

  /** The models see by a slot that the program has put code on an object of the host. */
  private void giveToHost(AbstractObject object, Pointer value) {
    graph.edge(value, unknown.sink);
    graph.listen(
        value,
        given -> {
          if (given instanceof AbstractObject || given instanceof Accessor) {
            heap.store(object, fields.slot("replaced"), Sort.TRUE);
          }
        });
  }

  /** An object that inherits from one of unknown code's is handed to that code's accessors. */
  void inherits(AbstractObject object) {
    graph.listen(
        lookups.chain(object, fields.hasTraps),
        trap -> {
          for (EscapeTarget target : targets) {
            if (trap == target.accessor) {
              graph.add(target.sink, object);
            }
          }
        });
  }

  /** Whether an object is a model's private list, whose use is no effect. */
  static boolean isPrivate(AbstractObject object) {
    return object.kind.equals("List");
  }

  /** {@code key in base}. */
  void has(Point point, Pointer base, Pointer key) {
    touch(point, Use.READ_INHERITED, base, key);
    callTraps(point, base, key, fields.hasTraps);
  }

  /** {@code delete base[key]}. */
  void delete(Point point, Pointer base, Pointer key) {
    touch(point, Use.WRITE, base, key);
    callTraps(point, base, key, fields.deleteTraps);
    store(base, fields.deleted, graph.constant(Types.TRUE));
  }

  /** Notes a read or a write under a key, and gives the growing list of its fields. */
  List<Field> touch(Point point, Use use, Pointer base, Pointer key) {
    return touch(point, use, base, key, field -> {});
  }

  /** Likewise, and visits each field. */
  List<Field> touch(Point point, Use use, Pointer base, Pointer key, Consumer<Field> visitor) {
    List<Field> touched = new ArrayList<>(1);
    coercions.convert(point, key);
    coercions.forEachField(key, use != Use.WRITE && use != Use.COMPLETE, touched, visitor);
    point.add(new Touched(point.label(), use, base, touched));
    return touched;
  }

  /** Visits each object of a base. The atom of all that was given up stands for its functions. */
  void forEachObject(Pointer base, Consumer<AbstractObject> visitor) {
    forEachCallee(
        base,
        object -> {
          if (object != graph.anyFunction) {
            visitor.accept(object);
          }
        });
  }

  void forEachCallee(Pointer callee, Consumer<AbstractObject> visitor) {
    graph.listen(
        callee,
        atom -> {
          if (atom instanceof AbstractObject object) {
            visitor.accept(object);
          }
        });
  }

  private void callTraps(Point point, Pointer base, Pointer key, Field traps) {
    Pointer found = graph.pointer(Mode.SAMPLE);
    Pointer none = graph.constant(0);
    found.onAccessor = runner(point, new ArrayList<>(0), base, key, none, none, false);
    forEachObject(base, object -> graph.edge(lookups.chain(object, traps), found));
  }

  /**
   * Calls each accessor that an access finds, and notes that it does.
   *
   * @param bound whether the search has given the accessors their receivers
   */
  private Consumer<Accessor> runner(
      Point point,
      List<Accessor> ran,
      Pointer receiver,
      Pointer key,
      Pointer value,
      Pointer into,
      boolean bound) {
    return accessor -> {
      if (ran.isEmpty()) {
        point.add(new Statement.Hooked(point.label(), ran, receiver, value, into));
      }
      ran.add(accessor);
      graph.later(
          () -> {
            Entry entry = accessor.entry();
            if (accessor.usesReceiver && !bound) {
              graph.edge(receiver, entry.receiver());
            }
            if (accessor.keys != null) {
              graph.edge(key, accessor.keys);
            }
            if (into.mode != Mode.CONSTANT) {
              graph.edge(entry.result(), into);
            }
          });
    };
  }
}
