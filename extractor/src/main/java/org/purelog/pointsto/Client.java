package org.purelog.pointsto;

import org.purelog.machine.value.Types;
import org.purelog.pointsto.Field.Role;
import org.purelog.pointsto.Pointer.Mode;

/** The client of a library. Its functions are callbacks, and its own accessors are harmless. */
final class Client extends EscapeTarget {
  Client(Basics basics) {
    super(
        basics,
        new AbstractObject(AbstractObject.ANY_KIND),
        basics.heap().graph.pointer(Mode.UNBOUNDED),
        basics.subroutines().event("callback", "a callback"),
        "an object of the client's");
  }

  /** It leaves the built-ins alone, and gains nothing from the objects of unknown code. */
  @Override
  void meet(AbstractObject foreign) {
    if (foreign == graph.anyObject) {
      graph.edge(graph.givenUp, sink);
    }
  }

  /** It adds nothing to functions and prototypes, and replaces only their data. */
  @Override
  void change(AbstractObject object) {
    // Any of its values may then be that proxy, whose traps count as callbacks.
    graph.addSorts(addsAccessors, object.isProxy() ? Types.TRUE : 0);
    if (!object.isCallable() && !object.bornPrototype) {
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
}
