package org.purelog.pointsto;

import org.purelog.pointsto.Field.Role;

/** What a search finds in an escape target's object, which may be one of the program's own. */
final class FieldBasedLookups {
  private final ObjectModel heap;
  private final PointerGraph graph;
  private final Fields fields;
  private final BuiltinAtoms builtins;
  private final BuiltinMembers members;
  private final Accessor changed;
  private final Tampering tampering;
  private final GivenUp saturation;

  FieldBasedLookups(
      EscapeTarget.Basics basics, BuiltinMembers members, Tampering tampering, GivenUp saturation) {
    heap = basics.heap();
    graph = heap.graph;
    fields = heap.fields;
    builtins = basics.builtins();
    changed = basics.changed();
    this.members = members;
    this.tampering = tampering;
    this.saturation = saturation;
  }

  /**
   * Adds the escape target's values, and the code that its objects have under a field.
   *
   * @param wide whether the functions that the program keeps under unknown keys count too
   */
  void gather(EscapeTarget owner, Field field, boolean wide, Pointer view) {
    boolean trap = field.holdsSetters || field == fields.hasTraps || field == fields.deleteTraps;
    boolean hasName = field.role != Role.EVERY_KEY;
    if (trap || field.role != Role.HIDDEN) {
      graph.listen(owner.addsAccessors, once -> graph.add(view, owner.accessor));
    }
    if (!trap) {
      graph.edge(owner == saturation && hasName ? saturation.data : owner.values, view);
      builtins.builtinMethods(field).forEach(method -> graph.add(view, method));
      if (!hasName && owner instanceof Client) {
        graph.add(view, graph.unnamedMethod);
      }
    }
    if (owner == saturation && field == fields.constructor) {
      // It may be a built-in, whose functions can do anything to an object.
      graph.add(saturation.addsAccessors, Sort.TRUE);
    } else if (owner == saturation && field.role == Role.PROPERTY) {
      gatherOfBuiltins(field, view);
    }
    tampering.noteSkippedCalls(owner.taken.standIn, field, view);
    if (field != fields.keys && field != fields.prototypeLink) {
      gatherTaken(owner, field, hasName || (wide && owner != saturation), view);
    }
    if (field.unknown != null) {
      gatherTaken(owner, field.unknown, wide, view);
    }
  }

  private void gatherTaken(EscapeTarget owner, Field field, boolean functions, Pointer view) {
    graph.listen(
        heap.field(owner.taken.standIn, field),
        held -> {
          if (held instanceof Accessor accessor) {
            // A getter without a name, or a trap, makes a client's value no plain data.
            boolean callback = owner instanceof Client && field.role == Role.UNKNOWN_KEY;
            graph.add(
                view,
                callback && !accessor.isMark() ? changed : owner.taken.adopt(accessor, field));
          } else if (owner instanceof Client && field == fields.exotic) {
            return;
          } else if (Atoms.isCode(held) ? functions : field.role == Role.HIDDEN) {
            graph.add(view, held);
          } else if (held instanceof AbstractObject
              && held != graph.anyObject
              && !Atoms.isCode(held)) {
            gatherForeign(field, held, view);
          }
        });
  }

  /** A foreign object that has no name of its own is as likely to be in any other list or table. */
  private void gatherForeign(Field field, Atom held, Pointer view) {
    if (field.role == Role.UNKNOWN_KEY) {
      graph.add(view, changed);
    } else if (field.key != null || field.listed instanceof Name) {
      graph.add(view, held);
    } else {
      graph.atRest(
          () -> {
            if (saturation.isEntangled()) {
              graph.add(saturation.sink, held);
            }
            graph.add(view, saturation.isEntangled() ? graph.anyObject : held);
          });
    }
  }

  /** Finds by name what the built-ins that were given up have. */
  private void gatherOfBuiltins(Field field, Pointer view) {
    graph.listen(
        saturation.builtinMembers,
        member -> {
          if (member instanceof AbstractObject it
              && it.builtin != null
              && !builtins.isPrototypeOfData(it)
              && members.lists(it.builtin, field)) {
            Pointer listed = graph.pointer(Pointer.Mode.VIEW);
            members.gather(it.builtin, field, false, listed);
            graph.filter(listed, view, held -> held instanceof Accessor || Atoms.isForeign(held));
          }
        });
  }
}
