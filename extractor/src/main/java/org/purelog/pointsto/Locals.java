package org.purelog.pointsto;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.purelog.pointsto.Statement.Copied;
import org.purelog.pointsto.Statement.Loaded;
import org.purelog.pointsto.Statement.VariableLoad;

/**
 * Exports how objects move within one subroutine. A pointer becomes a local when some fact first
 * needs it, and so do those that it gets its objects from.
 */
final class Locals {
  private record Pending(int local, List<Statement> definers) {}

  private final StatementFacts out;
  private final Subroutine subroutine;
  private final Definers definers;
  private final ObjIntConsumer<Statement> resultOfCall;
  private final Map<Pointer, Integer> ids = new IdentityHashMap<>();
  private final Map<Pointer, Boolean> statics = new IdentityHashMap<>();
  private final Map<VariableCell, Integer> places = new IdentityHashMap<>();
  private final Deque<Pending> pending = new ArrayDeque<>();

  /**
   * None yet.
   *
   * @param resultOfCall exports a call whose result a local needs
   */
  Locals(
      StatementFacts out,
      Subroutine subroutine,
      Definers definers,
      ObjIntConsumer<Statement> resultOfCall) {
    this.out = out;
    this.subroutine = subroutine;
    this.definers = definers;
    this.resultOfCall = resultOfCall;
  }

  /** The local of a pointer that has objects. One that no statement explains holds any object. */
  int of(Pointer pointer) {
    Pointer source = pointer;
    while (definers.of(source).size() == 1
        && definers.of(source).getFirst() instanceof Copied copy) {
      source = copy.from();
      if (source == pointer) {
        break;
      }
    }
    Integer known = ids.get(source);
    if (known != null) {
      return known;
    }
    List<Statement> statements = definers.of(source);
    if (isStatic(source)) {
      return StatementFacts.STATIC_LOCAL;
    }
    int local = out.newLocal();
    ids.put(source, local);
    pending.add(new Pending(local, statements));
    return local;
  }

  /** The local whose one object is the place of a variable. */
  int place(VariableCell cell) {
    int region = out.regions.place(cell, subroutine);
    if (region == Regions.STATIC) {
      return StatementFacts.STATIC_LOCAL;
    }
    return places.computeIfAbsent(
        cell,
        absent -> {
          int local = out.newLocal();
          out.sources.add(local, region);
          return local;
        });
  }

  static int key(List<Field> fields) {
    return fields.size() == 1
            && fields.getFirst().role != Field.Role.UNKNOWN_KEY
            && fields.getFirst().role != Field.Role.EVERY_KEY
        ? fields.getFirst().id
        : StatementFacts.ANY_KEY;
  }

  /** Exports the definitions of all locals that have been asked for. */
  void finish() {
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      next.definers().forEach(statement -> define(next.local(), statement));
    }
  }

  /** Whether a pointer holds only what any code can get at. */
  boolean isStatic(Pointer pointer) {
    Boolean known = statics.putIfAbsent(pointer, false);
    if (known == null) {
      known = definers.of(pointer).stream().allMatch(this::isStatic);
      statics.put(pointer, known);
    }
    return known;
  }

  /** Whether a definition gives only what any code can get at, which saves it a local. */
  private boolean isStatic(Statement statement) {
    return switch (statement) {
      case Statement.Shared it -> true;
      case Copied it -> isStatic(it.from());
      case VariableLoad it -> place(it.cell()) == StatementFacts.STATIC_LOCAL;
      case Loaded it -> it.base().hasObjects && isStatic(it.base());
      case Statement.Hooked it -> it.base().hasObjects && isStatic(it.base());
      default -> false;
    };
  }

  private void define(int local, Statement statement) {
    switch (statement) {
      case Statement.Given it -> out.sources.add(local, Regions.given(it.position()));
      case Statement.Shared it -> out.sources.add(local, Regions.STATIC);
      case Statement.Made it -> {
        out.sources.add(local, out.regions.fresh(subroutine));
        if (it.closure()) {
          // A function is born with its prototype object.
          out.stores.add(subroutine.id, local, StatementFacts.ANY_KEY, local);
        }
      }
      case VariableLoad it -> out.loads.add(local, place(it.cell()), StatementFacts.ANY_KEY);
      case Copied it -> out.copies.add(local, of(it.from()));
      case Loaded it -> load(local, it);
      default -> resultOfCall.accept(statement, local);
    }
  }

  private void load(int local, Loaded load) {
    Mutations found = out.mutations;
    if (load.inherits() && found.inheritsObjects(found.wrappers(load.base()), load.fields())) {
      out.sources.add(local, Regions.STATIC);
    }
    if (!load.base().hasObjects) {
      return;
    }
    int base = of(load.base());
    out.loads.add(local, base, key(load.fields()));
    if (load.inherits() && found.inheritsObjects(load.base().objects(), load.fields())) {
      // What an object inherits is as good as stored in it, and may be of any age.
      out.stores.add(subroutine.id, base, key(load.fields()), StatementFacts.STATIC_LOCAL);
    }
  }
}
