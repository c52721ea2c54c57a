package org.purelog.primitive.scheme;

import static org.purelog.primitive.scheme.SchemeValues.exact;
import static org.purelog.primitive.scheme.SchemeValues.inexact;
import static org.purelog.primitive.scheme.SchemeValues.integer;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.primitive.Leaves;

/** Scheme's real numbers. A result is inexact if an operand is. */
final class NumericLeaves {
  /** One step on larger numbers would take too long for a run to be stopped in time. */
  private static final long MOST_BITS = 1L << 22;

  private static final Constant ZERO = SchemeValues.of(0);
  private static final Constant ONE = SchemeValues.of(1);

  private NumericLeaves() {}

  /** The leaves that are cheap and the same in every Scheme; null for any other. */
  static @Nullable Constant portable(String name, List<Constant> in) {
    return switch (name) {
      case "+", "*" -> reduce(name, name.equals("+") ? ZERO : ONE, in);
      case "-", "/" ->
          in.size() == 1
              ? combine(name, name.equals("-") ? ZERO : ONE, in.getFirst())
              : reduce(name, in.getFirst(), in.subList(1, in.size()));
      case "min", "max" -> reduce(name, in.getFirst(), in);
      case "gcd", "bitwise-ior", "bitwise-xor" -> reduce(name, ZERO, in);
      case "lcm" -> reduce(name, ONE, in);
      case "bitwise-and" -> reduce(name, SchemeValues.of(-1), in);
      case "quotient", "remainder", "modulo", "floor-quotient" ->
          combine(name, in.get(0), in.get(1));
      case "=", "<", ">", "<=", ">=" -> Constant.of(areOrdered(name, in));
      case "floor" -> round(in.getFirst(), RoundingMode.FLOOR);
      case "ceiling" -> round(in.getFirst(), RoundingMode.CEILING);
      case "round" -> round(in.getFirst(), RoundingMode.HALF_EVEN);
      case "truncate" -> round(in.getFirst(), RoundingMode.DOWN);
      case "numerator" -> like(in.getFirst(), Ratio.of(exact(in.getFirst()).numerator()));
      case "denominator" -> like(in.getFirst(), Ratio.of(exact(in.getFirst()).denominator()));
      case "exact" -> SchemeValues.of(exact(in.getFirst()));
      case "inexact" -> new Constant.Num(inexact(in.getFirst()));
      case "odd?" -> Constant.of(integer(in.getFirst()).testBit(0));
      case "%integer?" -> Constant.of(isFinite(in.getFirst()) && exact(in.getFirst()).isInteger());
      case "finite?" -> Constant.of(isFinite(in.getFirst()));
      case "%fraction?" -> Constant.of(SchemeValues.isFraction(in.getFirst()));
      case "%fraction" -> in.getFirst();
      case "%key" -> new Constant.Num(SchemeValues.natural(in.getFirst()));
      default -> null;
    };
  }

  /** The leaves whose result may differ between implementations, or be very large. */
  static Constant other(String name, List<Constant> in) {
    Constant first = in.getFirst();
    return switch (name) {
      case "expt" -> power(first, in.get(1));
      case "arithmetic-shift" ->
          new Constant.Big(integer(first).shiftLeft(bounded(integer(in.get(1)), 1)));
      case "sqrt" -> root(first);
      default -> {
        double real = inexact(first);
        yield real(name, transcendental(name, real, in), real);
      }
    };
  }

  private static double transcendental(String name, double real, List<Constant> in) {
    boolean binary = in.size() > 1;
    return switch (name) {
      case "exp" -> StrictMath.exp(real);
      case "log" -> StrictMath.log(real) / (binary ? StrictMath.log(inexact(in.get(1))) : 1);
      case "sin" -> StrictMath.sin(real);
      case "cos" -> StrictMath.cos(real);
      case "tan" -> StrictMath.tan(real);
      case "asin" -> StrictMath.asin(real);
      case "acos" -> StrictMath.acos(real);
      case "atan" -> binary ? StrictMath.atan2(real, inexact(in.get(1))) : StrictMath.atan(real);
      default -> throw Leaves.unsupported(name);
    };
  }

  private static Constant real(String name, double result, double operand) {
    if (Double.isNaN(result) && Double.isFinite(operand)) {
      throw Leaves.unsupported("the complex result of " + name);
    }
    return new Constant.Num(result);
  }

