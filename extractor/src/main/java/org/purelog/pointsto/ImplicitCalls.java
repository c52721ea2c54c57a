package org.purelog.pointsto;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.purelog.machine.value.Types;
import org.purelog.pointsto.Pointer.Mode;
import org.purelog.pointsto.Statement.Touched;
import org.purelog.pointsto.Statement.Use;

/**
 * Runs the program's conversions, iterators and like methods on an escape target's object, which
 * may be one of the program's own. The models only load such a method from it, since the escape
 * target's own are taken to be harmless; so that load gets an accessor which makes the call.
 */
final class ImplicitCalls {
  private record Search(EscapeTarget owner, Field field) {}

  private final ObjectModel heap;
  private final BuiltinAtoms builtins;
  private final PointerGraph graph;
  private final Fields fields;
  private final Subroutines subroutines;
  private final Lookups lookups;
  private final PropertyRules properties;
  private final Map<Search, Pointer> searches = new HashMap<>();

  ImplicitCalls(EscapeTarget.Basics basics, Lookups lookups, PropertyRules properties) {
    heap = basics.heap();
    graph = heap.graph;
    fields = heap.fields;
    builtins = basics.builtins();
    subroutines = basics.subroutines();
    this.lookups = lookups;
    this.properties = properties;
  }

  /** What a built-in finds under a field of an escape target's object. */
  Pointer search(EscapeTarget owner, Field field) {
    if (!builtins.isCalledByBuiltins(field)) {
      return lookups.chain(owner.own, field);
    }
    Pointer found = lookups.named(owner.own, field);
    return searches.computeIfAbsent(
        new Search(owner, field),
        absent -> {
          Pointer view = graph.pointer(Mode.VIEW);
          graph.filter(found, view, atom -> !isOfProgram(atom));
          graph.add(view, new Accessor(graph.constant(0), () -> caller(owner, field)));
          return view;
        });
  }

  /** Adds the statements that convert the receiver of a subroutine. */
  void convert(EscapeTarget owner, Entry conversion) {
    Point point = Point.of(conversion.subroutine());
    Pointer object = conversion.receiver();
    point.add(new Touched(0, Use.READ_OWN, object, List.of(fields.state)));
    for (Name key :
        List.of(
            fields.wellKnown("toPrimitive"),
            fields.wellKnown("toStringTag"),
            fields.string("valueOf"),
            fields.string("toString"),
            fields.string("join"))) {
      Pointer dropped = graph.pointer(Mode.SAMPLE);
      properties.load(
          point,
          object,
          graph.constant(key),
          object,
          dropped,
          (holder, field) -> search(owner, field));
    }
    // An array's conversion runs the getters of its elements.
    properties.load(
        point, object, graph.constant(Types.NUMBER), object, graph.pointer(Mode.SAMPLE));
  }

  private static boolean isOfProgram(Atom atom) {
    return atom instanceof AbstractObject object && object.isCallable() && object.builtin == null;
  }

  /** The results need not be followed, since the escape target has called these functions too. */
  private Entry caller(EscapeTarget owner, Field field) {
    Entry entry = subroutines.goBetween("its own " + field.label.replace("property ", ""));
    Point point = Point.of(entry.subroutine());
    Pointer methods = graph.pointer();
    Pointer result = graph.pointer();
    Pointer receiver = graph.pointer();
    graph.add(receiver, owner.own);
    point.add(new Statement.Copied(receiver, entry.receiver()));
    graph.filter(lookups.wide(owner.own, field), methods, ImplicitCalls::isOfProgram);
    subroutines.call(new CallSite(point, methods, receiver, List.of(), owner.values, null, result));
    if (field == fields.wellKnown("iterator").field
        || field == fields.wellKnown("asyncIterator").field) {
      iterate(owner, point, result);
      useUp(owner, point, receiver);
    } else if (field == fields.wellKnown("species").field) {
      constructSpecies(owner, point, field);
    }
    return entry;
  }

  /** The class of the object may be the client's, or one of the program's that has a species. */
  private void constructSpecies(EscapeTarget owner, Point point, Field species) {
    Pointer classes = graph.pointer();
    point.add(new Statement.Event(0, "callback", "the constructor of its class"));
    properties.forEachObject(
        owner.taken.constructors,
        type ->
            graph.listen(
                lookups.chain(type, species),
                found -> {
                  if (found instanceof Accessor getter && getter.usesReceiver) {
                    graph.add(classes, type);
                  }
                }));
    subroutines.call(
        new CallSite(
            point, classes, graph.constant(0), List.of(), owner.values, classes, owner.sink));
  }

  private void iterate(EscapeTarget owner, Point point, Pointer iterator) {
    Pointer step = graph.pointer();
    Pointer element = graph.pointer();
    // The models take what an iterator from outside gives for the elements of its owner.
    graph.filter(element, heap.field(owner.taken.standIn, fields.elements), Atoms::isClosure);
    for (String method : List.of("next", "return")) {
      CallSite site = new CallSite(point, graph.constant(0), iterator, List.of(), null, null, step);
      site.methodKey = graph.constant(fields.string(method));
      properties.load(point, iterator, site.methodKey, iterator, graph.pointer(Mode.SAMPLE));
      subroutines.call(site);
    }
    for (String part : List.of("done", "value")) {
      Pointer key = graph.constant(fields.string(part));
      properties.load(
          point, step, key, step, part.equals("value") ? element : graph.pointer(Mode.SAMPLE));
    }
  }

  /** An iterator is its own iterator, which iterating advances. A client's is no plain data. */
  private void useUp(EscapeTarget owner, Point point, Pointer receiver) {
    Pointer found = graph.pointer();
    properties.forEachObject(
        owner.taken.members, member -> graph.addSorts(found, member.isIterator() ? Types.TRUE : 0));
    graph.listen(
        found,
        once ->
            point.add(
                owner instanceof Client
                    ? new Statement.Event(0, "callback", "an iterator that was passed back")
                    : new Touched(0, Use.WRITE, receiver, List.of(fields.state))));
  }
}
