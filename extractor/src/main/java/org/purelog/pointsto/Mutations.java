package org.purelog.pointsto;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.machine.value.Types;
import org.purelog.pointsto.Field.Role;
import org.purelog.pointsto.Statement.Touched;
import org.purelog.pointsto.Statement.Use;

/** What the finished sets say of an access: whether anything writes what it reads, and where. */
final class Mutations {
  private final Parts parts;
  private final Fields fields;
  private final Map<AbstractObject, IntSet> written = new IdentityHashMap<>();
  private final Map<AbstractObject, List<AbstractObject>> chains = new IdentityHashMap<>();

  Mutations(Parts parts) {
    this.parts = parts;
    this.fields = parts.heap.fields;
    for (Subroutine subroutine : parts.subroutines.all) {
      for (Statement statement : subroutine.statements) {
        if (statement instanceof Touched touched && touched.use() == Use.WRITE) {
          touched.base().objects().forEach(object -> mark(object, touched.fields()));
        }
      }
    }
  }

  /** Whether something may write what a read finds in the objects of its base. */
  boolean changesOwn(Touched read) {
    for (AbstractObject object : read.base().objects()) {
      if (!PropertyRules.isPrivate(object)
          && (object.escaped || object.owner != null || isWritten(object, read.fields()))) {
        return true;
      }
    }
    return false;
  }

  /** Likewise, for what it finds or passes on their prototypes. */
  boolean changesInherited(Touched read) {
    for (AbstractObject object : holders(read.base())) {
      for (Field field : read.fields()) {
        if (!mayInherit(object, field)) {
          continue;
        } else if (isWritten(object, List.of(fields.prototypeLink))) {
          return true;
        }
        for (AbstractObject prototype : chain(object)) {
          if (isWritten(prototype, List.of(field, fields.prototypeLink))
              || isChangedOutside(prototype, field)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether a load may give an object that lies on a prototype of one of some objects. */
  boolean inheritsObjects(List<AbstractObject> holders, List<Field> loaded) {
    for (AbstractObject object : holders) {
      for (Field field : loaded) {
        if (object.owner != null
            && object.owner != parts.client
            && field != fields.elements
            && field != fields.length) {
          // It stands for objects of the program's too, which may be new for some caller.
          return true;
        } else if (object.kind.equals(AllocationRules.ARGUMENTS)
            && field != fields.elements
            && field != fields.length) {
          // An arguments object is born with functions that are older than it is.
          return true;
        } else if (mayInherit(object, field)) {
          for (AbstractObject prototype : prototypes(object)) {
            Pointer found = Lookups.foundOn(prototype, field);
            if (found != null && found.hasObjects) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  /** Whether unknown code has none of the prototypes of a base's objects. */
  boolean inheritsNothingUnknown(Pointer base) {
    return base.objects().stream()
        .flatMap(object -> chain(object).stream())
        .noneMatch(prototype -> prototype.isUnknowns || prototype.isStandIn());
  }

  /** The objects whose properties the primitives of a base have. */
  List<AbstractObject> wrappers(Pointer base) {
    if (base.hasOutside) {
      return List.of();
    }
    int sorts = base.sorts & ~Types.NULLISH;
    for (int at = 0; at < base.size; at++) {
      sorts |= base.atoms[at] instanceof Name name ? name.sort.bit : 0;
    }
    List<AbstractObject> found = new ArrayList<>(0);
    for (int left = sorts; left != 0; left &= left - 1) {
      found.add(parts.lookups.wrapper(Sort.lowest(left)));
    }
    return found;
  }

  private List<AbstractObject> holders(Pointer base) {
    List<AbstractObject> holders = base.objects();
    holders.addAll(wrappers(base));
    return holders;
  }

  /** An escape target's objects are old themselves, so what they inherit adds nothing. */
  private boolean mayInherit(AbstractObject object, Field field) {
    Pointer deleted = object.fields.get(fields.deleted.id);
    return object.owner == null
        && !(object.kind.equals(AbstractObject.ARRAY) && field == fields.length)
        && (!object.initial.contains(field.id)
            || (deleted != null && deleted.sorts != 0 && field != fields.prototype));
  }

  private static boolean isChangedOutside(AbstractObject prototype, Field field) {
    if (!prototype.escaped && prototype.owner == null) {
      return false;
    }
    Pointer found = Lookups.foundOn(prototype, field);
    return found == null || found.hasOutside;
  }

  private List<AbstractObject> prototypes(AbstractObject object) {
    Pointer link = object.fields.get(fields.prototypeLink.id);
    return link == null ? List.of() : link.objects();
  }

  private List<AbstractObject> chain(AbstractObject object) {
    List<AbstractObject> chain = chains.get(object);
    if (chain == null) {
      chain = new ArrayList<>(prototypes(object));
      for (int next = 0; next < chain.size(); next++) {
        for (AbstractObject prototype : prototypes(chain.get(next))) {
          if (!chain.contains(prototype)) {
            chain.add(prototype);
          }
        }
      }
      chains.put(object, chain);
    }
    return chain;
  }

  private void mark(AbstractObject object, List<Field> changed) {
    IntSet ids = written.computeIfAbsent(object, absent -> new IntOpenHashSet(2));
    changed.forEach(field -> ids.add(field.id));
  }

  private boolean isWritten(AbstractObject object, List<Field> read) {
    return overlaps(object, read) || (object.givenUp && overlaps(parts.saturation.own, read));
  }

  private boolean overlaps(AbstractObject object, List<Field> read) {
    IntSet ids = written.getOrDefault(object, IntSets.emptySet());
    if (ids.isEmpty()) {
      return false;
    }
    // An array's length and its elements change each other.
    boolean resized =
        (object.kind.equals(AbstractObject.ARRAY) || object.hasAnyKind())
            && (ids.contains(fields.length.id) || ids.contains(fields.elements.id));
    for (Field field : read) {
      if (field.role == Role.EVERY_KEY
          || ids.contains(field.id)
          || (field.unknown != null && ids.contains(field.unknown.id))
          || (resized && (field == fields.length || field == fields.elements))) {
        return true;
      }
    }
    return false;
  }
}
