package org.purelog.machine.fixpoint;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Cursor;
import org.purelog.machine.graph.Heap;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.graph.Readers;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Symbols;

/** The store of the steps that a cursor takes: an address for each allocation in each context. */
final class GlobalStore implements Store {
  /** How the steps treat the heap. */
  enum Mode {
    WEAK,
    /** The step is a write that every run makes now, for the only time. */
    STRONG,
    /** The fixpoint is over: steps see all that the heap ever held, and change nothing. */
    REPLAY
  }

  private static final int ORDINAL_BITS = 2;

  final Heap heap;
  final Escapes escapes;
  Mode mode = Mode.WEAK;
  Cursor cursor;

  /** The state that is woken when what is read now changes. */
  long reader = Readers.NOBODY;

  /** Under k-CFA, says which contexts share their addresses. */
  @Nullable CallStrings callStrings;

  /** Under the default policy, says which sites have stopped getting new addresses. */
  @Nullable Cloning cloning;

  private final LiteralCrowds literals;
  private final HeapObject statics;
  private final Long2ObjectMap<HeapObject> allocated = new Long2ObjectOpenHashMap<>();
  private final Long2ObjectMap<Constant.WellKnown> symbols = new Long2ObjectOpenHashMap<>();
  private final Map<Object, HeapObject> errors = new HashMap<>();

  GlobalStore(Builtins builtins, Cursor cursor, Worklist worklist, Set<String> ownGlobals) {
    this.cursor = cursor;
    literals = worklist.literals;
    heap = new Heap(builtins, this, worklist::wake, this::gained);
    escapes = new Escapes(this, worklist, ownGlobals);
    statics = heap.create(Address.SCOPE, null, true, null, Body.NONE);
  }

  private void gained(HeapObject object, Key key, Property property) {
    escapes.gained(object, key, property);
  }

  private long site(int ordinal) {
    return (long) cursor.context().id << Integer.SIZE
        | (long) cursor.label() << ORDINAL_BITS
        | ordinal;
  }

  @Override
  public Address allocate(int ordinal, String kind, @Nullable Code code) {
    long site = site(ordinal);
    Context owner = cursor.context();
    // A coroutine's address names the context whose registers it runs on.
    if (callStrings != null && !owner.once && !kind.equals("Coroutine")) {
      site =
          callStrings.representative(
              owner, cursor.label(), ordinal, shape(owner, cursor.label()), site);
    }
    HeapObject object = allocated.get(site);
    if (object == null) {
      object = create(kind, code, owner, cursor.label());
      allocated.put(site, object);
    }
    return object;
  }

  private HeapObject create(String kind, @Nullable Code code, Context owner, int label) {
    boolean singleton = owner.isOnce(label);
    if (cloning == null
        || kind.equals("Coroutine")
        || (((Frame) owner).named && Cloning.isEnvironment(kind))) {
      return heap.create(kind, code, singleton, owner, label);
    }
    LiteralCrowds.Group crowd = literals.crowded(owner, label, kind);
    if (crowd != null) {
      crowd.shared =
          crowd.shared == null ? heap.create(kind, code, false, owner, label) : crowd.shared;
      return crowd.shared;
    }
    singleton &= !cloning.isCrowdedWithSingletons(owner, label, kind);
    HeapObject object = singleton ? null : cloning.shared(owner, label, kind);
    if (object == null) {
      object = heap.create(kind, code, singleton, owner, label);
      cloning.add(object, owner, label);
      literals.add(object, owner, label);
    }
    return object;
  }

  /**
   * Contexts may share an address only if this is the same. An object is never seen without the
   * parts that it is made with, and for a list of arguments those depend on the call.
   */
  static int shape(Context context, int label) {
    Instruction instruction = context.body.code().instruction(label);
    boolean lists =
        instruction instanceof Instruction.Rest || instruction instanceof Instruction.Arguments;
    return lists ? context.entry.arguments().certain() : 0;
  }

  @Override
  public Address allocateError(Object family) {
    return errors.computeIfAbsent(
        family, added -> heap.create("Error", null, false, null, Body.NONE));
  }

  @Override
  public Constant.WellKnown symbol(boolean isPrivate, @Nullable String description) {
    boolean unique = cursor.context().isOnce(cursor.label());
    return symbols.computeIfAbsent(
        site(0), (long site) -> Symbols.create(symbols.size(), isPrivate, unique, description));
  }

  @Override
  public Address builtin(String id) {
    return heap.builtin(id);
  }

  @Override
  public Address statics() {
    return statics;
  }

  @Override
  public Property property(Address object, Key key) {
    return mode == Mode.REPLAY
        ? heap.ever((HeapObject) object, key)
        : heap.read((HeapObject) object, key, reader);
  }

  @Override
  public List<Key> keys(Address object) {
    return heap.keys((HeapObject) object, reader);
  }

  @Override
  public void initialise(Address object, Key key, Property property) {
    if (mode != Mode.REPLAY) {
      heap.initialise((HeapObject) object, key, property);
    }
  }

  @Override
  public void assign(Address object, Key key, Property property, boolean certain) {
    ((HeapObject) object).relinked |= key == Key.PROTOTYPE_LINK;
    if (mode == Mode.STRONG && certain && object.isSingleton() && key.isDefinite()) {
      heap.replace((HeapObject) object, key, property);
    } else if (mode != Mode.REPLAY) {
      heap.add((HeapObject) object, key, property);
    }
  }

  @Override
  public Beyond beyond() {
    return escapes;
  }
}
