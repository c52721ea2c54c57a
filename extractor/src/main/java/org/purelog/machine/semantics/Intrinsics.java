package org.purelog.machine.semantics;

import java.util.ArrayList;
import java.util.List;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Symbols;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.Hook;
import org.purelog.primitive.Conversions;

/** Dispatches the {@link Intrinsic}s. */
final class Intrinsics {
  private final Step step;
  private final Havoc havoc;
  private final Reflection reflection;
  private final Allocations allocations;
  private final Reads reads;
  private final Writes writes;
  private final Calls calls;
  private final MethodCalls methods;
  private final LeafCalls leaves;

  Intrinsics(
      Step step,
      Havoc havoc,
      Reflection reflection,
      Allocations allocations,
      Reads reads,
      Writes writes,
      Calls calls,
      MethodCalls methods,
      LeafCalls leaves) {
    this.step = step;
    this.havoc = havoc;
    this.reflection = reflection;
    this.allocations = allocations;
    this.reads = reads;
    this.writes = writes;
    this.calls = calls;
    this.methods = methods;
    this.leaves = leaves;
  }

  void run(Instruction.Primitive primitive) {
    List<Integer> operands = primitive.arguments();
    Arguments all = step.arguments(operands, 0);
    Sourced first = all.get(0);
    Sourced second = all.get(1);
    Value value = first.value();
    switch (primitive.intrinsic()) {
      case CREATE -> allocations.create(step.text(first.source()), second.value());
      case KIND -> step.complete(Tests.kindOf(value));
      case IS_OBJECT -> step.complete(Value.truth(value.hasObjects(), value.hasPrimitives()));
      case IS_CONSTRUCTOR -> step.complete(isConstructor(value));
      case IS_OUTSIDE ->
          step.complete(
              Value.truth(
                  Havoc.anyOutside(value), !value.filter(each -> !each.isOutside()).isEmpty()));
      case GET_PROTOTYPE -> reflection.getPrototype(first);
      case SET_PROTOTYPE -> reflection.setPrototype(first, second.value());
      case IS_EXTENSIBLE -> reflection.isExtensible(first);
      case PREVENT_EXTENSIONS -> reflection.preventExtensions(first);
      case SEAL -> reflection.seal(first, second.value());
      case OWN_KEYS -> {
        // The choice is a parameter of some models, whose calls may have merged.
        for (Constant which : second.value().constants()) {
          reflection.ownKeys(first, Conversions.toText(which));
        }
      }
      case HAS_OWN -> reflection.hasOwn(first, keys(second));
      case OWN_FIELD -> reflection.ownField(first, keys(second), step.text(operands.get(2)));
      case DEFINE_DATA -> {
        int flags = Property.flags(all.get(3).value(), all.get(4).value(), all.get(5).value());
        reflection.define(
            first, keys(second), Property.of(all.get(2).value(), flags), all.get(2).source());
      }
      case DEFINE_ACCESSOR -> {
        int flags = Property.flags(Value.NONE, all.get(4).value(), all.get(5).value());
        Property accessor = new Property(Value.NONE, half(all.get(2)), half(all.get(3)), flags);
        reflection.define(first, keys(second), accessor, all.get(2).source(), all.get(3).source());
      }
      case GET ->
          reads.get(first, second, all.get(2).source() == first.source() ? null : all.get(2));
      case ELEMENT -> reads.element(first, second);
      case SET ->
          writes.set(
              first,
              second,
              all.get(2),
              all.get(3).source() == first.source() ? null : all.get(3),
              false);
      case DELETE -> writes.delete(first, second, false);
      case SLOT -> reflection.slot(first, Key.slot(step.text(second.source())));
      case SET_SLOT, INIT_SLOT ->
          reflection.setSlot(
              first,
              Key.slot(step.text(second.source())),
              all.get(2),
              primitive.intrinsic() == Intrinsic.INIT_SLOT);
      case READ_STATE -> reflection.useState(first, false);
      case WRITE_STATE -> reflection.useState(first, true);
      case ENVIRONMENT -> event(EffectListener.Event.ENVIRONMENT, value);
      case OUTPUT -> event(EffectListener.Event.OUTPUT, value);
      case UNKNOWN -> unknown(value, Sourced.UNDEFINED, all.drop(1));
      case EVALUATE -> unknown(value, step.global(), all.drop(1));
      case EXPOSE -> expose(value, all.drop(1));
      case CALL -> calls.callOnOwners(first, second, all.drop(2));
      case APPLY -> {
        Sourced irregular = reads.irregularLists(all.get(2));
        if (!irregular.value().isEmpty()) {
          step.hook(Hook.APPLY_TO_ARRAY_LIKE, first, second, irregular);
        }
        Arguments spread = calls.spread(all.get(2));
        if (spread != null) {
          methods.call(first, second, spread);
        }
      }
      case CONSTRUCT -> {
        Sourced irregular = reads.irregularLists(second);
        if (!irregular.value().isEmpty()) {
          step.hook(Hook.CONSTRUCT_FROM_ARRAY_LIKE, first, irregular, all.get(2));
        }
        Arguments spread = calls.spread(second);
        if (spread != null) {
          calls.construct(first, all.get(2), spread);
        }
      }
      case RESUME -> resume(value, second.value());
      case SYMBOL, PRIVATE_NAME -> {
        String description = value.constant() instanceof Constant.Str text ? text.value() : null;
        step.complete(
            Value.of(
                step.store.symbol(primitive.intrinsic() == Intrinsic.PRIVATE_NAME, description)));
      }
      case ERROR -> step.complete(step.error(step.text(first.source()), label(second.value())));
      case DESCRIPTION -> step.complete(description(value));
      case SOURCE_TEXT -> step.complete(sourceText(value));
      case COMPUTE -> compute(all);
      case EXACT -> step.complete(Value.of(step.exact));
      case ANY -> step.complete(Value.of(Types.parse(step.text(first.source()))));
    }
  }

