package org.purelog.pointsto;

import java.util.EnumMap;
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
    /** In an outsider's object, with the functions that the program keeps under unknown keys. */
    WIDE
  }

  private static final int REACHES = Reach.values().length;
  private static final String STRING_KIND = "String";

  private final ObjectModel heap;
  private final PointerGraph graph;
  private final Fields fields;
  private final BuiltinAtoms builtins;
  private final BuiltinMembers members;
  private final boolean hasClient;
  private final Map<Sort, AbstractObject> wrappers = new EnumMap<>(Sort.class);

  Lookups(ObjectModel heap, BuiltinAtoms builtins, BuiltinMembers members, boolean hasClient) {
    this.heap = heap;
    this.graph = heap.graph;
    this.fields = heap.fields;
    this.builtins = builtins;
    this.members = members;
    this.hasClient = hasClient;
  }

  /** What an object has itself under a field, or {@code undefined} if it may lack it. */
  Pointer own(AbstractObject object, Field field) {
    return view(object, field, Reach.OWN);
  }

  /** What it has or inherits. */
  Pointer chain(AbstractObject object, Field field) {
    return view(object, field, Reach.CHAIN);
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
              visitor.accept(object, object);
            } else if ((seen & Atoms.sortOf(atom).bit) == 0 && !base.hasOutside) {
              // An outsider's atom has the methods of the primitives too.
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
      Pointer created =
          graph.pointer(field == fields.keys && object.group == null ? Mode.KEYS : Mode.VIEW);
      object.views.put(index(field, reach), created);
      graph.later(() -> search(object, field, reach, created));
      view = created;
    }
    return view;
  }

  private void search(AbstractObject object, Field field, Reach reach, Pointer view) {
    if (object.owner != null) {
      gatherOutside(object.owner, field, reach, view);
    } else if (object.kind.equals(AbstractObject.ARRAY) && field == fields.length) {
      graph.addSorts(view, Types.NUMBER);
    } else if (gather(object, field, reach, view)) {
      graph.listen(
          heap.field(object, fields.deleted), deletion -> goOn(object, field, reach, view));
    } else {
      goOn(object, field, reach, view);
    }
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
    if (field.unknown != null) {
      graph.edge(heap.field(object, field.unknown), view);
    }
    BuiltinObject model = object.builtin;
    if (model != null) {
      members.gatherPatches(object, model, field, view);
      return members.gather(model, field, reach == Reach.INHERITED, view);
    } else if (hasClient && isChangeable(object, field)) {
      graph.edge(heap.field(object, fields.fromClient), view);
    }
    graph.addSorts(view, inborn(object, field));
    return object.initial.contains(field.id);
  }

  /** A client hides no built-in method, and changes no {@code prototype} or {@code constructor}. */
  private boolean isChangeable(AbstractObject object, Field field) {
    return field.role != Role.HIDDEN
        && !field.holdsSetters
        && field != fields.prototype
        && !builtins.isInherited(object.kind, field.key);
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

  private void gatherOutside(Outsider owner, Field field, Reach reach, Pointer view) {
    boolean trap = field.holdsSetters || field == fields.hasTraps || field == fields.deleteTraps;
    if (!owner.isClient && (trap || field.role != Role.HIDDEN)) {
      graph.add(view, owner.accessor);
    }
    if (!trap) {
      graph.edge(owner.values, view);
      builtins.namesakes(field).forEach(method -> graph.add(view, method));
    }
    // The object may be one of the program's, passed back.
    AbstractObject taken = owner.taken.standIn;
    if (field != fields.keys && field != fields.prototypeLink) {
      graph.filter(
          heap.field(taken, field),
          view,
          it -> reach == Reach.WIDE || field.role != Role.EVERY_KEY || it instanceof Accessor);
    }
    if (field.unknown != null) {
      graph.filter(
          heap.field(taken, field.unknown),
          view,
          it -> reach == Reach.WIDE || it instanceof Accessor);
    }
  }
}
