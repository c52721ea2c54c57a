package org.purelog.pointsto;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.models.BuiltinObject;

/** The objects of one allocation site or class, a built-in, or a stand-in for many objects. */
final class AbstractObject implements Atom {
  static final String ARRAY = "Array";
  static final String FUNCTION = "Function";
  static final String ORDINARY = "Object";
  static final String CALLABLE_PROXY = "CallableProxy";

  /** The kind of a stand-in for objects of all kinds. */
  static final String ANY_KIND = "";

  /** As {@link org.purelog.js0.Intrinsic#KIND} gives it. */
  final String kind;

  final Int2ObjectMap<Pointer> fields = new Int2ObjectOpenHashMap<>(2);

  /** What loads give, by field and by how far they search; see {@link Lookups}. */
  final Int2ObjectMap<Pointer> views = new Int2ObjectOpenHashMap<>(2);

  /** The fields that it has from the start, and so does not inherit. */
  IntSet initial = IntSets.emptySet();

  @Nullable BuiltinObject builtin;

  /** For a closure: its code, and the code that made it, which has its variables. */
  @Nullable Code code;

  @Nullable Expansion maker;

  /** The objects that it stands for, if it is a stand-in for some of the program's. */
  @Nullable Group group;

  /** Whose objects it stands for, if they are from outside the program. */
  @Nullable Outsider owner;

  /** The inherited built-in methods that it stands for, if an unknown key has found it. */
  @Nullable Pointer methods;

  /** The groups that it is a member of. */
  List<Group> groups = List.of();

  /** The stand-in that a saturated set holds in its place, once some set has. */
  @Nullable AbstractObject saturated;

  /** Whether some set has given it up to unknown code. */
  boolean givenUp;

  /** Whether unknown code has it, and a set that has that code's atom needs no more. */
  boolean isLost;

  /** Whether it is the {@code prototype} that a function is born with. */
  boolean bornPrototype;

  /** Whether some object inherits from it. */
  boolean inherited;

  /** Whether a client or unknown code may have it, or one of the objects that it stands for. */
  boolean escaped;

  /** The objects that {@code new} makes with it as {@code new.target}. */
  @Nullable AbstractObject instances;

  /** What calling it runs, where that is not expanded at the call. */
  @Nullable Entry called;

  @Nullable Entry constructed;

  /** What converting it to a primitive runs. */
  @Nullable Subroutine conversion;

  AbstractObject(String kind) {
    this.kind = kind;
  }

  boolean isCallable() {
    return builtin == null
        ? kind.equals(FUNCTION) || kind.equals(CALLABLE_PROXY)
        : builtin.behaviour() != null;
  }

  /** Whether calling it may run code of the program or of the models. */
  boolean mayBeCallable() {
    return isCallable() || (hasAnyKind() && owner == null);
  }

  boolean isUnknown() {
    return owner != null && !owner.isClient;
  }

  boolean hasAnyKind() {
    return kind.equals(ANY_KIND);
  }

  /** Whether it stands for objects that other atoms may stand for too. */
  boolean isStandIn() {
    return group != null || owner != null || methods != null;
  }
}
