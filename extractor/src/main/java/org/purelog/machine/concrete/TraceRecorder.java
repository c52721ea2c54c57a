package org.purelog.machine.concrete;

import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.purelog.machine.semantics.EffectListener;
import org.purelog.machine.semantics.Source;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Role;
import org.purelog.source.LimitException;

/** Passes the effects of each step to the trace, and notes where each object was loaded from. */
final class TraceRecorder implements EffectListener {
  /** Keys that promises and module loaders try on any object, and that no host object has. */
  private static final Set<String> PROBES = Set.of("then", "toJSON", "__esModule");

  private final Trace trace;
  private final ConcreteHeap heap;
  private final Supplier<Site> site;
  private @Nullable ConcreteObject loadedFrom;

  TraceRecorder(Trace trace, ConcreteHeap heap, Supplier<Site> site) {
    this.trace = trace;
    this.heap = heap;
    this.site = site;
  }

  /** Ends a step that had a result. */
  void endStep(Value result) {
    if (loadedFrom != null) {
      for (Address loaded : result.addresses()) {
        ((ConcreteObject) loaded).loadedFrom(loadedFrom);
      }
      loadedFrom = null;
    }
  }

  @Override
  public void read(int base, Address object, Key key) {
    // The search for a setter, which an assignment makes, is no read.
    if (base == Source.NEW) {
      return;
    }
    BuiltinObject model = object.builtin();
    if (model != null && model.kind().equals("Host") && isUnmodelled(object, model, key)) {
      throw new LimitException(
          "the concrete machine cannot run unknown code (" + model.id() + "." + key + ")");
    }
    trace.read(heap.owner(object, key), key, site.get());
  }

  private boolean isUnmodelled(Address object, BuiltinObject model, Key key) {
    return key.isString()
        && !heap.property(object, key).mayBePresent()
        && !model.members().containsKey(key.constant())
        && !heap.property(heap.builtin(Role.FUNCTION_PROTOTYPE), key).mayBePresent()
        && !heap.property(heap.builtin(Role.OBJECT_PROTOTYPE), key).mayBePresent()
        && !PROBES.contains(key.name());
  }

  @Override
  public void write(int base, Address object, Key key) {
    trace.write(heap.owner(object, key), key, site.get());
  }

  @Override
  public void event(Event event, int subject, String label) {
    Effect.Kind kind =
        switch (event) {
          case OUTPUT -> Effect.Kind.OUTPUT;
          case ENVIRONMENT -> Effect.Kind.ENVIRONMENT;
          case CALLBACK, UNKNOWN_CODE -> Effect.Kind.UNKNOWN_CODE;
        };
    trace.event(kind, label, site.get());
  }

  @Override
  public void load(int into, int base, Address object, Key key) {
    if (into == Source.RESULT) {
      loadedFrom = (ConcreteObject) object;
    }
  }
}
