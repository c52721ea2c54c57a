package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.purelog.js0.Code;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.models.Role;

/** Has chosen functions called by any caller, whether or not the program calls them. */
final class Probes {
  private final GlobalStore store;
  private final Set<Code> probed;
  private final Set<Code> created = Collections.newSetFromMap(new IdentityHashMap<>());
  private int surveyed;

  Probes(GlobalStore store, Set<Code> probed) {
    this.store = store;
    this.probed = probed;
  }

  /** Probes them all; gives false as soon as the solver does. */
  boolean expose(BooleanSupplier solver) {
    List<Code> outerFirst = new ArrayList<>(probed);
    outerFirst.sort(
        Comparator.comparing((Code code) -> code.header().start().file())
            .thenComparingInt(code -> code.header().start().line())
            .thenComparingInt(code -> code.header().start().column()));
    for (Code code : outerFirst) {
      if (!settle(solver)) {
        return false;
      } else if (!created.contains(code)) {
        invent(code);
      }
    }
    return settle(solver);
  }

  /** Probes closures until that makes no more. */
  private boolean settle(BooleanSupplier solver) {
    List<HeapObject> objects = store.addresses.all();
    while (surveyed < objects.size()) {
      List.copyOf(objects.subList(surveyed, objects.size())).forEach(this::lendMethods);
      for (int end = objects.size(); surveyed < end; surveyed++) {
        HeapObject closure = objects.get(surveyed);
        Code code = closure.code();
        if (code != null && !closure.isGroup() && probed.contains(code)) {
          created.add(code);
          store.escapes.escape(closure.value(), store.escapes.client);
        }
      }
      if (!solver.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }

  /** A probed method's receiver may be of any class, or be the object that holds the method. */
  private void lendMethods(HeapObject object) {
    if (object.isGroup()) {
      return;
    }
    object.forEachWritten(
        (key, property) -> {
          for (Address held : property.data().addresses()) {
            if (key.equals(Key.PROTOTYPE) && object.code() != null && !held.isOutside()) {
              store.escapes.lendMethods((HeapObject) held);
            } else if (key.isProperty() && held.code() != null && probed.contains(held.code())) {
              store.escapes.lendMethods(object);
            }
          }
        });
  }

  /** Makes a closure whose scopes are the client's, so that their variables hold anything. */
  private void invent(Code code) {
    HeapObject scope = store.addresses.create(Address.SCOPE, null, false, null, Body.NONE);
    HeapObject closure = store.addresses.create("Function", code, false, null, Body.NONE);
    store.initialise(scope, Key.SCOPE_LINK, Property.of(scope.value()));
    store.initialise(closure, Key.SCOPE_LINK, Property.of(scope.value()));
    store.initialise(
        closure, Key.PROTOTYPE_LINK, Property.of(store.builtin(Role.FUNCTION_PROTOTYPE).value()));
    store.initialise(closure, Key.PROTOTYPE, Property.of(store.escapes.client.value()));
    store.escapes.escape(scope.value(), store.escapes.client);
  }
}
