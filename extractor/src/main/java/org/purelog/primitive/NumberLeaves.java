package org.purelog.primitive;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;

/** The leaves on numbers that Java computes. */
final class NumberLeaves {
  private static final double LARGEST_SAFE_INTEGER = 9007199254740991.0;

  private NumberLeaves() {}

  /** The leaves whose result the standard fixes to the last bit. */
  static @Nullable Constant exact(String name, Inputs in) {
    return switch (name) {
      case "Math.abs" -> new Constant.Num(Math.abs(in.number(0)));
      case "Math.ceil" -> new Constant.Num(Math.ceil(in.number(0)));
      case "Math.floor" -> new Constant.Num(Math.floor(in.number(0)));
      case "Math.round" -> new Constant.Num(round(in.number(0)));
      case "Math.trunc" -> new Constant.Num(Conversions.truncate(in.number(0)));
      case "Math.sign" -> new Constant.Num(Math.signum(in.number(0)));
      case "Math.sqrt" -> new Constant.Num(Math.sqrt(in.number(0)));
      case "Math.fround" -> new Constant.Num((float) in.number(0));
      case "Math.clz32" -> new Constant.Num(Integer.numberOfLeadingZeros(bits(in, 0)));
      case "Math.imul" -> new Constant.Num(bits(in, 0) * bits(in, 1));
      case "Math.max" -> new Constant.Num(extreme(in, 1));
      case "Math.min" -> new Constant.Num(extreme(in, -1));
      case "isNaN" -> Constant.of(Double.isNaN(in.number(0)));
      case "isFinite" -> Constant.of(Double.isFinite(in.number(0)));
      case "parseFloat", "Number.parseFloat" ->
          new Constant.Num(NumberText.parsePrefix(in.text(0)));
      case "Boolean" -> Constant.of(Conversions.toBoolean(in.get(0)));
      case "Number" -> new Constant.Num(in.count() == 0 ? 0 : number(in.get(0)));
      case "Number.isNaN" ->
          Constant.of(in.get(0) instanceof Constant.Num it && Double.isNaN(it.value()));
      case "Number.isFinite" ->
          Constant.of(in.get(0) instanceof Constant.Num it && Double.isFinite(it.value()));
      case "Number.isInteger" -> Constant.of(isInteger(in.get(0), Double.MAX_VALUE));
      case "Number.isSafeInteger" -> Constant.of(isInteger(in.get(0), LARGEST_SAFE_INTEGER));
      case "BigInt" -> new Constant.Big(bigInt(in.get(0)));
      default -> null;
    };
  }

  /** The leaves whose result may differ between engines, or be very large. */
  static @Nullable Constant other(String name, Inputs in) {
    return switch (name) {
      case "Math.sin" -> new Constant.Num(StrictMath.sin(in.number(0)));
      case "Math.cos" -> new Constant.Num(StrictMath.cos(in.number(0)));
      case "Math.tan" -> new Constant.Num(StrictMath.tan(in.number(0)));
      case "Math.atan2" -> new Constant.Num(StrictMath.atan2(in.number(0), in.number(1)));
      case "Math.exp" -> new Constant.Num(StrictMath.exp(in.number(0)));
      case "Math.log" -> new Constant.Num(StrictMath.log(in.number(0)));
      case "Math.pow" -> new Constant.Num(StrictMath.pow(in.number(0), in.number(1)));
      case "BigInt.asUintN" -> new Constant.Big(wrap(in, false));
      case "BigInt.asIntN" -> new Constant.Big(wrap(in, true));
      default -> null;
    };
  }

  private static int bits(Inputs in, int index) {
    return Conversions.toInt32(in.number(index));
  }

  private static double round(double value) {
    double floor = Math.floor(value);
    return Math.copySign(value - floor >= 0.5 ? floor + 1 : floor, value);
  }

  private static double extreme(Inputs in, int sign) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < in.count(); index++) {
      greatest = Math.max(greatest, sign * in.number(index));
    }
    return sign * greatest;
  }

  private static double number(Constant value) {
    return value instanceof Constant.Big big
        ? big.value().doubleValue()
        : Conversions.toNumber(value);
  }

  private static boolean isInteger(Constant value, double bound) {
    return value instanceof Constant.Num number
        && Math.abs(number.value()) <= bound
        && number.value() == Math.rint(number.value());
  }

  private static BigInteger bigInt(Constant value) {
    if (!(value instanceof Constant.Num number)) {
      return Conversions.toBigInt(value);
    }
    if (!isInteger(number, Double.MAX_VALUE)) {
      throw PrimitiveError.rangeError("Only an integer can be converted to a BigInt");
    }
    return new BigDecimal(number.value()).toBigInteger();
  }

  private static BigInteger wrap(Inputs in, boolean signed) {
    double width = in.integer(0);
    if (width < 0 || width > LARGEST_SAFE_INTEGER) {
      throw PrimitiveError.rangeError("Invalid number of bits");
    }
    BigInteger value = Conversions.toBigInt(in.get(1));
    if (width > value.bitLength() && (signed || value.signum() >= 0)) {
      return value;
    }
    Operators.checkBits(width);
    BigInteger modulus = BigInteger.ONE.shiftLeft((int) width);
    BigInteger low = value.and(modulus.subtract(BigInteger.ONE));
    return signed && width > 0 && low.testBit((int) width - 1) ? low.subtract(modulus) : low;
  }
}
