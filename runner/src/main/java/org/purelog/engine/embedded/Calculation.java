package org.purelog.engine.embedded;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.purelog.engine.check.Goal;
import org.purelog.engine.syntax.Functor;
import org.purelog.engine.syntax.Numerals;
import org.purelog.facts.Column;
import org.purelog.source.InputException;

/** Applies a functor that has one result. */
final class Calculation extends Operation {
  private final Goal.Compute goal;
  private final Column.Type operandType;
  private final SymbolFunctors symbols;

  /** Holds a pattern, so that it is compiled only for a rule that reads floats. */
  private static final class Floats {
    static final Pattern LEADING =
        Pattern.compile("\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  }

  Calculation(Goal.Compute goal, BitSet bound, SymbolFunctors symbols, PlanStep next) {
    super(goal, bound, next);
    this.goal = goal;
    this.operandType = goal.operands().getFirst().primitive();
    this.symbols = symbols;
  }

  @Override
  boolean run(int[] frame) {
    return deliver(value(frame), frame);
  }

  private int value(int[] frame) {
    int first = frame[operands[0]];
    return switch (goal.functor()) {
      case NEGATE -> type == Column.Type.FLOAT ? first ^ Integer.MIN_VALUE : -first;
      case BIT_NOT -> ~first;
      case LOGICAL_NOT -> first == 0 ? 1 : 0;
      case CAST, ORD -> first;
      case STRLEN -> symbols.length(first);
      case SUBSTR -> symbols.substring(first, frame[operands[1]], frame[operands[2]]);
      case TO_NUMBER, TO_UNSIGNED, TO_FLOAT, TO_STRING -> convert(first);
      default -> type == Column.Type.SYMBOL ? foldSymbols(frame) : foldNumbers(frame);
    };
  }

  private int foldNumbers(int[] frame) {
    int value = frame[operands[0]];
    try {
      for (int index = 1; index < operands.length; index++) {
        value = Numbers.binary(goal.functor(), type, value, frame[operands[index]]);
      }
    } catch (ArithmeticException zero) {
      throw new InputException(goal.token().position(), "division by zero");
    }
    return value;
  }

  private int foldSymbols(int[] frame) {
    if (goal.functor() == Functor.CAT || goal.functor() == Functor.ADD) {
      return symbols.concatenate(frame, operands, goal.token());
    }
    int value = frame[operands[0]];
    for (int operand : operands) {
      if (symbols.compare(frame[operand], value) < 0 == (goal.functor() == Functor.MIN)) {
        value = frame[operand];
      }
    }
    return value;
  }

  private int convert(int value) {
    if (operandType == type) {
      return value;
    } else if (type == Column.Type.SYMBOL) {
      return symbols.intern(Numbers.text(operandType, value));
    } else if (operandType == Column.Type.SYMBOL) {
      return parse(symbols.text(value));
    }
    return operandType == Column.Type.FLOAT || type == Column.Type.FLOAT
        ? Numbers.bits(type, Numbers.value(operandType, value))
        : value;
  }

  private int parse(String text) {
    try {
      if (type != Column.Type.FLOAT) {
        return Numerals.leading(text, type);
      }
      Matcher numeral = Floats.LEADING.matcher(text);
      return Float.floatToRawIntBits(Float.parseFloat(numeral.lookingAt() ? numeral.group() : ""));
    } catch (NumberFormatException unfit) {
      throw new InputException(
          goal.token().position(), goal.token().text() + " cannot read \"" + text + "\"");
    }
  }
}