  private static Constant reduce(String name, Constant first, List<Constant> others) {
    Constant result = first;
    for (Constant other : others) {
      result = combine(name, result, other);
    }
    return result;
  }

  private static Constant combine(String name, Constant left, Constant right) {
    boolean exact = !(left instanceof Constant.Num || right instanceof Constant.Num);
    Constant result =
        switch (name) {
          case "+", "-", "*", "/" ->
              exact
                  ? SchemeValues.of(onRatios(name, exact(left), exact(right)))
                  : new Constant.Num(onReals(name, inexact(left), inexact(right)));
          case "min" -> compare(left, right) < 0 ? left : right;
          case "max" -> compare(left, right) > 0 ? left : right;
          default -> new Constant.Big(onIntegers(name, integer(left), integer(right)));
        };
    return exact ? result : new Constant.Num(inexact(result));
  }

  private static Ratio onRatios(String name, Ratio left, Ratio right) {
    checkSize(left.bits() + right.bits());
    return switch (name) {
      case "+" -> left.plus(right);
      case "-" -> left.plus(right.negated());
      case "*" -> left.times(right);
      default -> left.times(right.inverse());
    };
  }

  private static double onReals(String name, double left, double right) {
    return switch (name) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      default -> left / right;
    };
  }

  private static BigInteger onIntegers(String name, BigInteger left, BigInteger right) {
    return switch (name) {
      case "gcd" -> left.gcd(right);
      case "lcm" -> left.multiply(right).abs().divide(left.gcd(right).max(BigInteger.ONE));
      case "bitwise-and" -> left.and(right);
      case "bitwise-ior" -> left.or(right);
      case "bitwise-xor" -> left.xor(right);
      case "quotient" -> left.divide(right);
      case "remainder" -> left.remainder(right);
      case "modulo" -> left.remainder(right).add(right).remainder(right);
      default -> Ratio.of(left, right).rounded(RoundingMode.FLOOR);
    };
  }

  private static boolean areOrdered(String relation, List<Constant> in) {
    boolean ordered = true;
    for (int index = 1; index < in.size(); index++) {
      ordered &= SchemeLeaves.holds(relation, compare(in.get(index - 1), in.get(index)));
    }
    return ordered;
  }

  /** A number with the sign of the difference, or NaN if there is no order. */
  private static double compare(Constant left, Constant right) {
    boolean inexact = left instanceof Constant.Num && right instanceof Constant.Num;
    if (!inexact && isFinite(left) && isFinite(right)) {
      return exact(left).compareTo(exact(right));
    }
    return inexact(left) == inexact(right) ? 0 : inexact(left) - inexact(right);
  }

  private static boolean isFinite(Constant number) {
    return !(number instanceof Constant.Num(double real)) || Double.isFinite(real);
  }

  private static Constant round(Constant number, RoundingMode mode) {
    return isFinite(number) ? like(number, Ratio.of(exact(number).rounded(mode))) : number;
  }

  private static Constant like(Constant model, Ratio result) {
    return model instanceof Constant.Num
        ? new Constant.Num(result.approximate())
        : SchemeValues.of(result);
  }

  private static Constant power(Constant base, Constant exponent) {
    if (base instanceof Constant.Num || !(exponent instanceof Constant.Big(BigInteger times))) {
      return real("expt", StrictMath.pow(inexact(base), inexact(exponent)), inexact(base));
    }
    Ratio factor = times.signum() < 0 ? exact(base).inverse() : exact(base);
    int count = bounded(times.abs(), factor.bits());
    return SchemeValues.of(
        new Ratio(factor.numerator().pow(count), factor.denominator().pow(count)));
  }

  private static int bounded(BigInteger count, int bitsEach) {
    checkSize(count.abs().doubleValue() * bitsEach);
    return count.intValue();
  }

  private static void checkSize(double bits) {
    if (bits > MOST_BITS) {
      throw Leaves.unsupported("a number of more than " + MOST_BITS + " bits");
    }
  }

  private static Constant root(Constant number) {
    if (!(number instanceof Constant.Num) && exact(number).numerator().signum() >= 0) {
      Ratio square = exact(number);
      Ratio root = Ratio.of(square.numerator().sqrt(), square.denominator().sqrt());
      if (root.times(root).equals(square)) {
        return SchemeValues.of(root);
      }
    }
    return real("sqrt", Math.sqrt(inexact(number)), inexact(number));
  }
}
