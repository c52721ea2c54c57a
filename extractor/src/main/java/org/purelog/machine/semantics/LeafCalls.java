package org.purelog.machine.semantics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Symbols;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.Behaviour;
import org.purelog.models.Behaviour.Conversion;
import org.purelog.models.Hook;
import org.purelog.primitive.Leaves;
import org.purelog.primitive.PrimitiveError;

/** Performs the built-ins that go from primitives to a primitive. */
final class LeafCalls {
  private static final List<String> ERRORS =
      List.of("TypeError", "RangeError", "SyntaxError", "URIError");

  private final Step step;
  private final Coercion coercion;

  LeafCalls(Step step, Coercion coercion) {
    this.step = step;
    this.coercion = coercion;
  }

  void call(Address function, Behaviour.Leaf leaf, Invocation invocation) {
    Arguments arguments = invocation.arguments();
    Arguments all = arguments.prepend(invocation.receiver());
    List<Value> inputs = new ArrayList<>();
    boolean converts = false;
    boolean direct = true;
    for (int index = 0; index <= all.size(); index++) {
      Sourced input = index < all.size() ? all.get(index) : all.further();
      Value value = input.value();
      if (conversion(leaf, index) != Conversion.NONE
          || (index == all.size() && isConverting(leaf, index))) {
        value = coercion.convert(input);
        converts |= value.hasObjects();
        direct &= value.hasPrimitives() || index == all.size();
      } else if (value.hasObjects()) {
        value = step.exact ? Value.UNDEFINED : Value.PRIMITIVE;
      }
      if (index < all.size()) {
        inputs.add(value.primitives());
      }
    }
    if (converts) {
      Sourced letters = Sourced.plain(Value.of(letters(leaf)));
      step.hook(
          Hook.CONVERT_AND_CALL,
          new Sourced(function.value(), Source.STATIC),
          all.prepend(letters));
    }
    if (direct) {
      if (leaf.effect() != Behaviour.Effect.NONE) {
        boolean output = leaf.effect() == Behaviour.Effect.OUTPUT;
        step.observer.event(
            output ? Observer.Event.OUTPUT : Observer.Event.ENVIRONMENT,
            Source.STATIC,
            leaf.name());
      }
      boolean known =
          leaf.effect() == Behaviour.Effect.NONE && arguments.count().constant() != null;
      int types = Types.parse(leaf.result());
      if (leaf.effect() == Behaviour.Effect.OUTPUT && types == Types.UNDEFINED) {
        step.complete(Value.UNDEFINED);
      } else {
        compute(leaf.name(), types, inputs, known);
      }
    }
  }

  private static Conversion conversion(Behaviour.Leaf leaf, int index) {
    if (index == 0) {
      return leaf.receiver();
    }
    return index <= leaf.parameters().size() ? leaf.parameters().get(index - 1) : leaf.rest();
  }

  /** Whether any input from an index on is converted. */
  private static boolean isConverting(Behaviour.Leaf leaf, int from) {
    for (int index = from; index <= leaf.parameters().size() + 1; index++) {
      if (conversion(leaf, index) != Conversion.NONE) {
        return true;
      }
    }
    return false;
  }

  private static String letters(Behaviour.Leaf leaf) {
    StringBuilder letters = new StringBuilder();
    for (int index = 0; index <= leaf.parameters().size() + 1; index++) {
      letters.append("-ns".charAt(conversion(leaf, index).ordinal()));
    }
    return letters.toString();
  }

  /**
   * Completes the instruction with a leaf's value.
   *
   * @param foldable whether equal inputs always give an equal result
   */
  void compute(String name, int types, List<Value> inputs, boolean foldable) {
    List<Constant> constants =
        step.exact || (foldable && step.control.folds()) ? constants(name, inputs) : null;
    Constant result = null;
    try {
      if (constants != null) {
        result = step.exact ? step.control.compute(name, constants) : Leaves.fold(name, constants);
      }
    } catch (PrimitiveError error) {
      step.fail(error.type(), String.valueOf(error.getMessage()));
      return;
    }
    if (result == null && mayThrow(name, inputs)) {
      ERRORS.forEach(type -> step.fail(type, ""));
    }
    step.complete(result == null ? Value.of(types) : Value.of(result));
  }

  private @Nullable List<Constant> constants(String name, List<Value> inputs) {
    List<Constant> constants = new ArrayList<>();
    for (Value input : inputs) {
      Constant constant = input.constant();
      if (constant == null && constants.isEmpty() && !name.contains(".prototype.")) {
        // A static function ignores its receiver.
        constant = name.indexOf('.') > 0 ? Constant.Keyword.UNDEFINED : null;
      }
      if (constant == null
          || (!step.exact
              && constant instanceof Constant.WellKnown symbol
              && Symbols.isCreated(symbol))) {
        return null;
      }
      constants.add(constant);
    }
    return constants;
  }

  private static boolean mayThrow(String name, List<Value> inputs) {
    if (!name.startsWith("Math.")) {
      return true;
    }
    for (Value input : inputs.subList(Math.min(1, inputs.size()), inputs.size())) {
      if (input.mayBe(Types.SYMBOL | Types.BIGINT)) {
        return true;
      }
    }
    return false;
  }
}
