package org.purelog.machine.semantics;

import java.util.ArrayList;
import java.util.List;
import org.purelog.js0.Constant;
import org.purelog.machine.Limits;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.Behaviour;
import org.purelog.models.Behaviour.Conversion;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Hook;
import org.purelog.models.Trait;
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
      BuiltinObject model = function.builtin();
      if (!step.exact && model != null && model.has(Trait.OF_HOST)) {
        step.hook(Hook.FAIL_IN_HOST);
      }
      if (leaf.effect() != Behaviour.Effect.NONE) {
        boolean output = leaf.effect() == Behaviour.Effect.OUTPUT;
        step.listener.event(
            output ? EffectListener.Event.OUTPUT : EffectListener.Event.ENVIRONMENT,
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
    boolean known = step.exact || (foldable && step.control.folds());
    List<List<Constant>> choices = known ? choices(name, inputs) : List.of();
    Value results = Value.NONE;
    boolean unknown = choices.isEmpty();
    for (List<Constant> choice : choices) {
      try {
        Constant result =
            step.exact ? step.control.compute(name, choice) : Leaves.fold(name, choice);
        results = result == null ? results : results.join(Value.of(result));
        unknown |= result == null;
      } catch (PrimitiveError error) {
        step.fail(error.type(), String.valueOf(error.getMessage()));
      }
    }
    if (unknown && mayThrow(name, inputs)) {
      ERRORS.forEach(type -> step.fail(type, ""));
    }
    step.complete(unknown ? Value.of(types) : results);
  }

  /** Each way to pick a constant from every input; none if they are many, or not all known. */
  private List<List<Constant>> choices(String name, List<Value> inputs) {
    boolean ignoresReceiver = name.indexOf('.') > 0 && !name.contains(".prototype.");
    List<List<Constant>> choices = List.of(List.of());
    for (int index = 0; index < inputs.size(); index++) {
      boolean ignored = index == 0 && ignoresReceiver && inputs.get(0).constant() == null;
      Value input = ignored ? Value.UNDEFINED : inputs.get(index);
      List<Constant> members = !step.exact && input.mayBe(Types.SYMBOL) ? null : input.enumerate();
      if (members == null || members.size() * choices.size() > Limits.CASES) {
        return List.of();
      }
      List<List<Constant>> longer = new ArrayList<>();
      for (List<Constant> choice : choices) {
        for (Constant member : members) {
          List<Constant> extended = new ArrayList<>(choice);
          extended.add(member);
          longer.add(extended);
        }
      }
      choices = longer;
    }
    return choices;
  }

  private boolean mayThrow(String name, List<Value> inputs) {
    BuiltinObject leaf = step.builtins.models().object(name);
    if (leaf == null || !leaf.has(Trait.TOTAL)) {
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
