package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.machine.value.Types;
import org.purelog.models.Hook;

/**
 * One who has objects that the analysis no longer follows one by one: what it supplies, and what it
 * does with what it gets. One atom stands for all of them, and finds their code by name.
 */
abstract sealed class EscapeTarget permits Client, UnknownCode, GivenUp {
  /** The kinds whose objects hold nothing but their properties. */
  private static final Set<String> HOLD_NO_MORE =
      Set.of(AbstractObject.ORDINARY, AbstractObject.ARRAY, "Error", "RegExp");

  /** Its atom. */
  final AbstractObject own;

  /** The program's objects that it has. One that it passes back counts as its own. */
  final Group taken;

  /** Any value that it may supply. */
  final Pointer values;

  /** Whatever flows here is handed to it. */
  final Pointer sink;

  /** What a call of one of its functions runs. */
  final Subroutine function;

  /** An accessor that it may have put on an object. */
  final Accessor accessor;

  /** What that accessor runs. */
  final Subroutine trap;

  /** Not empty once it may have put that accessor on the objects that it has. */
  final Pointer addsAccessors;

  /** What a witness calls one of its objects. */
  final String description;

  /** The closures that it calls with any arguments. */
  final List<AbstractObject> called = new ArrayList<>();

  final ObjectModel heap;
  final PointerGraph graph;
  final BuiltinAtoms builtins;
  private final Subroutines subroutines;

  /** What a collection that it has may come to hold, also by a store through its atom. */
  private final Pointer contents;

  private final Point point = Point.outside();
  private boolean calls;

  /**
   * What every escape target is built on.
   *
   * @param changed an accessor that counts as unknown code. It marks a property whose value is
   *     taken to be the known one, though something else may have been stored there.
   */
  record Basics(
      ObjectModel heap, BuiltinAtoms builtins, Subroutines subroutines, Accessor changed) {}

  EscapeTarget(
      Basics basics, AbstractObject own, Pointer sink, Entry function, String description) {
    heap = basics.heap();
    graph = heap.graph;
    builtins = basics.builtins();
    subroutines = basics.subroutines();
    this.own = own;
    this.sink = sink;
    this.function = function.subroutine();
    this.description = description;
    own.owner = this;
    taken = new Group(basics, own, sink);
    values = own == graph.anyObject ? graph.pointer() : taken.data;
    contents = graph.pointer();
    graph.edge(values, contents);
    graph.filter(taken.landing(heap.fields.elements), contents, Atoms::isMethodByName);
    addsAccessors = graph.pointer();
    trap = subroutines.event(accessorAction(), description).subroutine();
    accessor = new Accessor(values, this::accessorEntry);
    accessor.usesReceiver = false;
    sink.onAccessor = found -> graph.later(() -> graph.edge(found.functions, sink));
    graph.listen(sink, this::arrive);
    graph.listen(taken.constructors, held -> takeConstructor((AbstractObject) held));
  }

  /** Makes the changes that it may make to an object of the program's. */
  abstract void change(AbstractObject object);

  /** Gets a built-in, or a stand-in that is not its own. */
  abstract void meet(AbstractObject foreign);

  /**
   * What running {@link #accessor} counts as. It may be the program's own, so it is no callback.
   */
  String accessorAction() {
    return "unknown-code";
  }

  /** What it passes to the functions that it has. */
  Pointer arguments() {
    return values;
  }

  /** Hands it the values of a call, and gives what it may return or throw. */
  void receive(List<Pointer> handed, Pointer result) {
    handed.forEach(value -> graph.edge(value, sink));
    graph.edge(values, result);
    graph.edge(values, heap.thrown);
  }

  /** Whether a set has its atom, and that may be a proxy. */
  boolean mayBeProxy(Pointer base) {
    return addsAccessors.sorts != 0 && base.hasOutside && base.contains(own);
  }

