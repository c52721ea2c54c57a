package org.purelog.machine.semantics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.UnaryOperator;
import org.purelog.machine.Limits;
import org.purelog.machine.value.Truth;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.Hook;
import org.purelog.primitive.Operators;
import org.purelog.primitive.PrimitiveError;

/** The unary operators, and the binary ones but for {@code in} and {@code instanceof}. */
final class Arithmetic {
  private static final int NUMERIC = Types.NUMBER | Types.BIGINT;

  private final Step step;
  private final Coercion coercion;

  Arithmetic(Step step, Coercion coercion) {
    this.step = step;
    this.coercion = coercion;
  }

  void unary(UnaryOperator operator, Sourced operand) {
    Value value = operand.value();
    if (operator == UnaryOperator.NOT) {
      step.complete(Value.truth(Truth.mayFail(value), Truth.mayHold(value)));
      return;
    } else if (operator == UnaryOperator.TYPEOF) {
      step.complete(Tests.typeOf(value));
      return;
    }
    value = operator == UnaryOperator.TO_KEY ? coercion.toKey(operand) : coercion.convert(operand);
    if (value.hasObjects()) {
      step.hook(
          Hook.UNARY, Sourced.plain(Value.of(operator.name())), operand.part(value.objects()));
    }
    if (value.hasPrimitives()) {
      try {
        step.complete(unary(operator, value.primitives()));
      } catch (PrimitiveError error) {
        step.fail(error.type(), String.valueOf(error.getMessage()));
      }
    }
  }

  private Value unary(UnaryOperator operator, Value value) {
    Constant constant = value.constant();
    if (operator == UnaryOperator.TO_KEY) {
      return value;
    } else if (constant != null && step.control.folds()) {
      return Value.of(Operators.unary(operator, constant));
    }
    int types = value.possibleTypes();
    if ((types & Types.SYMBOL) != 0
        || (operator == UnaryOperator.TO_NUMBER && (types & Types.BIGINT) != 0)) {
      step.typeError("");
    }
    int rest = types & ~Types.SYMBOL;
    return switch (operator) {
      case TO_STRING ->
          value
              .keep(Types.STRING)
              .join(Value.of((rest & NUMERIC) != 0 ? Types.NUMERAL : 0))
              .join(keywordTexts(value.keep(Types.NULLISH | Types.BOOLEAN)));
      case TO_NUMBER, TO_NUMERIC ->
          value
              .keep(operator == UnaryOperator.TO_NUMBER ? Types.NUMBER : NUMERIC)
              .join((rest & ~NUMERIC) != 0 ? Value.NUMBER : Value.NONE);
      default -> Value.of((rest & Types.BIGINT) | ((rest & ~Types.BIGINT) != 0 ? Types.NUMBER : 0));
    };
  }

  private static Value keywordTexts(Value keywords) {
    Value texts = Value.NONE;
    List<Constant> all = keywords.enumerate();
    for (Constant keyword : all == null ? List.<Constant>of() : all) {
      texts = texts.join(Value.of(Operators.unary(UnaryOperator.TO_STRING, keyword)));
    }
    return texts;
  }

  void binary(BinaryOperator operator, Sourced left, Sourced right) {
    switch (operator) {
      case STRICT_EQUAL -> step.complete(identity(left, right));
      case STRICT_NOT_EQUAL -> step.complete(not(identity(left, right)));
      case EQUAL, NOT_EQUAL -> looselyEqual(operator, left, right);
      default -> {
        Value first = coercion.convert(left);
        Value second = coercion.convert(right);
        if (first.hasObjects() || second.hasObjects()) {
          convertAndRetry(operator, left.part(first), right.part(second));
        }
        if (first.hasPrimitives() && second.hasPrimitives()) {
          step.complete(onPrimitives(operator, first.primitives(), second.primitives()));
        }
      }
    }
  }

  private static Value identity(Sourced left, Sourced right) {
    // Only NaN differs from itself.
    boolean reflexive = left.source() >= 0 && left.source() == right.source();
    return reflexive && !left.value().mayBe(Types.NUMBER)
        ? Value.TRUE
        : Tests.same(left.value(), right.value());
  }

  private static Value not(Value truth) {
    return Value.truth(truth.mayBe(Types.FALSE), truth.mayBe(Types.TRUE));
  }

  private void convertAndRetry(BinaryOperator operator, Sourced left, Sourced right) {
    step.hook(Hook.BINARY, Sourced.plain(Value.of(operator.name())), left, right);
  }

