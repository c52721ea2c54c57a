package org.purelog.machine.fixpoint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.DeclaredSignature;
import org.purelog.js0.Program;
import org.purelog.machine.graph.AddressGroup;
import org.purelog.machine.graph.Addresses;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.graph.Heap;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.graph.Readers;
import org.purelog.machine.semantics.ClientSort;
import org.purelog.machine.semantics.ClientTypes;
import org.purelog.machine.semantics.EscapedPart;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;
import org.purelog.machine.value.Widening;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Models;

/** Follows what reaches a library's client or unknown code. */
final class Escapes implements Store.EscapeState, Heap.Listener {
  /** An object that outside code has got hold of. */
  record Escape(HeapObject object, Address outside) {}

  private static final class OutsideWrite extends Readers {
    boolean written;
  }

  /** Stands for all keys among those that the program writes in outside objects. */
  private static final Key ANY_KEY = Key.slot("any key");

  final TypedEscapes typed;
  final HeapObject client;
  final HeapObject foreign;

  /** The escaped functions, and objects with slots, that outside code has yet to use. */
  final Deque<Escape> unused = new ArrayDeque<>();

  /** The hooks that the client has yet to call. */
  final Deque<Address> hooksDue = new ArrayDeque<>();

  FlowGraph.@Nullable State exposure;

  /** Whether the world is open. In a closed one the only client is the caller of a probe. */
  private final boolean open;

  boolean trustsMethods;

  private final Addresses addresses;
  private final Heap heap;
  private final Widening widening;
  final CurrentStep step;
  private final Worklist worklist;
  private final Set<String> ownGlobals;
  private final Deque<Escape> pending = new ArrayDeque<>();
  private final Map<Address, Address> members = new HashMap<>();
  private final EscapedParts parts;
  private final Map<Key, OutsideWrite> writtenOutside = new HashMap<>();
  private final Set<Address> hooksRun = new HashSet<>();
  private final Set<Address> plainlyEscaped = new HashSet<>();

  /**
   * The functions that a client has only as the constructor of a prototype, and only constructs.
   */
  final Set<Address> onlyConstructed = new HashSet<>();

  private boolean draining;
  private int heldByUnknownCode;

  /** The groups that have escaped as a whole, so that their future members do too. */
  private final Set<Escape> escapedGroups = new HashSet<>();

  /** The groups whose members, future ones too, are not held to their declared types. */
  private final Set<Address> distrustedGroups = new HashSet<>();

  /** The groups whose members, future ones too, lend their methods. */
  private final Set<HeapObject> lendingGroups = new HashSet<>();

  Escapes(
      Program program,
      Addresses addresses,
      Heap heap,
      Widening widening,
      Worklist worklist,
      CurrentStep step) {
    this.addresses = addresses;
    this.heap = heap;
    this.widening = widening;
    this.worklist = worklist;
    this.step = step;
    open = program.open();
    typed = new TypedEscapes(addresses.types);
    ownGlobals = program.ownGlobals();
    parts = new EscapedParts(addresses, heap, worklist, step);
    client = addresses.client(ClientSort.DATA);
    foreign = addresses.foreign;
  }

  @Override
  public Address outside(String kind) {
    return kind.equals(Address.CLIENT) ? client : foreign;
  }

  @Override
  public Address client(ClientSort sort) {
    return addresses.client(sort);
  }

