package org.purelog.pointsto;

import java.util.List;
import org.purelog.machine.value.Types;
import org.purelog.models.Hook;
import org.purelog.pointsto.Field.Role;
import org.purelog.pointsto.Pointer.Mode;

/**
 * The client of a library, or unknown code: what it supplies, and what it does with what it gets.
 */
final class Outsider {
  final boolean isClient;

  /** Its own objects. */
  final AbstractObject own;

  /** The program's objects that it has. One that it passes back counts as its own. */
  final Group taken;

  /** Any value that it may supply. */
  final Pointer values;

  /** Whatever flows here is handed to it. */
  final Pointer sink;

  /** What a call of one of its functions runs. */
  final Subroutine function;

  /** What a call runs if the function may be one of the program's own that it has handed back. */
  final Subroutine handedBack;

  /** An accessor that it may have put on an object. Those of a client are harmless, and unused. */
  final Accessor accessor;

  private final ObjectModel heap;
  private final PointerGraph graph;
  private final BuiltinAtoms builtins;
  private final Subroutines subroutines;
  private final Pointer thrown;
  private final Pointer functions;
  private final Point point;
  private boolean calls;

  Outsider(
      boolean isClient,
      ObjectModel heap,
      BuiltinAtoms builtins,
      Subroutines subroutines,
      Pointer thrown) {
    this.isClient = isClient;
    this.heap = heap;
    this.graph = heap.graph;
    this.builtins = builtins;
    this.subroutines = subroutines;
    this.thrown = thrown;
    own = isClient ? new AbstractObject(AbstractObject.ANY_KIND) : heap.unknown;
    own.owner = this;
    sink = isClient ? graph.pointer(Mode.UNBOUNDED) : heap.toUnknown;
    functions = graph.pointer(Mode.UNBOUNDED);
    taken = new Group(AbstractObject.ANY_KIND, graph, sink);
    values = graph.constant(Types.ALL, own);
    point = Point.of(new Subroutine(Subroutine.UNLISTED, "outside code", null));
    function =
        isClient
            ? subroutines.event("callback", "a callback").subroutine()
            : subroutines.event("unknown-code", "a function of unknown code").subroutine();
    handedBack =
        isClient
            ? subroutines.event("unknown-code", "a function that was kept").subroutine()
            : function;
    accessor = new Accessor(values, this::accessorEntry);
    accessor.usesReceiver = false;
    sink.onAccessor = found -> graph.later(() -> graph.edge(found.functions, sink));
    graph.listen(sink, this::take);
  }

  /** Hands it the values of a call, and gives what it may return or throw. */
  void receive(List<Pointer> handed, Pointer result) {
    handed.forEach(value -> graph.edge(value, sink));
    graph.edge(values, result);
    graph.edge(values, thrown);
  }

  /** Running its accessors rules out a class below procedure, but counts as a callback. */
  private Entry accessorEntry() {
    Entry entry = subroutines.event("callback", "an object of unknown code");
    receive(entry.parameters(), entry.result());
    return entry;
  }

  private void take(Atom atom) {
    // Outside code leaves the built-ins alone, and gains nothing from an outsider's objects.
    if (!(atom instanceof AbstractObject object)
        || object.builtin != null
        || object.owner != null
        || object.methods != null) {
      return;
    }
    object.escaped = true;
    heap.join(object, taken);
    heap.store(object, heap.fields.deleted, Sort.TRUE);
    if (isClient) {
      changeAsClient(object);
    } else {
      changeAtWill(object);
    }
    if (object.group != null) {
      graph.edge(object.group.members, sink);
    } else if (object.code != null) {
      call(object);
    } else if (!object.kind.equals(AbstractObject.ORDINARY)
        && !object.kind.equals(AbstractObject.ARRAY)) {
      List<Pointer> arguments = List.of(graph.constant(object), values);
      subroutines.call(point, builtins.hook(Hook.USE_FROM_OUTSIDE), arguments, sink);
    }
  }

  /** A client adds nothing to functions and prototypes, and replaces only their data. */
  private void changeAsClient(AbstractObject object) {
    if (object.group != null) {
      // A load from the stand-in finds what each member gets.
      return;
    } else if (!object.isCallable() && !object.bornPrototype) {
      graph.edge(values, heap.field(object, heap.fields.fromClient));
      graph.addSorts(heap.field(object, heap.fields.keys), Types.STRING | Types.SYMBOL);
      return;
    }
    graph.listen(
        heap.field(object, heap.fields.keys),
        key -> {
          Field field = key instanceof Name name ? name.field : heap.fields.unknownString;
          if (field.role != Role.HIDDEN && field != heap.fields.prototype) {
            replaceData(heap.field(object, key == Sort.NUMERAL ? heap.fields.elements : field));
          }
        });
  }

  private void replaceData(Pointer field) {
    graph.listen(
        field,
        held -> {
          if (!(held instanceof Accessor)
              && !(held instanceof AbstractObject object && object.isCallable())) {
            graph.edge(values, field);
          }
        });
  }

  private void changeAtWill(AbstractObject object) {
    Fields fields = heap.fields;
    object.isLost = object.code == null;
    for (Field field : List.of(fields.unknownString, fields.unknownSymbol)) {
      heap.store(object, field, values);
      heap.store(object, field, accessor);
      heap.store(object, fields.setters(field), accessor);
    }
    heap.store(object, fields.hasTraps, accessor);
  }

  private void call(AbstractObject closure) {
    graph.add(functions, closure);
    if (!calls) {
      calls = true;
      graph.edge(thrown, sink);
      subroutines.call(new CallSite(point, functions, values, List.of(), values, null, sink));
      CallSite construction =
          new CallSite(point, functions, graph.constant(0), List.of(), values, functions, sink);
      construction.subclass = graph.constant(own);
      subroutines.call(construction);
    }
  }
}
