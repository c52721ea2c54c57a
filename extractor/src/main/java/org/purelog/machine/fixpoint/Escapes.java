package org.purelog.machine.fixpoint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.graph.Heap;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.graph.Readers;
import org.purelog.machine.semantics.ClientSort;
import org.purelog.machine.semantics.EscapedPart;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Models;

/** Follows what reaches a library's client or unknown code. */
final class Escapes implements Store.Beyond {
  /** An object that outside code has got hold of. */
  record Escape(HeapObject object, Address outside) {}

  private static final class OutsideWrite extends Readers {
    boolean written;
  }

  final HeapObject client;
  final HeapObject foreign;

  /** The escaped functions, and objects with slots, that outside code has yet to use. */
  final Deque<Escape> unused = new ArrayDeque<>();

  /** The hooks that the client has yet to call. */
  final Deque<Address> hooksDue = new ArrayDeque<>();

  FlowGraph.@Nullable State exposure;

  /** Whether the world is open. In a closed one the only client is the caller of a probe. */
  boolean open;

  boolean trustsMethods;

  private final GlobalStore store;
  private final Heap heap;
  private final Worklist worklist;
  private final Set<String> ownGlobals;
  private final Deque<Escape> pending = new ArrayDeque<>();
  private final Map<Address, Address> members = new HashMap<>();
  private final Map<ClientSort, HeapObject> clients = new EnumMap<>(ClientSort.class);
  private final EscapedParts parts;
  private final Map<Key, OutsideWrite> writtenOutside = new HashMap<>();
  private final Set<Address> hooksRun = new HashSet<>();
  private final Set<Address> plainlyEscaped = new HashSet<>();

  /**
   * The functions that a client has only as the constructor of a prototype, and only constructs.
   */
  final Set<Address> onlyConstructed = new HashSet<>();

  private boolean draining;

  Escapes(GlobalStore store, Worklist worklist, Set<String> ownGlobals) {
    this.store = store;
    this.heap = store.heap;
    this.worklist = worklist;
    this.ownGlobals = ownGlobals;
    parts = new EscapedParts(store, worklist);
    // These come first, so that they sort first in every value.
    for (ClientSort sort : ClientSort.values()) {
      clients.put(sort, heap.create(Address.CLIENT, null, false, null, Body.NONE));
    }
    client = Objects.requireNonNull(clients.get(ClientSort.DATA));
    foreign = heap.create(Address.FOREIGN, null, false, null, Body.NONE);
  }

  @Override
  public Address outside(String kind) {
    return kind.equals(Address.CLIENT) ? client : foreign;
  }

  @Override
  public Address client(ClientSort sort) {
    return Objects.requireNonNull(clients.get(sort));
  }

  @Override
  public Address members(Address prototype) {
    return members.computeIfAbsent(prototype, added -> heap.createMembers(prototype.builtin()));
  }

  @Override
  public void escape(Value value, Address outside) {
    boolean unknown =
        outside == foreign
            || outside == client(ClientSort.RELAYED)
            || (outside != client && !hasClient());
    escape(value, unknown ? foreign : client, false);
  }

  private void escape(Value value, Address outside, boolean asConstructor) {
    if (store.mode == GlobalStore.Mode.REPLAY) {
      return;
    } else if (outside == foreign && isLoaded()) {
      // Unknown code now counts as the client's. It could do no more to the library's objects, and
      // would otherwise call every function with values of its own.
      escape(value, client, false);
      return;
    } else if (outside == client && exposure == null) {
      exposure = new FlowGraph.State(store.cursor.context(), store.cursor.label());
      for (HeapObject object : new ArrayList<>(heap.objects())) {
        if (object.builtin() != null) {
          object.forEachWritten((key, property) -> gained(object, key, property));
        }
      }
    }
    for (Address object : value.addresses()) {
      if (!object.isOutside() && !((HeapObject) object).escapedTo.has(outside)) {
        pending.add(new Escape((HeapObject) object, outside));
        if (asConstructor && object.code() != null && !plainlyEscaped.contains(object)) {
          onlyConstructed.add(object);
        }
      }
      if (object.code() != null
          && !asConstructor
          && plainlyEscaped.add(object)
          && onlyConstructed.remove(object)) {
        unused.add(new Escape((HeapObject) object, client));
      }
    }
    if (!draining) {
      draining = true;
      while (!pending.isEmpty()) {
        mark(pending.poll());
      }
      draining = false;
    }
  }