  private void looselyEqual(BinaryOperator operator, Sourced left, Sourced right) {
    Value first = left.value();
    Value second = right.value();
    Value firstPresent = first.without(Types.NULLISH);
    Value secondPresent = second.without(Types.NULLISH);
    boolean firstNullish = first.mayBe(Types.NULLISH);
    boolean secondNullish = second.mayBe(Types.NULLISH);
    Value equal =
        Value.truth(
            firstNullish && secondNullish,
            (firstNullish && !secondPresent.isEmpty())
                || (secondNullish && !firstPresent.isEmpty()));
    if (first.hasObjects() && second.hasObjects()) {
      equal = equal.join(Tests.same(first.objects(), second.objects()));
    }
    Value firstConverted =
        secondPresent.hasPrimitives() ? coercion.convert(left.part(firstPresent)) : Value.NONE;
    Value secondConverted =
        firstPresent.hasPrimitives() ? coercion.convert(right.part(secondPresent)) : Value.NONE;
    if (firstConverted.hasObjects()) {
      convertAndRetry(
          operator, left.part(firstConverted.objects()), right.part(secondPresent.primitives()));
    }
    if (secondConverted.hasObjects()) {
      convertAndRetry(
          operator, left.part(firstPresent.primitives()), right.part(secondConverted.objects()));
    }
    Value firstPrimitive = firstPresent.join(firstConverted).primitives();
    Value secondPrimitive = secondPresent.join(secondConverted).primitives();
    if (!firstPrimitive.isEmpty() && !secondPrimitive.isEmpty()) {
      boolean strings =
          (firstPrimitive.possibleTypes() | secondPrimitive.possibleTypes()) == Types.STRING;
      equal =
          equal.join(
              strings
                      || firstPrimitive.possibleTypes() == Types.SYMBOL
                          && secondPrimitive.possibleTypes() == Types.SYMBOL
                  ? Tests.same(firstPrimitive, secondPrimitive)
                  : onPrimitives(BinaryOperator.EQUAL, firstPrimitive, secondPrimitive));
    }
    step.complete(operator == BinaryOperator.EQUAL ? equal : not(equal));
  }

  private Value onPrimitives(BinaryOperator operator, Value left, Value right) {
    Value folded = fold(operator, left, right);
    if (folded != null) {
      return folded;
    }
    int first = left.possibleTypes();
    int second = right.possibleTypes();
    if (operator != BinaryOperator.EQUAL
        && ((first | second) & (Types.SYMBOL | Types.BIGINT)) != 0) {
      step.typeError("");
      step.fail("RangeError", "");
    }
    if (compares(operator)) {
      return Value.BOOLEAN;
    }
    int types = first & second & Types.BIGINT;
    int notNumbers = Types.SYMBOL | Types.BIGINT;
    if (operator == BinaryOperator.ADD) {
      types |= (first | second) & Types.STRING;
      notNumbers |= Types.STRING;
    }
    boolean numbers = (first & ~notNumbers) != 0 && (second & ~notNumbers) != 0;
    return Value.of(numbers ? types | Types.NUMBER : types);
  }

  private static boolean compares(BinaryOperator operator) {
    return operator.compareTo(BinaryOperator.LESS) >= 0;
  }

  /**
   * Computes on constants. Only operators that cannot count upwards take sets of them, so that a
   * counter is widened in two rounds.
   */
  private @Nullable Value fold(BinaryOperator operator, Value left, Value right) {
    Constant first = left.constant();
    Constant second = right.constant();
    boolean bounded = compares(operator) || operator == BinaryOperator.BITWISE_AND;
    if (first != null && second != null && (bounded || step.control.folds())) {
      return apply(operator, first, second);
    } else if (operator == BinaryOperator.ADD && (isEmptyText(first) || isEmptyText(second))) {
      // `key + ""` converts a name, and builds no new one, however many names there are.
      Value other = isEmptyText(second) ? left : right;
      if (other.without(Types.STRING).isEmpty()) {
        return other;
      }
    }
    // Names are built from a few parts, and the models build tags. A text that feeds back soon has
    // too many parts, and is widened.
    bounded |=
        operator == BinaryOperator.ADD
            && left.mayBe(Types.STRING)
            && (step.control.folds() || isRelativePath(left))
            && (left.constants().length * right.constants().length <= Limits.FEW
                || step.control.code().header().author() == Code.Author.MODELS);
    List<Constant> firsts = bounded ? left.enumerate() : null;
    List<Constant> seconds = bounded ? right.enumerate() : null;
    if (firsts == null
        || seconds == null
        || firsts.size() * seconds.size() > Limits.CASES * Limits.CASES
        || left.mayBe(Types.SYMBOL)) {
      return null;
    }
    Value results = Value.NONE;
    for (Constant each : firsts) {
      for (Constant other : seconds) {
        results = results.join(apply(operator, each, other));
      }
    }
    return results;
  }

  private static boolean isEmptyText(@Nullable Constant constant) {
    return constant instanceof Constant.Str(String text) && text.isEmpty();
  }

  /** The name of a module is worth a few more rounds of a loop, since any other may be any file. */
  private static boolean isRelativePath(Value texts) {
    return texts.constants().length > 0
        && texts.constants()[0] instanceof Constant.Str(String text)
        && (text.startsWith("./") || text.startsWith("../"));
  }

  private Value apply(BinaryOperator operator, Constant left, Constant right) {
    if (!step.exact && left instanceof Constant.Big && !compares(operator)) {
      step.fail("RangeError", "");
      step.typeError("");
      return Value.of(Types.BIGINT | (right instanceof Constant.Str ? Types.STRING : 0));
    }
    try {
      Constant result = Operators.binary(operator, left, right);
      boolean lengthy =
          result instanceof Constant.Str text && text.value().length() > Limits.LONGEST_NAME;
      return lengthy && !step.exact ? Value.STRING : Value.of(result);
    } catch (PrimitiveError error) {
      step.fail(error.type(), String.valueOf(error.getMessage()));
      return Value.NONE;
    }
  }
}
