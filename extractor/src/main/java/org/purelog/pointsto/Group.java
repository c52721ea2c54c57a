package org.purelog.pointsto;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.purelog.machine.value.Types;
import org.purelog.pointsto.Field.Role;
import org.purelog.pointsto.Pointer.Mode;

/**
 * The program's objects that an escape target has, with a heap that is field-based: the escape
 * target's atom finds by name the code that any member holds, and a store through it may land in
 * any member.
 */
final class Group {
  /** The escape target has all that these hold in their slots, so its atom stands for that too. */
  private static final Set<String> COLLECTIONS =
      Set.of("Map", "Promise", "Set", "WeakMap", "WeakSet");

  /** Its fields have the code, and the foreign objects, that any member holds under each key. */
  final AbstractObject standIn = new AbstractObject(AbstractObject.ANY_KIND);

  /** What was stored through the escape target's atom. */
  final AbstractObject inbox = new AbstractObject(AbstractObject.ANY_KIND);

  /** The escape target's atom and all primitives. */
  final Pointer data;

  /** The functions that the members have as their {@code constructor}. */
  final Pointer constructors;

  final Pointer members;

  private final ObjectModel heap;
  private final PointerGraph graph;
  private final Fields fields;
  private final BuiltinAtoms builtins;
  private final AbstractObject atom;
  private final Pointer sink;
  private final Accessor changed;
  private final boolean saturated;
  private final Map<Field, AbstractObject> methods = new IdentityHashMap<>();
  private final Set<AbstractObject> prototypes = new HashSet<>();
  private final Map<Field, Pointer> landings = new IdentityHashMap<>();
  private final Map<Accessor, Accessor> named = new IdentityHashMap<>();
  private final Accessor unnamedGetters;
  private final Accessor unnamedSetters;

  /**
   * No members yet.
   *
   * @param sink where all that the members hold goes
   */
  Group(EscapeTarget.Basics basics, AbstractObject atom, Pointer sink) {
    heap = basics.heap();
    graph = heap.graph;
    fields = heap.fields;
    builtins = basics.builtins();
    changed = basics.changed();
    this.atom = atom;
    this.sink = sink;
    data = graph.constant(Types.ALL, atom);
    members = graph.pointer(Mode.UNBOUNDED);
    constructors = graph.pointer(Mode.UNBOUNDED);
    saturated = atom == graph.anyObject;
    unnamedGetters = unnamedAccessors(basics.subroutines());
    unnamedSetters = unnamedAccessors(basics.subroutines());
    standIn.isUnion = true;
    inbox.isUnion = true;
    heap.watch(inbox, this::show);
    // The models take what is in a collection or an iterator from outside for its elements.
    Pointer elements = heap.field(standIn, fields.elements);
    graph.listen(heap.field(inbox, fields.slot("held")), it -> show(it, true, elements));
  }

  /** Adds a member, and tells whether it is new. */
  boolean join(AbstractObject object) {
    if (members.contains(object)) {
      return false;
    }
    graph.add(members, object);
    heap.watch(object, (field, held) -> connect(object, field, held));
    return true;
  }

  /** The atom for the methods that the members have under a field. */
  AbstractObject methodsNamed(Field field) {
    AbstractObject method = methods.get(field);
    if (method == null) {
      method = builtins.methodsByName(new AbstractObject(AbstractObject.FUNCTION), field);
      method.methodsOf = atom;
      methods.put(field, method);
    }
    return method;
  }

  private void connect(AbstractObject object, Field field, Pointer held) {
    if (field == fields.prototypeLink) {
      // The prototypes become members, so no search needs to follow the link.
      graph.listen(held, this::takePrototype);
      graph.edge(heap.field(inbox, field), held);
    } else if (field == fields.constructor) {
      connectConstructor(object, held);
      connectBack(object, field, held);
    } else if (field.role != Role.EVERY_KEY && !fields.isBookkeeping(field)) {
      if (saturated && field.role == Role.UNKNOWN_KEY) {
        // The functions of a table are no methods. Those of a prototype are shown apart.
        graph.filter(held, heap.field(standIn, field), it -> it instanceof Accessor || it == atom);
      } else if (field.role != Role.HIDDEN || !COLLECTIONS.contains(object.kind)) {
        show(field, held);
      }
      if (field.role != Role.HIDDEN) {
        graph.edge(held, sink);
      }
      connectBack(object, field, held);
    }
  }

  private void takePrototype(Atom link) {
    if (link instanceof AbstractObject prototype) {
      prototype.inherited = true;
      graph.add(sink, prototype);
      if (saturated && !prototype.isStandIn() && prototypes.add(prototype)) {
        for (Field field : fields.unknownKeys) {
          graph.filter(heap.field(prototype, field), heap.field(standIn, field), Atoms::isClosure);
        }
      }
    }
  }

  /** No unknown key finds a {@code constructor}, so it is called only where it is named. */
  private void connectConstructor(AbstractObject object, Pointer held) {
    graph.listen(held, it -> graph.add(Atoms.isClosure(it) ? constructors : sink, it));
    if (!object.bornPrototype) {
      show(fields.constructor, held);
      return;
    }
    // Most functions are no constructors, and nothing inherits from their prototypes.
    Pointer used = graph.pointer();
    for (Field sign : List.of(fields.keys, fields.instantiated)) {
      graph.listen(heap.field(object, sign), any -> graph.add(used, Sort.TRUE));
    }
    graph.listen(used, once -> show(fields.constructor, held));
  }