  /** Keys are due to be primitives; an imprecise operand may also hold objects. */
  private static Value keys(Sourced operand) {
    return operand.value().primitives();
  }

  private static Value half(Sourced accessor) {
    Value value = accessor.value();
    return value.hasPrimitives() ? value.objects().join(Value.UNDEFINED) : value;
  }

  private static Value isConstructor(Value value) {
    Value result = value.hasPrimitives() ? Value.FALSE : Value.NONE;
    for (Address object : value.addresses()) {
      result =
          result.join(object.isOutside() ? Value.BOOLEAN : Value.of(Calls.isConstructor(object)));
    }
    return result;
  }

  private Value sourceText(Value function) {
    Value result = Value.NONE;
    for (Address object : function.addresses()) {
      Code code = object.code();
      result = result.join(code == null ? Value.UNDEFINED : step.store.sourceText(code));
    }
    return result;
  }

  private static String label(Value value) {
    return value.constant() instanceof Constant.Str text ? text.value() : "the host";
  }

  private void event(EffectListener.Event event, Value label) {
    step.listener.event(event, Source.STATIC, label(label));
    step.complete(Value.UNDEFINED);
  }

  private void unknown(Value label, Sourced receiver, Arguments arguments) {
    havoc.run(havoc.foreign(label(label)), Source.STATIC, label(label), receiver, arguments);
  }

  private void expose(Value value, Arguments names) {
    if (!step.exact) {
      List<String> path = new ArrayList<>();
      for (int index = 0; index < names.size(); index++) {
        path.add(label(names.get(index).value()));
      }
      havoc.typed.export(value, path);
      step.store.escapes().escape(value, step.store.escapes().outside(Address.CLIENT));
    }
    step.complete(Value.UNDEFINED);
  }

  private void resume(Value coroutines, Value sent) {
    // What crosses a suspension may be of any age.
    step.listener.copy(Source.RESULT, Source.STATIC);
    step.listener.copy(Source.THROWN, Source.STATIC);
    for (Address coroutine : coroutines.addresses()) {
      if (coroutine.isOutside()) {
        step.store.escapes().escape(sent, coroutine);
        step.control.raise(Havoc.anyFrom(coroutine.value()));
        step.complete(Havoc.anyFrom(coroutine.value()));
      } else {
        step.control.resume(coroutine, sent);
      }
    }
  }

  private Value description(Value value) {
    if (value.constant() instanceof Constant.WellKnown symbol
        && (step.exact || !Symbols.isCreated(symbol))) {
      String description = Symbols.description(symbol);
      return description == null ? Value.UNDEFINED : Value.of(description);
    }
    return Value.of(Types.STRING | Types.UNDEFINED);
  }

  private void compute(Arguments all) {
    List<Value> inputs = new ArrayList<>();
    for (int index = 2; index < all.size(); index++) {
      Value input = all.get(index).value();
      inputs.add(!input.hasObjects() ? input : step.exact ? Value.UNDEFINED : Value.PRIMITIVE);
    }
    Value name = all.get(0).value();
    int types = Types.parse(step.text(all.get(1).source()));
    leaves.compute(label(name), types, inputs, name.constant() != null);
  }
}