  private void mark(Escape escape) {
    HeapObject object = escape.object();
    if (!object.escapedTo.has(escape.outside()) && !object.isMembers()) {
      object.escapedTo = object.escapedTo.join(escape.outside().value());
      object.lendsMethods |= object.isSingleton() && object.kind().equals("Object");
      parts.add(object);
      if (object.code() != null) {
        unused.add(escape);
      }
      if (isChangeable(object)) {
        heap.wakeAll(object);
      }
      object.forEachWritten((key, property) -> gained(object, key, property));
    }
  }

  /** Outside code is assumed to leave the built-ins alone, but for the global object. */
  private static boolean isChangeable(Address object) {
    BuiltinObject builtin = object.builtin();
    return builtin == null || builtin.id().equals(Models.GLOBAL);
  }

  /** Passes on what an escaped object or a built-in has been given. */
  void gained(HeapObject object, Key key, Property property) {
    Value holders = object.escapedTo;
    if (object.builtin() != null && isLoaded() && !object.isArray()) {
      holders = holders.join(client.value());
    }
    Value held = property.data().join(property.getter()).join(property.setter());
    for (Address outside : holders.addresses()) {
      if (key.kind() != Key.Kind.SLOT || object.kind().equals(Address.SCOPE)) {
        escape(
            held, outside, outside == client && key.equals(Key.CONSTRUCTOR) && object.isPrototype);
      } else if (key != Key.SCOPE_LINK && object.builtin() == null) {
        unused.add(new Escape(object, outside));
      }
    }
    if (holders.isEmpty()) {
      return;
    }
    parts.add(object, key, property);
    if (key == Key.PROTOTYPE_LINK || (key.equals(Key.PROTOTYPE) && object.isCallable())) {
      for (Address prototype : held.addresses()) {
        lendMethods((HeapObject) prototype);
      }
    } else if (object.lendsMethods) {
      parts.addMethods(object, key, property);
    }
  }

  /** Lets a client's objects have the methods of one of the program's. */
  void lendMethods(HeapObject prototype) {
    if (!prototype.lendsMethods) {
      prototype.lendsMethods = true;
      prototype.forEachWritten((key, property) -> parts.addMethods(prototype, key, property));
    }
  }

  @Override
  public Value escapedTo(Address object) {
    // Whoever asks has read one of its cells, and so is woken when it escapes.
    return isChangeable(object) ? ((HeapObject) object).escapedTo : Value.NONE;
  }

  @Override
  public boolean isReplaced(Address builtin, Key key) {
    return heap.isWritten((HeapObject) builtin, key, store.reader);
  }

  @Override
  public void writeOutside(Key key) {
    OutsideWrite write = writtenOutside.computeIfAbsent(key, absent -> new OutsideWrite());
    if (store.mode != GlobalStore.Mode.REPLAY && !write.written) {
      write.written = true;
      write.wake(worklist::wake);
    }
  }

  @Override
  public boolean isWrittenOutside(Key key) {
    OutsideWrite write = writtenOutside.computeIfAbsent(key, absent -> new OutsideWrite());
    write.add(store.reader);
    return write.written;
  }

  @Override
  public Value escaped(EscapedPart part, Key key) {
    return parts.get(part, key);
  }

  @Override
  public void storeOutside(Key key, Value value) {
    if (store.mode != GlobalStore.Mode.REPLAY) {
      parts.addStored(key, value);
    }
  }

  @Override
  public void detach(Value functions) {
    if (store.mode != GlobalStore.Mode.REPLAY) {
      parts.addDetached(functions);
    }
  }

  @Override
  public void runAsClient(Address hook) {
    if (store.mode != GlobalStore.Mode.REPLAY && hooksRun.add(hook)) {
      hooksDue.add(hook);
    }
  }

  @Override
  public boolean trustsMethods() {
    return trustsMethods;
  }

  @Override
  public boolean hasClient() {
    return exposure != null;
  }

  /** Whether a library has been handed to its client, who from then on sees the globals too. */
  boolean isLoaded() {
    return open && hasClient();
  }

  @Override
  public boolean isOwnGlobal(String name) {
    return ownGlobals.contains(name);
  }
}
