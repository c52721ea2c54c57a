package org.purelog.pointsto;

import org.purelog.pointsto.Pointer.Mode;

/** Code that the analysis cannot see. It may do anything to what it gets, but to the built-ins. */
final class UnknownCode extends EscapeTarget {
  /** Marks the objects that it has. {@link Tampering} says what a load from one gives. */
  final Accessor mark;

  private final GivenUp saturation;
  private final Client client;

  UnknownCode(Basics basics, GivenUp saturation, Client client) {
    super(
        basics,
        new AbstractObject(AbstractObject.ANY_KIND),
        basics.heap().graph.pointer(Mode.UNBOUNDED),
        basics.subroutines().event("unknown-code", "a function of unknown code"),
        "an object of unknown code");
    this.saturation = saturation;
    this.client = client;
    mark = basics.subroutines().eventAccessor("callback", description);
    graph.add(addsAccessors, Sort.TRUE);
    // Its arguments count as a client's, and may be any object that it has.
    graph.edge(sink, client.sink);
  }

  @Override
  String accessorAction() {
    return "callback";
  }

  @Override
  Pointer arguments() {
    return client.values;
  }

  @Override
  void meet(AbstractObject foreign) {
    if (foreign == graph.anyObject) {
      saturation.meet(own);
    }
  }

  @Override
  void change(AbstractObject object) {
    object.isUnknowns = object.code == null;
    graph.add(heap.field(object, heap.fields.fromUnknown), Sort.TRUE);
    addAccessors(object, mark);
  }
}
