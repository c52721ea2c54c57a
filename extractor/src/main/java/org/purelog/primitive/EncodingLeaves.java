package org.purelog.primitive;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;

/** The leaves that encode and decode. Bytes are a string with one code unit for each. */
final class EncodingLeaves {
  private static final String ESCAPED = "\"\\\b\f\n\r\t";
  private static final String ESCAPES = "\"\\bfnrt";

  private EncodingLeaves() {}

  static @Nullable Constant compute(String name, Inputs in) {
    return switch (name) {
      case "JSON.quote" -> new Constant.Str(quote(in.text(0)));
      case "Bytes.encode" -> new Constant.Str(encode(in.text(0), in.get(1)));
      case "Bytes.decode" -> decode(in.text(0), in.text(1));
      case "btoa" -> new Constant.Str(toBase64(in.text(0)));
      case "atob" -> new Constant.Str(fromBase64(in.text(0)));
      default -> null;
    };
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int point : text.codePoints().toArray()) {
      if (ESCAPED.indexOf(point) >= 0) {
        quoted.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(point)));
      } else if (point < ' ' || Character.getType(point) == Character.SURROGATE) {
        quoted.append("\\u").append(Integer.toHexString(0x10000 | point), 1, 5);
      } else {
        quoted.appendCodePoint(point);
      }
    }
    return quoted.append('"').toString();
  }

  /** The little-endian bytes of a typed array's element. */
  private static String encode(String type, Constant value) {
    long bits =
        switch (type) {
          case "BigInt64", "BigUint64" -> Conversions.toBigInt(value).longValue();
          case "Float64" -> Double.doubleToLongBits(Conversions.toNumber(value));
          case "Float32" -> Float.floatToIntBits((float) Conversions.toNumber(value));
          case "Uint8Clamped" -> Math.clamp((long) Math.rint(Conversions.toNumber(value)), 0, 255);
          default -> Conversions.toInt32(Conversions.toNumber(value));
        };
    int size = type.endsWith("64") ? 8 : type.endsWith("32") ? 4 : type.endsWith("16") ? 2 : 1;
    char[] bytes = new char[size];
    for (int index = 0; index < size; index++) {
      bytes[index] = (char) ((bits >> (8 * index)) & 0xFF);
    }
    return new String(bytes);
  }

  private static Constant decode(String type, String bytes) {
    long bits = 0;
    for (int index = 0; index < bytes.length(); index++) {
      bits |= (long) bytes.charAt(index) << (8 * index);
    }
    int unused = Long.SIZE - 8 * bytes.length();
    return switch (type) {
      case "BigInt64" -> new Constant.Big(BigInteger.valueOf(bits));
      case "BigUint64" -> new Constant.Big(new BigInteger(Long.toUnsignedString(bits)));
      case "Float64" -> new Constant.Num(Double.longBitsToDouble(bits));
      case "Float32" -> new Constant.Num(Float.intBitsToFloat((int) bits));
      default -> new Constant.Num(type.startsWith("Int") ? (bits << unused) >> unused : bits);
    };
  }

  private static String toBase64(String bytes) {
    if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(bytes)) {
      throw invalidCharacter();
    }
    return Base64.getEncoder().encodeToString(bytes.getBytes(StandardCharsets.ISO_8859_1));
  }

  private static String fromBase64(String text) {
    try {
      byte[] bytes = Base64.getDecoder().decode(text.replaceAll("[ \t\n\f\r]", ""));
      return new String(bytes, StandardCharsets.ISO_8859_1);
    } catch (IllegalArgumentException error) {
      throw invalidCharacter();
    }
  }

  private static PrimitiveError invalidCharacter() {
    return new PrimitiveError("Error", "Invalid character");
  }
}