  /** Lets any access to an object run its accessor, or for a load, some other. */
  void addAccessors(AbstractObject object, Accessor getter) {
    for (Field field : heap.fields.unknownKeys) {
      heap.store(object, field, getter);
      heap.store(object, heap.fields.setters(field), accessor);
    }
    heap.store(object, heap.fields.hasTraps, accessor);
  }

  private Entry accessorEntry() {
    graph.edge(values, heap.thrown);
    return taken.entry(trap, taken.data);
  }

  private void arrive(Atom atom) {
    if (!(atom instanceof AbstractObject object) || object.owner == this) {
      return;
    } else if (object.builtin != null || object.isStandIn()) {
      meet(object);
      return;
    }
    take(object);
    if (object.code != null) {
      call(object, object.code);
    } else if (!HOLD_NO_MORE.contains(object.kind)) {
      List<Pointer> arguments = List.of(graph.constant(object), contents);
      subroutines.call(point, builtins.hook(Hook.USE_FROM_OUTSIDE), arguments, sink);
    }
  }

  private void take(AbstractObject object) {
    if (taken.join(object)) {
      object.escaped = true;
      heap.store(object, heap.fields.deleted, Sort.TRUE);
      change(object);
      if (object.isCallable()) {
        // A static method may be called on any class that inherits it.
        callMethods(object, graph.unnamedMethod);
      } else {
        watchForeignMethods(object);
      }
    }
  }

  /**
   * No method of a class of the host or of unknown code is found by name, so its heirs are kept.
   */
  private void watchForeignMethods(AbstractObject object) {
    Pointer foreign = heap.field(object, heap.fields.hasForeignMethods);
    graph.listen(
        heap.field(object, heap.fields.prototypeLink),
        link -> {
          if (link instanceof AbstractObject parent && !Atoms.isForeign(parent)) {
            graph.edge(heap.field(parent, heap.fields.hasForeignMethods), foreign);
          } else if (link instanceof AbstractObject parent && !builtins.isPrototypeOfData(parent)) {
            graph.add(foreign, Sort.TRUE);
          }
        });
    graph.listen(
        heap.field(object, heap.fields.unknownString),
        held -> graph.addSorts(foreign, Atoms.isForeign(held) ? Types.TRUE : 0));
    graph.listen(foreign, once -> callMethods(object, object));
  }

  private void callMethods(AbstractObject holder, AbstractObject receiver) {
    Pointer self = graph.constant(receiver);
    heap.watch(
        holder,
        (field, held) -> {
          if (field.role == Field.Role.PROPERTY && field != heap.fields.constructor) {
            graph.listen(
                held,
                method -> {
                  if (Atoms.isClosure(method)) {
                    link(
                        new CallSite(
                            point,
                            graph.constant(method),
                            self,
                            List.of(),
                            arguments(),
                            null,
                            sink));
                  }
                });
          }
        });
  }

  /** A function that it has only as a {@code constructor} is called only with {@code new}. */
  private void takeConstructor(AbstractObject closure) {
    take(closure);
    graph.atRest(
        () -> {
          if (!sink.contains(closure)) {
            construct(closure);
          }
        });
  }

  /** Its atom stands for a new instance too, so only code that can tell is also constructed. */
  private void call(AbstractObject closure, Code code) {
    called.add(closure);
    link(
        new CallSite(
            point, graph.constant(closure), arguments(), List.of(), arguments(), null, sink));
    if (code.header().kind().isClass()
        || code.lines().stream()
            .anyMatch(it -> it.instruction() instanceof Instruction.NewTarget)) {
      construct(closure);
    }
  }

  private void construct(AbstractObject closure) {
    Pointer callee = graph.constant(closure);
    CallSite site =
        new CallSite(point, callee, graph.constant(0), List.of(), arguments(), callee, sink);
    site.subclass = graph.constant(own);
    link(site);
  }

  private void link(CallSite site) {
    if (!calls) {
      calls = true;
      graph.edge(heap.thrown, sink);
    }
    subroutines.call(site);
  }
}