  /**
   * Lets a load through the escape target's atom find what a field holds. That atom stands for the
   * program's data, so only code and foreign objects need to be known by name.
   */
  void show(Field field, Pointer held) {
    Pointer seen = heap.field(standIn, field);
    if (field.role == Role.HIDDEN) {
      graph.edge(held, seen);
    } else if (field.role == Role.UNKNOWN_KEY) {
      graph.filter(
          held,
          seen,
          it -> it == graph.anyObject || (isShownAsElement(it) && it != graph.anyFunction));
    } else {
      graph.listen(held, it -> show(it, field == fields.elements, seen));
    }
  }

  private void show(Atom held, boolean asElement, Pointer seen) {
    // What was given up may be foreign too.
    if (held == graph.anyObject
        || (asElement ? isShownAsElement(held) : Atoms.isCode(held) || Atoms.isForeign(held))) {
      graph.add(seen, held);
    } else if (held instanceof AbstractObject object && !object.isStandIn()) {
      graph.listen(heap.field(object, fields.hasForeignMethods), once -> graph.add(seen, object));
    }
  }

  /** Data with the name of a method, such as {@code end}, is put in lists too often to count. */
  private boolean isShownAsElement(Atom held) {
    return (Atoms.isCode(held) && !Atoms.isMethodByName(held)) || Atoms.isForeign(held);
  }

  /** What the program stores through the escape target's atom may land in a member. */
  private void connectBack(AbstractObject object, Field field, Pointer held) {
    Pointer landing = landing(field);
    if (object.kind.equals(AbstractObject.ORDINARY)
        || field.holdsSetters
        || field == fields.constructor
        || !builtins.isInherited(object.kind, field.key)) {
      graph.edge(landing, held);
    } else {
      // By name, the `push` of an array is the built-in.
      graph.listen(landing, it -> graph.add(held, it instanceof AbstractObject ? changed : it));
    }
  }

  /** What the stores through the atom under a field give the members. */
  Pointer landing(Field field) {
    Pointer known = landings.get(field);
    if (known != null) {
      return known;
    }
    Pointer landing = graph.pointer(Mode.FIELD);
    landings.put(field, landing);
    graph.listen(heap.field(inbox, field), stored -> land(field, stored, landing));
    return landing;
  }

  /**
   * The escape target has what was stored, so the members get stand-ins, and their sets stay small.
   */
  private void land(Field field, Atom stored, Pointer landing) {
    boolean hasName = field.role != Role.UNKNOWN_KEY;
    if (stored instanceof Accessor accessor) {
      graph.add(landing, adopt(accessor, field));
    } else if (field.role == Role.HIDDEN) {
      graph.add(landing, stored);
    } else if (hasName && (Atoms.isCode(stored) || Atoms.isForeign(stored))) {
      graph.add(landing, atom);
      graph.add(landing, Atoms.isCode(stored) ? methodsNamed(field) : stored);
    } else if (saturated || (hasName && field != fields.elements)) {
      boolean own = stored instanceof AbstractObject it && !(it.owner instanceof Client);
      graph.add(landing, own ? atom : stored instanceof Name name ? name.sort : stored);
    } else if (Atoms.isClosure(stored) || stored == graph.anyFunction) {
      graph.add(landing, atom);
      graph.add(landing, graph.renamedMethod);
    } else if (Atoms.isForeign(stored) || stored == graph.anyObject) {
      // Anything else under an unknown key is no more than a client could store itself.
      graph.add(landing, changed);
    }
  }

  /**
   * An accessor as it is found through the escape target's atom. It runs on the escape target's
   * values, and gives those in place of the program's data, so the objects of its accesses do not
   * meet in it.
   */
  Accessor adopt(Accessor found, Field field) {
    if (found.isMark()) {
      return found;
    }
    Accessor origin = found.origin == null ? found : found.origin;
    if (field.role != Role.UNKNOWN_KEY) {
      return named.computeIfAbsent(origin, this::adoption);
    }
    // Any access may run any of those that have no name, so one atom stands for them all.
    Accessor all = field.holdsSetters ? unnamedSetters : unnamedGetters;
    if (found != all) {
      graph.add(Objects.requireNonNull(all.parts), origin);
    }
    return all;
  }

  private Accessor adoption(Accessor origin) {
    Accessor adopted = new Accessor(origin.functions, () -> run(origin, true));
    adopted.usesReceiver = false;
    adopted.origin = origin;
    return adopted;
  }

  private Accessor unnamedAccessors(Subroutines subroutines) {
    Pointer parts = graph.pointer(Mode.UNION);
    Pointer functions = graph.pointer();
    Accessor all =
        new Accessor(
            functions,
            () -> {
              graph.listen(parts, part -> graph.later(() -> run((Accessor) part, false)));
              return entry(subroutines.goBetween("an accessor").subroutine(), data);
            });
    graph.listen(parts, part -> graph.edge(((Accessor) part).functions, functions));
    all.usesReceiver = false;
    all.parts = parts;
    return all;
  }

  private Entry run(Accessor accessor, boolean hasName) {
    Entry entry = accessor.entry();
    Pointer result = graph.pointer();
    graph.edge(data, result);
    if (accessor.usesReceiver) {
      graph.add(entry.receiver(), atom);
      graph.edge(Objects.requireNonNull(atom.owner).values, entry.parameters().getFirst());
      graph.edge(entry.result(), sink);
      graph.filter(
          entry.result(), result, it -> hasName && (Atoms.isCode(it) || Atoms.isForeign(it)));
    }
    if (accessor.keys != null) {
      graph.addSorts(accessor.keys, Types.STRING | Types.SYMBOL);
    }
    return entry(entry.subroutine(), result);
  }

  /** The way into an accessor whose arguments go to the escape target. */
  Entry entry(Subroutine subroutine, Pointer result) {
    return new Entry(subroutine, sink, List.of(sink), List.of(), graph.constant(0), result);
  }
}
