package org.purelog.pointsto;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.value.Types;
import org.purelog.models.BuiltinObject;
import org.purelog.pointsto.Field.Role;
import org.purelog.pointsto.Pointer.Mode;

/** What a search for a field finds, starting at an object. Loads share one set for each search. */
final class Lookups {
  /** How far a search goes. */
  private enum Reach {
    OWN,
    CHAIN,
    /** Along the chain, for an unknown key, having begun at another object. */
    INHERITED,
    /**
     * In an escape target's object, for the methods themselves and not for the atom of their name.
     */
    NAMED,
    /** Likewise, with the functions that the program keeps under unknown keys. */
    WIDE
  }

  private static final int REACHES = Reach.values().length;
  private static final String STRING_KIND = "String";

  private final ObjectModel heap;
  private final PointerGraph graph;
  private final Fields fields;
  private final BuiltinAtoms builtins;
  private final BuiltinMembers members;
  private final Accessor changed;
  private final Tampering tampering;
  private final FieldBasedLookups outside;
  private final Map<Sort, AbstractObject> wrappers = new EnumMap<>(Sort.class);

  Lookups(
      EscapeTarget.Basics basics, BuiltinMembers members, UnknownCode unknown, GivenUp saturation) {
    heap = basics.heap();
    graph = heap.graph;
    fields = heap.fields;
    builtins = basics.builtins();
    changed = basics.changed();
    this.members = members;
    tampering = new Tampering(basics, unknown, saturation);
    outside = new FieldBasedLookups(basics, members, tampering, saturation);
    for (AbstractObject atom : List.of(graph.anyMethod, graph.unnamedMethod, graph.renamedMethod)) {
      builtins.methodsByName(atom, fields.everyString);
    }
  }

  /** What an object has itself under a field, or {@code undefined} if it may lack it. */
  Pointer own(AbstractObject object, Field field) {
    return view(object, field, Reach.OWN);
  }

  /** What it has or inherits. */
  Pointer chain(AbstractObject object, Field field) {
    return view(object, field, Reach.CHAIN);
  }

  /** Likewise, for a call: of an escape target's object, each method of that name. */
  Pointer named(AbstractObject object, Field field) {
    return view(object, field, object.owner == null ? Reach.CHAIN : Reach.NAMED);
  }

  /** Likewise, where the object is likely to be the program's even if it comes from outside. */
  Pointer wide(AbstractObject object, Field field) {
    return view(object, field, object.owner == null ? Reach.CHAIN : Reach.WIDE);
  }

  /** What a search for a field has found on a prototype, if there has been one. */
  static @Nullable Pointer foundOn(AbstractObject prototype, Field field) {
    return prototype.views.get(index(field, onPrototype(field)));
  }

  /** Visits each atom of a base that has properties, with the object where their search begins. */
  void forEachHolder(Pointer base, BiConsumer<Atom, AbstractObject> visitor) {
    graph.listen(
        base,
        new Pointer.Listener() {
          private int seen = Types.NULLISH;

          @Override
          public void added(Atom atom) {
            if (atom instanceof AbstractObject object) {
              if (object != graph.anyFunction) {
                visitor.accept(object, object);
              }
            } else if ((seen & Atoms.sortOf(atom).bit) == 0 && !base.hasOutside) {
              // An escape target's atom has the methods of the primitives too.
              Sort sort = Atoms.sortOf(atom);
              seen |= sort.bit;
              visitor.accept(sort, wrapper(sort));
            }
          }
        });
  }

  /** The object whose properties a primitive has. Nothing is ever stored in it. */
  AbstractObject wrapper(Sort sort) {
    Sort general = sort == Sort.NUMERAL ? Sort.STRING : sort == Sort.FALSE ? Sort.TRUE : sort;
    AbstractObject wrapper = wrappers.get(general);
    if (wrapper == null) {
      wrapper = box(general);
      wrappers.put(general, wrapper);
    }
    return wrapper;
  }

  /** A new object around a primitive. */
  AbstractObject box(Sort sort) {
    String kind =
        sort == Sort.BIGINT
            ? "BigInt"
            : Character.toUpperCase(sort.type.charAt(0)) + sort.type.substring(1);
    AbstractObject box = builtins.create(kind, kind + ".prototype");
    graph.addSorts(heap.field(box, fields.slot("value")), Types.parse(sort.type));
    return box;
  }

  private static int index(Field field, Reach reach) {
    return field.id * REACHES + reach.ordinal();
  }

  private static Reach onPrototype(Field field) {
    return field.role == Role.EVERY_KEY ? Reach.INHERITED : Reach.CHAIN;
  }

  private Pointer view(AbstractObject object, Field field, Reach reach) {
    Pointer view = object.views.get(index(field, reach));
    if (view == null) {
      Pointer created = graph.pointer(mode(object, field));
      object.views.put(index(field, reach), created);
      graph.later(() -> search(object, field, reach, created));
      view = created;
    }
    return view;
  }

