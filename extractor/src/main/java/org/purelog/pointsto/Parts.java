package org.purelog.pointsto;

import java.util.List;
import java.util.function.Consumer;
import org.purelog.js0.Program;
import org.purelog.machine.semantics.Builtins;

/** The parts of one analysis on which the rules for instructions build, each on those before it. */
final class Parts {
  final ObjectModel heap;
  final Subroutines subroutines;
  final BuiltinAtoms builtins;

  /** All that is thrown. Any handler may catch any of it. */
  final Pointer thrown;

  final Outsider client;
  final Outsider unknown;
  final BuiltinMembers members;
  final Lookups lookups;
  final Coercions coercions;
  final PropertyRules properties;
  final ImplicitCalls implicitCalls;

  Parts(Program program, Builtins models, Room room, Consumer<CallSite> linker) {
    boolean open = program.open();
    heap = new ObjectModel(room.capacity(), room.work(), this::anyAccessor);
    subroutines = new Subroutines(heap.graph, linker);
    builtins = new BuiltinAtoms(models, heap, subroutines);
    thrown = heap.graph.pointer();
    client = new Outsider(true, heap, builtins, subroutines, thrown);
    unknown = new Outsider(false, heap, builtins, subroutines, thrown);
    members = new BuiltinMembers(heap, builtins, subroutines, unknown, program.ownGlobals());
    lookups = new Lookups(heap, builtins, members, open);
    coercions = new Coercions(heap, builtins, subroutines, this::convert);
    properties = new PropertyRules(heap, members, lookups, coercions, client, unknown, open);
    implicitCalls = new ImplicitCalls(heap, subroutines, lookups, properties);
  }

  private Entry anyAccessor() {
    Entry entry = subroutines.event("unknown-code", "one of many accessors");
    unknown.receive(List.of(entry.receiver(), entry.parameters().getFirst()), entry.result());
    return entry;
  }

  private void convert(Outsider owner, Entry conversion) {
    implicitCalls.convert(owner, conversion);
  }
}
