package org.purelog.pointsto;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.machine.value.Types;
import org.purelog.models.BuiltinObject;
import org.purelog.models.BuiltinObject.Presence;
import org.purelog.models.Models;
import org.purelog.models.Trait;
import org.purelog.pointsto.Field.Role;

/** What a load finds in a built-in before the program has changed it. */
final class BuiltinMembers {
  private static final String HOST = "Host";
  private static final String ENVIRONMENT = "Environment";

  /** What source text that is evaluated may have put in the program's globals. */
  final Pointer evaluated;

  private final ObjectModel heap;
  private final PointerGraph graph;
  private final BuiltinAtoms builtins;
  private final EscapeTarget unknown;
  private final Set<String> ownGlobals;
  private final Accessor readsHost;
  private final Accessor writesHost;

  BuiltinMembers(
      ObjectModel heap,
      BuiltinAtoms builtins,
      Subroutines subroutines,
      EscapeTarget unknown,
      Set<String> ownGlobals) {
    this.heap = heap;
    this.graph = heap.graph;
    this.builtins = builtins;
    this.unknown = unknown;
    this.ownGlobals = ownGlobals;
    evaluated = graph.pointer();
    readsHost = subroutines.eventAccessor("environment", "the host");
    writesHost = subroutines.eventAccessor("output", "the host");
  }

  /**
   * Adds what a field holds at the start.
   *
   * @param inherited whether the search began at another object
   * @return whether every host has the property
   */
  boolean gather(BuiltinObject model, Field field, boolean inherited, Pointer view) {
    if (field == heap.fields.keys) {
      listEnumerable(model, view);
    } else if (field.role == Role.HIDDEN) {
      Constant slot = model.slots().get(field.label);
      if (slot != null) {
        graph.add(view, builtins.atom(slot));
      }
    } else if (field.role == Role.EVERY_KEY) {
      gatherAll(model, field, inherited, view);
    } else {
      if (field.listed == Sort.NUMERAL) {
        gatherElements(model, field, view);
      }
      BuiltinObject.Member member = field.key == null ? null : model.members().get(field.key);
      if (member != null) {
        return gather(member, field.holdsSetters, view);
      }
      BuiltinObject.Member hosted = hosted(model, field);
      if (hosted != null) {
        gather(hosted, field.holdsSetters, view);
      } else if (!builtins.hasRow(model, field.key)) {
        gatherUnlisted(model, field, view);
      }
    }
    return false;
  }

  private void gatherElements(BuiltinObject model, Field field, Pointer view) {
    model
        .members()
        .forEach(
            (key, member) -> {
              if (key instanceof Constant.Str(String text) && Fields.namesElement(text)) {
                gather(member, field.holdsSetters, view);
              }
            });
  }

  /** What a table says of a key that an object of the host may lack. */
  private BuiltinObject.@Nullable Member hosted(BuiltinObject model, Field field) {
    boolean global = model.id().equals(Models.GLOBAL);
    Constant key = field.listed == Sort.NUMERAL ? Models.ANY_INDEX : field.key;
    return key != null && (global || model.kind().equals(HOST))
        ? builtins.models().hosted(model, key, global && isOwnGlobal(key))
        : null;
  }

  /** Whether the host may use what the program stores in a field of a built-in. */
  boolean isUsedByHost(BuiltinObject model, Field field) {
    if (model.has(Trait.USED) && field.key != null) {
      return model.members().containsKey(field.key);
    }
    // The row of a setter says what that keeps.
    return field.role != Role.HIDDEN
        && (isOfHost(model) || model.has(Trait.USED))
        && !isHarmless(model, rowAlongChain(model, field));
  }

  private static boolean isHarmless(BuiltinObject model, BuiltinObject.@Nullable Member row) {
    return row instanceof BuiltinObject.Accessor || (row != null && model.has(Trait.NATIVE));
  }

