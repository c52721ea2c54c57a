package org.purelog.machine.fixpoint;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Program;
import org.purelog.machine.graph.Addresses;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Cursor;
import org.purelog.machine.graph.Heap;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Symbols;
import org.purelog.machine.value.Widening;

/** The one store of all states, as the transition function sees it. */
final class GlobalStore implements Store {
  private static final int ORDINAL_BITS = 2;

  final Addresses addresses;
  final Heap heap;
  final Escapes escapes;

  private final CurrentStep step;
  private final HeapModel heapModel;
  private final HeapObject statics;
  private final Long2ObjectMap<HeapObject> allocated = new Long2ObjectOpenHashMap<>();
  private final Long2ObjectMap<Constant.WellKnown> symbols = new Long2ObjectOpenHashMap<>();
  private final Map<Object, HeapObject> errors = new HashMap<>();

  /** Where the steps are taken once the fixpoint is over. */
  private @Nullable Cursor replaying;

  GlobalStore(
      Program program,
      Addresses addresses,
      HeapModel heapModel,
      Widening widening,
      Worklist worklist,
      CurrentStep step) {
    this.addresses = addresses;
    this.heapModel = heapModel;
    this.step = step;
    heap = new Heap(this, widening, worklist::wake);
    escapes = new Escapes(program, addresses, heap, widening, worklist, step);
    heap.addListener(escapes);
    statics = addresses.create(Address.SCOPE, null, true, null, Body.NONE);
  }

  /** The store for taking the steps of the finished graph again. */
  Store replayAt(Cursor cursor) {
    replaying = cursor;
    return this;
  }

  private SolverContext context() {
    return replaying == null ? step.context : (SolverContext) replaying.context();
  }

  private int label() {
    return replaying == null ? step.label : replaying.label();
  }

  private long site(int ordinal) {
    return (long) context().id << Integer.SIZE | (long) label() << ORDINAL_BITS | ordinal;
  }

  @Override
  public Address allocate(int ordinal, String kind, @Nullable Code code) {
    long site = site(ordinal);
    HeapObject object = allocated.get(site);
    if (object == null) {
      SolverContext owner = context();
      // A coroutine's address names the context whose registers it runs on.
      object =
          kind.equals("Coroutine")
              ? addresses.create(kind, code, owner.isOnce(label()), owner, label())
              : heapModel.allocate(owner, label(), ordinal, kind, code);
      allocated.put(site, object);
    }
    return object;
  }

  @Override
  public Address allocateError(Object family) {
    return errors.computeIfAbsent(
        family, added -> addresses.create("Error", null, false, null, Body.NONE));
  }

  @Override
  public Constant.WellKnown symbol(boolean isPrivate, @Nullable String description) {
    boolean unique = context().isOnce(label());
    return symbols.computeIfAbsent(
        site(0), (long site) -> Symbols.create(symbols.size(), isPrivate, unique, description));
  }

  @Override
  public Address builtin(String id) {
    return addresses.builtin(id);
  }

  @Override
  public Address statics() {
    return statics;
  }

  @Override
  public Property property(Address object, Key key) {
    return step.mode == CurrentStep.Mode.REPLAY
        ? heap.ever((HeapObject) object, key)
        : heap.read((HeapObject) object, key, step.reader);
  }

  @Override
  public List<Key> keys(Address object) {
    return heap.keys((HeapObject) object, step.reader);
  }

  @Override
  public void initialise(Address object, Key key, Property property) {
    if (step.mode != CurrentStep.Mode.REPLAY) {
      heap.initialise((HeapObject) object, key, property);
    }
  }

  @Override
  public void assign(Address object, Key key, Property property, boolean certain) {
    ((HeapObject) object).relinked |= key == Key.PROTOTYPE_LINK;
    if (step.mode == CurrentStep.Mode.STRONG
        && certain
        && object.isSingleton()
        && key.isDefinite()) {
      heap.replace((HeapObject) object, key, property);
    } else if (step.mode != CurrentStep.Mode.REPLAY) {
      heap.add((HeapObject) object, key, property);
    }
  }

  @Override
  public EscapeState escapes() {
    return escapes;
  }
}
