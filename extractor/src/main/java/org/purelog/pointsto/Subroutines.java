package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.machine.value.Types;
import org.purelog.pointsto.Statement.Given;

/** Makes subroutines, and the calls and events of those that have no code. */
final class Subroutines {
  final List<Subroutine> all = new ArrayList<>();

  private final PointerGraph graph;
  private final Consumer<CallSite> linker;

  /**
   * None yet.
   *
   * @param linker finds the targets of a call
   */
  Subroutines(PointerGraph graph, Consumer<CallSite> linker) {
    this.graph = graph;
    this.linker = linker;
  }

  Entry create(String label, @Nullable Code code, int parameters, List<Integer> rests) {
    Subroutine subroutine = new Subroutine(all.size(), label, code);
    all.add(subroutine);
    List<Pointer> listed = new ArrayList<>(parameters);
    for (int index = 1; index <= parameters; index++) {
      listed.add(given(subroutine, Math.min(index, Given.REST)));
    }
    List<Entry.Rest> further = new ArrayList<>(rests.size());
    for (int from : rests) {
      further.add(new Entry.Rest(from, given(subroutine, Given.REST)));
    }
    Pointer newTarget = graph.pointer();
    Pointer result = graph.pointer();
    result.merges = true;
    subroutine.statements.add(new Statement.Shared(newTarget));
    subroutine.statements.add(new Statement.Returned(result));
    return new Entry(subroutine, given(subroutine, 0), listed, further, newTarget, result);
  }

  /** A subroutine of one parameter, whose statements the caller adds. */
  Entry goBetween(String label) {
    return create(label, null, 1, List.of());
  }

  /** A subroutine that only has an event. */
  Entry event(String action, String resource) {
    Entry entry = goBetween(resource);
    entry.subroutine().statements.add(new Statement.Event(0, action, resource));
    return entry;
  }

  /** An accessor that calls some functions, as a getter or as a setter. */
  Accessor accessor(Pointer functions, boolean setter) {
    Accessor accessor =
        new Accessor(
            functions,
            () -> {
              Entry entry = goBetween(setter ? "a setter" : "a getter");
              Pointer callee = graph.pointer();
              graph.edge(functions, callee);
              List<Pointer> arguments = setter ? entry.parameters() : List.of();
              call(
                  Point.of(entry.subroutine()),
                  callee,
                  entry.receiver(),
                  arguments,
                  entry.result());
              return entry;
            });
    accessor.saturates = true;
    return accessor;
  }

  /** An accessor that only has an event. */
  Accessor eventAccessor(String action, String resource) {
    Pointer none = graph.constant(0);
    List<Pointer> dropped = List.of(graph.pointer(Pointer.Mode.SAMPLE));
    Supplier<Entry> entry =
        () -> new Entry(event(action, resource).subroutine(), none, dropped, List.of(), none, none);
    Accessor accessor = new Accessor(none, entry);
    accessor.usesReceiver = false;
    return accessor;
  }

  void call(Point point, Pointer callee, Pointer receiver, List<Pointer> arguments, Pointer into) {
    call(new CallSite(point, callee, receiver, arguments, null, null, into));
  }

  /** Calls a function of the models that takes no receiver. */
  void call(Point point, AbstractObject function, List<Pointer> arguments, Pointer into) {
    call(point, graph.constant(function), graph.constant(Types.UNDEFINED), arguments, into);
  }

  void call(CallSite site) {
    graph.later(() -> linker.accept(site));
  }

  private Pointer given(Subroutine subroutine, int position) {
    Pointer pointer = graph.pointer();
    pointer.merges = true;
    subroutine.given.add(pointer);
    subroutine.statements.add(new Given(pointer, position));
    return pointer;
  }
}