  private BuiltinObject.@Nullable Member rowAlongChain(BuiltinObject model, Field field) {
    BuiltinObject.Member row = hosted(model, field);
    if (!(row instanceof BuiltinObject.Absent)) {
      return row;
    }
    BuiltinObject above = prototypeOf(model);
    return above == null ? null : rowAlongChain(above, field);
  }

  @Nullable BuiltinObject prototypeOf(BuiltinObject model) {
    return model.prototype() instanceof Constant.Builtin(String id)
        ? builtins.object(id).builtin
        : null;
  }

  static boolean isOfHost(BuiltinObject model) {
    return model.kind().equals(HOST) || model.kind().equals(ENVIRONMENT);
  }

  /** Whether a table has a member of a built-in under a field. */
  boolean lists(BuiltinObject model, Field field) {
    return builtins.hasRow(model, field.key) || rowAlongChain(model, field) != null;
  }

  private boolean gather(BuiltinObject.Member member, boolean setters, Pointer view) {
    switch (member) {
      case BuiltinObject.Data data -> {
        if (!setters) {
          graph.add(view, builtins.atom(data.value()));
        }
        return data.presence() == Presence.CERTAIN;
      }
      case BuiltinObject.Varying varying -> {
        graph.addSorts(view, Types.parse(varying.types()));
        return true;
      }
      case BuiltinObject.Accessor halves -> {
        Accessor half = builtins.accessor(setters ? halves.setter() : halves.getter(), setters);
        graph.add(view, half == null ? Sort.UNDEFINED : half);
        return halves.presence() == Presence.CERTAIN;
      }
      case BuiltinObject.Absent absent -> {
        return false;
      }
    }
  }

  private void gatherAll(BuiltinObject model, Field field, boolean inherited, Pointer view) {
    if (!inherited) {
      for (BuiltinObject.Member member : model.members().values()) {
        if (!field.holdsSetters
            && member instanceof BuiltinObject.Data data
            && builtins.atom(data.value()) instanceof AbstractObject function
            && function.isLeaf()) {
          graph.add(view, builtins.anyLeafOf(model, function));
        } else {
          gather(member, field.holdsSetters, view);
        }
      }
    } else if (!field.holdsSetters) {
      graph.add(view, builtins.anyMethodOf(model));
      graph.addSorts(view, Types.ALL);
    }
    gatherUnlisted(model, field, view);
  }

  /** The host's objects may have members for which there is no row. */
  private void gatherUnlisted(BuiltinObject model, Field field, Pointer view) {
    if (model.kind().equals(ENVIRONMENT)) {
      graph.addSorts(view, Types.STRING);
      graph.add(view, field.holdsSetters ? writesHost : readsHost);
    } else if (model.kind().equals(HOST)) {
      if (!field.holdsSetters && isString(field)) {
        graph.add(view, readsHost);
        graph.edge(unknown.values, view);
      }
    } else if (model.id().equals(Models.GLOBAL) && !field.holdsSetters) {
      graph.edge(evaluated, view);
      if (isString(field) && !isOwnGlobal(field.key)) {
        graph.add(view, readsHost);
        graph.edge(unknown.values, view);
      }
    }
  }

  private boolean isString(Field field) {
    return field != heap.fields.everySymbol && field.every != heap.fields.everySymbol;
  }

  private boolean isOwnGlobal(@Nullable Constant key) {
    return key instanceof Constant.Str(String name) && ownGlobals.contains(name);
  }

  private void listEnumerable(BuiltinObject model, Pointer view) {
    if (isOfHost(model) || model.id().equals(Models.GLOBAL)) {
      graph.addSorts(view, Types.STRING);
    }
    model
        .members()
        .forEach(
            (key, member) -> {
              if (member instanceof BuiltinObject.Varying
                  || (member instanceof BuiltinObject.Data data && data.enumerable())
                  || (member instanceof BuiltinObject.Accessor it && it.enumerable())) {
                graph.add(view, heap.fields.of(key));
              }
            });
  }
}