  private Mode mode(AbstractObject object, Field field) {
    if (field == fields.keys) {
      return Mode.KEYS;
    }
    return field.role == Role.EVERY_KEY || (object.owner != null && field.role != Role.HIDDEN)
        ? Mode.UNION
        : Mode.VIEW;
  }

  private void search(AbstractObject object, Field field, Reach reach, Pointer view) {
    if (object.owner != null) {
      searchOutside(object.owner, field, reach, view);
    } else if (object.methodName != null && !builtins.isInherited(object.kind, field.key)) {
      // The escape target's own atom is in the same set, and stands for the rest of these
      // functions.
      return;
    } else if (object.kind.equals(AbstractObject.ARRAY) && field == fields.length) {
      graph.addSorts(view, Types.NUMBER);
    } else if (field == fields.prototype
        && object.code != null
        && object.initial.contains(field.id)) {
      gatherPrototype(object, object.code.header().kind().isClass(), view);
    } else if (!gather(object, field, reach, view)) {
      goOn(object, field, reach, view);
    } else if (field.role != Role.HIDDEN) {
      graph.listen(
          heap.field(object, fields.deleted), deletion -> goOn(object, field, reach, view));
    }
  }

  private void searchOutside(EscapeTarget owner, Field field, Reach reach, Pointer view) {
    if (reach == Reach.NAMED || reach == Reach.WIDE || field.role == Role.HIDDEN) {
      outside.gather(owner, field, reach == Reach.WIDE, view);
      return;
    }
    // One atom for all methods of a name keeps the sets of ordinary data small.
    graph.listen(
        named(owner.own, field),
        found -> {
          boolean method =
              found instanceof AbstractObject it
                  && it.isCallable()
                  && it.owner == null
                  && it != graph.unnamedMethod;
          graph.add(view, method ? owner.taken.methodsNamed(field) : found);
        });
  }

  /** The {@code prototype} of a function cannot be deleted, and that of a class not changed. */
  private void gatherPrototype(AbstractObject function, boolean ofClass, Pointer view) {
    graph.filter(
        heap.field(function, fields.prototype),
        view,
        held -> !ofClass || (held instanceof AbstractObject it && it.bornPrototype));
    if (ofClass) {
      return;
    }
    tampering.gather(function, fields.prototype, true, view);
    graph.listen(
        heap.field(function, fields.unknownString),
        held -> {
          if (held instanceof AbstractObject it && !(it.owner instanceof Client)) {
            graph.add(view, it.isStandIn() ? changed : it);
          }
        });
  }

  /** Continues a search that an object may not have ended. */
  private void goOn(AbstractObject object, Field field, Reach reach, Pointer view) {
    if (reach == Reach.OWN) {
      if (field != fields.prototypeLink) {
        graph.addSorts(view, Types.UNDEFINED);
      }
      return;
    }
    graph.listen(
        heap.field(object, fields.prototypeLink),
        link -> {
          if (link instanceof AbstractObject prototype) {
            prototype.inherited = true;
            graph.edge(view(prototype, field, onPrototype(field)), view);
          } else {
            graph.addSorts(view, Types.UNDEFINED);
          }
        });
  }

  /** Adds what the object holds, and tells whether it has the property from the start. */
  private boolean gather(AbstractObject object, Field field, Reach reach, Pointer view) {
    graph.edge(heap.field(object, field), view);
    if (field.key == null && field.listed == Sort.NUMERAL && field.unknown != null) {
      graph.edge(heap.field(object, field.unknown), view);
    } else if (field.unknown != null) {
      graph.listen(heap.field(object, field.unknown), held -> gatherUnnamed(held, field, view));
    }
    tampering.noteSkippedCalls(object, field, view);
    BuiltinObject model = object.builtin;
    if (model != null) {
      tampering.gatherPatches(object, model, field, view);
      return members.gather(model, field, reach == Reach.INHERITED, view);
    }
    tampering.gather(object, field, reach != Reach.OWN, view);
    graph.addSorts(view, inborn(object, field));
    return object.initial.contains(field.id);
  }

  /**
   * An escape target's function that was stored under an unknown key is taken to have kept its
   * name.
   */
  private void gatherUnnamed(Atom held, Field field, Pointer view) {
    if (held != graph.anyFunction) {
      graph.add(view, Atoms.isMethodByName(held) ? graph.renamedMethod : held);
    }
    if (held instanceof AbstractObject it
        && it.owner != null
        && it == it.owner.own
        && !field.holdsSetters
        && field != fields.constructor
        && builtins.builtinMethods(field).isEmpty()) {
      graph.filter(chain(it, field), view, Atoms::isMethodByName);
    }
  }

  /** The primitives that all objects of a kind are born with. */
  private int inborn(AbstractObject object, Field field) {
    if (object.kind.equals(AbstractObject.ORDINARY)) {
      return 0;
    }
    boolean any = field == fields.everyString;
    boolean text = object.kind.equals(STRING_KIND) || object.hasAnyKind();
    int sorts = any || field == fields.length ? Types.NUMBER : 0;
    if (any || field == fields.name || (text && field == fields.elements)) {
      sorts |= Types.STRING;
    }
    return text && field == fields.keys ? Types.NUMERAL : sorts;
  }
}
