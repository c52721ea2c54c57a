package org.purelog.machine.semantics;

import java.util.List;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;

/** What even a pure callback may return of the program's own: whatever its arguments lead to. */
final class CallbackResults {
  private static final List<String> PLAIN_KINDS = List.of("Object", "Array", "Arguments", "List");
  private static final List<String> LEAF_KINDS =
      List.of("Date", "RegExp", "TypedArray", "ArrayBuffer", "DataView");

  private final Step step;

  CallbackResults(Step step) {
    this.step = step;
  }

  /** The functions among some arguments, and stand-ins for the instances that they may lead to. */
  Value of(Arguments arguments) {
    Store.EscapeState escapes = step.store.escapes();
    Value functions = Value.NONE;
    boolean instances = false;
    for (int index = 0; index <= arguments.size(); index++) {
      Value argument = arguments.get(index).value().objects();
      functions = functions.join(argument.filter(each -> each.code() != null));
      for (Address object : argument.addresses()) {
        instances = instances || leadsToInstance(object, true);
      }
    }
    return instances
        ? functions
            .join(escapes.client(ClientSort.INSTANCE).value())
            .join(escapes.client(ClientSort.RESULT).value())
        : functions;
  }

  /** Whether a value, its functions aside, may lead to the program's instances. */
  boolean leadsToInstance(Value value) {
    return value.filter(each -> !each.isCallable() && leadsToInstance(each, true)).hasObjects();
  }

  /**
   * Whether an object may have methods of the program's, or lead to one that does.
   *
   * @param inspects whether to look at what it holds, and not just to suppose the worst
   */
  private boolean leadsToInstance(Address object, boolean inspects) {
    if (object.isOutside()) {
      ClientSort sort = step.sort(object);
      return sort == ClientSort.INSTANCE
          || sort == ClientSort.CONTAINER
          || sort == ClientSort.RECORD
          || sort == ClientSort.RESULT
          || sort == ClientSort.OPAQUE;
    } else if (object.builtin() != null) {
      return false;
    }
    Value prototypes = step.store.property(object, Key.PROTOTYPE_LINK).data();
    if (prototypes.filter(each -> each.builtin() == null).hasObjects()) {
      return true;
    } else if (!inspects || !PLAIN_KINDS.contains(object.kind())) {
      return !LEAF_KINDS.contains(object.kind());
    }
    for (Key key : step.store.keys(object)) {
      for (Address held : step.store.property(object, key).data().addresses()) {
        if (leadsToInstance(held, false)) {
          return true;
        }
      }
    }
    return false;
  }
}
