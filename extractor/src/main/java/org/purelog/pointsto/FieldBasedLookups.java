package org.purelog.pointsto;

import org.purelog.models.BuiltinObject;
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
    boolean hasName = field.role != Role.UNKNOWN_KEY;
    // A trap, or a getter without a name, makes a client's value no plain data.
    boolean plain = owner instanceof Client;
    if (plain && field == fields.exotic) {
      return;
    }
    graph.listen(
        heap.field(owner.taken.standIn, field),
        held -> {
          if (held instanceof Accessor accessor) {
            boolean counts = hasName || !plain || accessor.isMark();
            graph.add(view, counts ? owner.taken.adopt(accessor, field) : changed);
          } else if (field.role == Role.HIDDEN
              || (held == graph.anyObject ? hasName : Atoms.isCode(held) && functions)) {
            graph.add(view, held);
          } else if (held instanceof AbstractObject it
              && it != graph.anyObject
              && !it.isCallable()) {
            // One that is stored under an unknown key would otherwise be in every property.
            graph.add(view, hasName ? held : changed);
          }
        });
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
            gatherOfBuiltin(it.builtin, field, view);
          }
        });
  }

  /**
   * The model of a host's method takes a stand-in for a client's object, and so does too little.
   */
  private void gatherOfBuiltin(BuiltinObject model, Field field, Pointer view) {
    Pointer listed = graph.pointer(Pointer.Mode.VIEW);
    for (BuiltinObject holder = model;
        holder != null && (holder == model || BuiltinMembers.isOfHost(holder));
        holder = members.prototypeOf(holder)) {
      members.gather(holder, field, false, listed);
    }
    graph.listen(
        listed,
        held -> {
          if (held instanceof Accessor
              || (held instanceof AbstractObject it && it.builtin != null)) {
            boolean ofHost = BuiltinMembers.isOfHost(model) && !(held instanceof Accessor);
            graph.add(view, ofHost && Atoms.isCode(held) ? graph.anyFunction : held);
          }
        });
  }
}