  @Override
  public Address members(Address prototype) {
    return members.computeIfAbsent(
        prototype, added -> addresses.createMembers(prototype.builtin()));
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
    if (step.mode == CurrentStep.Mode.REPLAY) {
      return;
    } else if (outside == foreign && isLoaded()) {
      // Unknown code now counts as the client's. It could do no more to the library's objects, and
      // would otherwise call every function with values of its own.
      for (Address object : value.addresses()) {
        distrust(object);
      }
      escape(value, client, false);
      return;
    } else if (outside == client && exposure == null) {
      exposure = new FlowGraph.State(step.context, step.label);
      for (HeapObject object : new ArrayList<>(addresses.all())) {
        if (object.builtin() != null) {
          object.forEachWritten((key, property) -> gained(object, key, property));
        }
      }
    }
    for (Address object : value.addresses()) {
      if (object.isGroup()) {
        escapeGroup((HeapObject) object, outside);
        continue;
      } else if (!object.isOutside() && !((HeapObject) object).escapedTo.has(outside)) {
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

  private void escapeGroup(HeapObject group, Address outside) {
    if (escapedGroups.add(new Escape(group, outside))) {
      List<Address> members = List.copyOf(Objects.requireNonNull(group.group).members);
      escape(Value.of(members), outside, false);
    }
  }

  @Override
  public void joined(HeapObject member, HeapObject group) {
    parts.records.joined(member);
    for (Address outside : List.of(client, foreign)) {
      if (member.escapedTo.has(outside)) {
        markEnclosing(member, outside);
      }
      for (HeapObject wider = group; wider != null; wider = wider.enclosing) {
        if (escapedGroups.contains(new Escape(wider, outside))) {
          escape(member.value(), outside);
        }
      }
    }
    for (HeapObject wider = group; wider != null; wider = wider.enclosing) {
      if (distrustedGroups.contains(wider)) {
        distrust(member);
      }
      if (lendingGroups.contains(wider)) {
        lendMethods(member);
      }
    }
  }

  /**
   * Notes that the groups of an escaped object may be it. What is stored through them escapes, but
   * their other members do not.
   */
  private void markEnclosing(HeapObject member, Address outside) {
    for (HeapObject each = member.enclosing; each != null; each = each.enclosing) {
      HeapObject group = each;
      if (!group.escapedTo.has(outside)) {
        group.escapedTo = group.escapedTo.join(outside.value());
        heap.wakeAll(group);
        Objects.requireNonNull(group.group)
            .forEachStored((key, property) -> gained(group, key, property));
      }
    }
  }

  private void mark(Escape escape) {
    HeapObject object = escape.object();
    if (!object.escapedTo.has(escape.outside()) && !object.isMembers()) {
      object.escapedTo = object.escapedTo.join(escape.outside().value());
      heldByUnknownCode += escape.outside() == foreign ? 1 : 0;
      object.lendsMethods |= object.isSingleton() && object.kind().equals("Object");
      parts.add(object);
      if (object.code() != null) {
        unused.add(escape);
      }
      if (isChangeable(object)) {
        heap.wakeAll(object);
      }
      object.forEachWritten((key, property) -> gained(object, key, property));
      markEnclosing(object, escape.outside());
    }
  }

  /** How many addresses have escaped to unknown code. */
  int heldByUnknownCode() {
    return heldByUnknownCode;
  }

  /** Whether outside code has every object of an address. It has all built-in functions. */
  boolean hasWhole(Address object, Address outside) {
    BuiltinObject builtin = object.builtin();
    if (builtin != null) {
      return object.isCallable();
    }
    return object.isGroup()
        ? escapedGroups.contains(new Escape((HeapObject) object, outside))
        : ((HeapObject) object).escapedTo.has(outside);
  }

  /** The outside address that best stands for an object which has escaped; itself if none does. */
  Address standIn(Address object, Address outside) {
    if (object.isCallable()) {
      // The program's own calls are no longer followed, so the client's must cover them.
      distrust(object);
    }
    return outside == foreign ? foreign : parts.standIn(object);
  }

  /** Outside code is assumed to leave the built-ins alone, but for the global object. */
  private static boolean isChangeable(Address object) {
    BuiltinObject builtin = object.builtin();
    return builtin == null || builtin.id().equals(Models.GLOBAL);
  }

  /** Passes on what an escaped object or a built-in has been given. */
  @Override
  public void gained(HeapObject object, Key key, Property property) {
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
    } else if (object.lendsMethods || object.isGroup()) {
      parts.addMethods(object, key, property);
    }
  }

  /** Lets a client's objects have the methods of one of the program's. */
  void lendMethods(HeapObject prototype) {
    AddressGroup group = prototype.group;
    if (group != null) {
      if (lendingGroups.add(prototype)) {
        List.copyOf(group.members).forEach(this::lendMethods);
      }
    } else if (!prototype.lendsMethods) {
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
    return heap.isWritten((HeapObject) builtin, key, step.reader);
  }

  @Override
  public void writeOutside(Key key) {
    noteWrite(key);
    noteWrite(ANY_KEY);
  }

  private void noteWrite(Key key) {
    OutsideWrite write = writtenOutside.computeIfAbsent(key, absent -> new OutsideWrite());
    if (step.mode != CurrentStep.Mode.REPLAY && !write.written) {
      write.written = true;
      write.wake(worklist::wake);
    }
  }

  @Override
  public boolean isWrittenOutside(Key key) {
    OutsideWrite write = writtenOutside.computeIfAbsent(key, absent -> new OutsideWrite());
    write.add(step.reader);
    return write.written;
  }

  @Override
  public Value escaped(EscapedPart part, Key key) {
    return parts.get(part, key);
  }

  @Override
  public void addEscaped(EscapedPart part, Key key, Value value) {
    if (step.mode != CurrentStep.Mode.REPLAY) {
      parts.grow(part, key, value);
    }
  }

  @Override
  public ClientTypes types() {
    return addresses.types;
  }

  @Override
  public void declare(Address function, DeclaredSignature signature) {
    HeapObject object = (HeapObject) function;
    if (step.mode != CurrentStep.Mode.REPLAY && types().addExport(object, signature)) {
      useAgain(object);
    }
  }

  @Override
  public boolean isReadOnly(Address object, Key key) {
    return typed.isReadOnly((HeapObject) object)
        && !isWrittenOutside(Key.ANY_STRING)
        && !isWrittenOutside(key.isProperty() && !key.isDefinite() ? ANY_KEY : key)
        && !(key.isNumeric() && isWrittenOutside(Key.ANY_NUMERAL));
  }

  private void distrust(Address object) {
    if (object.isGroup() && !distrustedGroups.add(object)) {
      return;
    }
    ((HeapObject) object)
        .forEachWithin(
            each -> {
              if (typed.distrust(each)) {
                useAgain(each);
              }
            });
  }

  /** The types have turned out to allow more calls and writes of an object. */
  private void useAgain(HeapObject object) {
    if (object.escapedTo.has(client)) {
      heap.wakeAll(object);
      if (object.code() != null) {
        unused.add(new Escape(object, client));
      }
    }
  }

  @Override
  public void storeOutside(Key key, Value value) {
    if (step.mode != CurrentStep.Mode.REPLAY) {
      parts.addStored(key, value);
    }
  }

  @Override
  public Address detach(Key name, Value functions) {
    Address detached = addresses.detached(name);
    addEscaped(EscapedPart.DETACHED, EscapedPart.keyOf(detached), functions);
    addEscaped(EscapedPart.DETACHED, EscapedPart.keyOf(client(ClientSort.DETACHED)), functions);
    return detached;
  }

  @Override
  public @Nullable ClientSort sort(Address address) {
    ClientSort sort = addresses.sort(address);
    boolean irregular =
        sort == ClientSort.RECORD
            && parts.get(EscapedPart.RECORD_METHOD, Key.PROTOTYPE_LINK).hasObjects();
    return irregular ? ClientSort.INSTANCE : sort;
  }

  @Override
  public Value handOut(Value value) {
    Value standIns = Value.of(value.possibleTypes());
    escape(value, client);
    for (Address object : value.addresses()) {
      standIns =
          standIns.join(
              (object.isOutside() || object.isCallable() ? object : parts.standIn(object)).value());
    }
    return standIns;
  }

  @Override
  public void runAsClient(Address hook) {
    if (step.mode != CurrentStep.Mode.REPLAY && hooksRun.add(hook)) {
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
