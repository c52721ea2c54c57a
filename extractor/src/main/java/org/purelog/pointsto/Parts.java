package org.purelog.pointsto;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.purelog.js0.Code;
import org.purelog.js0.Program;
import org.purelog.machine.semantics.Builtins;

/** The parts of one analysis on which the rules for instructions build, each on those before it. */
final class Parts {
  final ObjectModel heap;
  final Subroutines subroutines;
  final BuiltinAtoms builtins;

  /** The functions that the client is given, so that their promises are put to the test. */
  final Set<Code> probed;

  final Client client;
  final UnknownCode unknown;
  final GivenUp saturation;
  final List<EscapeTarget> targets;
  final BuiltinMembers members;
  final Lookups lookups;
  final Coercions coercions;
  final PropertyRules properties;
  final ImplicitCalls implicitCalls;

  Parts(Program program, Set<Code> probed, Builtins models, Room room, Consumer<CallSite> linker) {
    this.probed = probed;
    boolean open = program.open() || !probed.isEmpty();
    heap = new ObjectModel(new PointerGraph(room, this::anyAccessor));
    subroutines = new Subroutines(heap.graph, linker);
    builtins = new BuiltinAtoms(models, heap, subroutines);
    Accessor changed = subroutines.eventAccessor("unknown-code", "a value that was not followed");
    EscapeTarget.Basics basics = new EscapeTarget.Basics(heap, builtins, subroutines, changed);
    client = new Client(basics);
    saturation = new GivenUp(basics);
    unknown = new UnknownCode(basics, saturation, client);
    targets = List.of(client, unknown, saturation);
    members = new BuiltinMembers(heap, builtins, subroutines, unknown, program.ownGlobals());
    lookups = new Lookups(basics, members, unknown, saturation);
    coercions = new Coercions(heap, builtins, subroutines, this::convert);
    properties =
        new PropertyRules(heap, members, lookups, coercions, client, unknown, saturation, open);
    implicitCalls = new ImplicitCalls(basics, lookups, properties);
  }

  private Entry anyAccessor() {
    Entry entry = subroutines.event("unknown-code", "one of many accessors");
    saturation.receive(List.of(entry.receiver(), entry.parameters().getFirst()), entry.result());
    return entry;
  }

  private void convert(EscapeTarget owner, Entry conversion) {
    implicitCalls.convert(owner, conversion);
  }
}
