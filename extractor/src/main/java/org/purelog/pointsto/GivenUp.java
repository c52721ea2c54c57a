package org.purelog.pointsto;

import org.jspecify.annotations.Nullable;
import org.purelog.machine.value.Types;
import org.purelog.models.BuiltinObject;
import org.purelog.pointsto.Pointer.Mode;

/**
 * The objects that full sets have given up. They have not escaped: only the program uses them,
 * through the atoms {@link PointerGraph#anyObject} and {@link PointerGraph#anyFunction}.
 *
 * <p>A load from the first finds code by its name. A store under an unknown key may put a function
 * under any name, so from then on a method call or a conversion may run any function. Only plain
 * data is spared that, so {@code ifCallbacksPure} still rests on the names for an argument.
 */
final class GivenUp extends EscapeTarget {
  /** Not empty once any of the objects may have been stored in any other, under any key. */
  final Pointer entangled;

  /** The built-ins among the objects. */
  final Pointer builtinMembers;

  /** What a load with a known key gives, beside the code of that name. */
  final Pointer data;

  GivenUp(Basics basics) {
    super(
        basics,
        basics.heap().graph.anyObject,
        basics.heap().graph.givenUp,
        basics.subroutines().event("unknown-code", "one of many functions"),
        "an object that was not followed");
    graph.anyFunction.owner = this;
    graph.addSorts(values, Types.ALL);
    graph.add(values, graph.anyFunction);
    data = graph.pointer();
    graph.filter(values, data, atom -> atom != graph.anyFunction);
    entangled = graph.pointer();
    builtinMembers = graph.pointer(Mode.UNBOUNDED);
    for (Field field : heap.fields.unknownKeys) {
      graph.listen(
          heap.field(taken.inbox, field),
          stored -> graph.addSorts(entangled, stored instanceof AbstractObject ? Types.TRUE : 0));
    }
    graph.edge(addsAccessors, entangled);
  }

  boolean isEntangled() {
    return entangled.sorts != 0;
  }

  @Override
  void change(AbstractObject object) {
    object.givenUp = true;
    graph.addSorts(addsAccessors, object.isProxy() ? Types.TRUE : 0);
    graph.listen(
        entangled,
        once -> heap.fields.unknownKeys.forEach(field -> heap.store(object, field, taken.data)));
    graph.listen(addsAccessors, once -> addAccessors(object, accessor));
  }

  /** A built-in that is not followed may be called with anything, and so may define accessors. */
  @Override
  void meet(AbstractObject foreign) {
    BuiltinObject model = foreign.builtin;
    if (foreign.owner instanceof Client) {
      graph.add(values, foreign);
    } else if (foreign.methodName != null) {
      meetMethods(foreign.methodsOf, foreign.methodName);
    } else if (model == null) {
      graph.add(foreign.methods == null ? addsAccessors : entangled, Sort.TRUE);
    } else {
      foreign.givenUp = true;
      graph.add(builtinMembers, foreign);
      if (!foreign.inherited && !foreign.isLeaf()) {
        graph.add(heap.field(foreign, heap.fields.givenUp), Sort.TRUE);
        graph.add(builtins.isMethodOfData(foreign) ? entangled : addsAccessors, Sort.TRUE);
      }
    }
  }

  private void meetMethods(@Nullable AbstractObject holder, Field name) {
    if (holder != null && holder.owner != null) {
      graph.filter(heap.field(holder.owner.taken.standIn, name), sink, Atoms::isClosure);
    }
  }
}
