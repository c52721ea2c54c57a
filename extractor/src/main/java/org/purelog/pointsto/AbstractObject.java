package org.purelog.pointsto;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSets;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.models.Behaviour;
import org.purelog.models.BuiltinObject;

/** The objects of one allocation site or class, a built-in, or a stand-in for many objects. */
final class AbstractObject implements Atom {
  static final String ARRAY = "Array";
  static final String FUNCTION = "Function";
  static final String ORDINARY = "Object";
  static final String TYPED_ARRAY = "TypedArray";
  static final String PROXY = "Proxy";
  static final String CALLABLE_PROXY = "CallableProxy";

  /** The kind of a stand-in for objects of all kinds. */
  static final String ANY_KIND = "";

  private static final Set<String> WRAPPERS =
      Set.of(TYPED_ARRAY, "ArrayBuffer", "BigInt", "Boolean", "Date", "Number", "String", "Symbol");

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

  /** Whether its fields join those of many objects. */
  boolean isUnion;

  /** Whose objects it stands for, if the analysis does not follow those one by one. */
  @Nullable EscapeTarget owner;

  /** The inherited built-in methods that it stands for, if an unknown key has found it. */
  @Nullable Pointer methods;

  /** The field under which an escape target's objects have the methods that it stands for. */
  @Nullable Field methodName;

  /** The atom of that escape target. */
  @Nullable AbstractObject methodsOf;

  /** Those who are told of each of its fields. */
  List<BiConsumer<Field, Pointer>> watchers = List.of();

  /** Whether it is among the objects that full sets have given up. */
  boolean givenUp;

  /** Whether unknown code has it, and a set that has that code's atom needs no more. */
  boolean isUnknowns;

  /** Whether it is the {@code prototype} that a function is born with. */
  boolean bornPrototype;

  /** Whether some object inherits from it. */
  boolean inherited;

  /** Whether an escape target has it, and so may change it at any time. */
  boolean escaped;

  /** The objects that {@code new} makes with it as {@code new.target}. */
  @Nullable AbstractObject instances;

  /** What calling it runs, where that is not expanded at the call. */
  @Nullable Entry called;

  @Nullable Entry constructed;

  /** What converting it to a primitive runs. */
  @Nullable Subroutine conversion;

  private final boolean proxy;

  AbstractObject(String kind) {
    this.kind = kind;
    proxy = kind.equals(PROXY) || kind.equals(CALLABLE_PROXY);
  }

  /** Notes that it has a field before anything can read that. */
  void bornWith(Field field) {
    if (!isStandIn() && !initial.contains(field.id)) {
      initial = new IntOpenHashSet(initial);
      initial.add(field.id);
    }
  }

  /** The properties that it has from the start. */
  List<Field> initialProperties(Fields all) {
    return initial
        .intStream()
        .mapToObj(all::get)
        .filter(it -> it.role != Field.Role.HIDDEN)
        .toList();
  }

  boolean isCallable() {
    return builtin == null
        ? kind.equals(FUNCTION) || kind.equals(CALLABLE_PROXY)
        : builtin.behaviour() != null;
  }

  boolean isUnknown() {
    return owner instanceof UnknownCode;
  }

  /** Whether it is a built-in function from primitives to a primitive, with no members. */
  boolean isLeaf() {
    return builtin != null
        && builtin.behaviour() instanceof Behaviour.Leaf
        && builtin.members().isEmpty();
  }

  /** Whether it is a generator or a built-in iterator, which iterating uses up. */
  boolean isIterator() {
    return kind.endsWith("Iterator") || kind.endsWith("Generator");
  }

  boolean isProxy() {
    return proxy;
  }

  /** Whether it is of a kind that holds only primitives, unless the program adds a property. */
  boolean wrapsPrimitives() {
    return WRAPPERS.contains(kind);
  }

  boolean hasAnyKind() {
    return kind.equals(ANY_KIND);
  }

  /** Whether it stands for objects that other atoms may stand for too. */
  boolean isStandIn() {
    return owner != null || methods != null || methodName != null;
  }
}
