package org.purelog.pointsto;

import org.purelog.models.BuiltinObject;
import org.purelog.pointsto.Field.Role;

/** What a search finds in an object because targets may have changed it. */
final class Tampering {
  private final ObjectModel heap;
  private final PointerGraph graph;
  private final Fields fields;
  private final BuiltinAtoms builtins;
  private final Accessor changed;
  private final Accessor runsAnyFunction;
  private final UnknownCode unknown;
  private final GivenUp saturation;

  Tampering(EscapeTarget.Basics basics, UnknownCode unknown, GivenUp saturation) {
    heap = basics.heap();
    graph = heap.graph;
    fields = heap.fields;
    builtins = basics.builtins();
    changed = basics.changed();
    runsAnyFunction = basics.subroutines().eventAccessor("unknown-code", "one of many functions");
    this.unknown = unknown;
    this.saturation = saturation;
  }

  /**
   * Adds what the client and unknown code may have put in a field of the program's object.
   *
   * @param runsAccessors whether the search is one of a load
   */
  void gather(AbstractObject object, Field field, boolean runsAccessors, Pointer view) {
    if (field.role == Role.HIDDEN || field.holdsSetters) {
      return;
    } else if (field != fields.prototype && !builtins.isInherited(object.kind, field.key)) {
      // A client hides no built-in method, and changes no `prototype` or `constructor`.
      graph.edge(heap.field(object, fields.fromClient), view);
    }
    graph.listen(
        heap.field(object, fields.fromUnknown),
        once -> graph.atRest(() -> gatherOfUnknown(field, runsAccessors, view)));
  }

  /** Among entangled objects, most that reach unknown code cannot, so what it adds goes by name. */
  private void gatherOfUnknown(Field field, boolean runsAccessors, Pointer view) {
    boolean byName =
        saturation.isEntangled()
            && (!(field.listed instanceof Name)
                || view.hasObject(held -> held.isCallable() && held.owner == null));
    EscapeTarget owner = byName ? saturation : unknown;
    graph.add(view, owner.accessor);
    if (!runsAccessors) {
      graph.edge(owner.taken.data, view);
    }
  }

  /** Adds what a store through the atom of the objects given up may have put in a built-in. */
  void gatherPatches(AbstractObject builtin, BuiltinObject model, Field field, Pointer view) {
    if (field.role != Role.PROPERTY
        || field == fields.elements
        || PropertyRules.isPrivate(builtin)) {
      return;
    }
    // That atom stands for the prototypes of those objects too.
    Pointer stored = heap.field(saturation.taken.inbox, field);
    graph.listen(
        stored,
        held -> {
          if (Atoms.isCode(held)) {
            graph.add(view, changed);
          }
        });
    graph.listen(
        heap.field(builtin, fields.givenUp),
        once -> {
          boolean listed = builtins.hasRow(model, field.key);
          if (!listed) {
            graph.edge(stored, view);
          }
          graph.listen(
              saturation.entangled,
              then -> graph.add(view, listed ? changed : saturation.accessor));
        });
  }

  /**
   * The models skip the call of a method from outside, such as a client's {@code valueOf}. If that
   * is no client's, then the load stands for the call.
   */
  void noteSkippedCalls(AbstractObject object, Field field, Pointer view) {
    Field wild = field.unknown;
    if (wild == null || field.holdsSetters || !builtins.isCalledByBuiltins(field)) {
      return;
    }
    for (Field holding : new Field[] {field, wild}) {
      graph.listen(
          heap.field(object, holding),
          held -> {
            if (held == graph.anyFunction && holding == field) {
              graph.add(view, runsAnyFunction);
            } else if (held instanceof AbstractObject it
                && it.owner != null
                && !(it.owner instanceof Client)) {
              graph.add(view, it.owner.accessor);
            }
          });
    }
  }
}
