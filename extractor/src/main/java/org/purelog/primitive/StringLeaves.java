package org.purelog.primitive;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;

/** The leaves on strings that Java computes. None gives much more than it is given. */
final class StringLeaves {
  private static final String PROTOTYPE = "String.prototype.";

  private StringLeaves() {}

  static @Nullable Constant compute(String name, Inputs in) {
    if (name.equals("String.fromCharCode")) {
      char[] units = new char[in.count()];
      for (int index = 0; index < units.length; index++) {
        units[index] = (char) Conversions.toInt32(in.number(index));
      }
      return new Constant.Str(new String(units));
    }
    if (!name.startsWith(PROTOTYPE)) {
      return null;
    }
    if (Conversions.isNullish(in.receiver())) {
      throw PrimitiveError.typeError(name + " called on null or undefined");
    }
    if (in.receiver() instanceof Constant.WellKnown) {
      return null;
    }
    return method(name.substring(PROTOTYPE.length()), Conversions.toText(in.receiver()), in);
  }

  private static @Nullable Constant method(String name, String text, Inputs in) {
    int length = text.length();
    return switch (name) {
      case "charAt" -> new Constant.Str(unit(text, in.integer(0)));
      case "at" -> {
        String unit = unit(text, in.integer(0) < 0 ? length + in.integer(0) : in.integer(0));
        yield unit.isEmpty() ? Constant.Keyword.UNDEFINED : new Constant.Str(unit);
      }
      case "charCodeAt" ->
          new Constant.Num(
              has(text, in.integer(0)) ? text.charAt((int) in.integer(0)) : Double.NaN);
      case "codePointAt" ->
          has(text, in.integer(0))
              ? new Constant.Num(text.codePointAt((int) in.integer(0)))
              : Constant.Keyword.UNDEFINED;
      case "indexOf" -> new Constant.Num(text.indexOf(in.text(0), clamp(in.integer(1), length)));
      case "includes" -> Constant.of(text.indexOf(in.text(0), clamp(in.integer(1), length)) >= 0);
      case "startsWith" -> Constant.of(text.startsWith(in.text(0), clamp(in.integer(1), length)));
      case "endsWith" ->
          Constant.of(
              text.startsWith(in.text(0), clamp(end(in, length), length) - in.text(0).length()));
      case "slice" -> {
        int from = relative(in.integer(0), length);
        yield new Constant.Str(
            text.substring(from, Math.max(from, relative(end(in, length), length))));
      }
      case "substring" -> {
        int from = clamp(in.integer(0), length);
        int to = clamp(end(in, length), length);
        yield new Constant.Str(text.substring(Math.min(from, to), Math.max(from, to)));
      }
      case "toLowerCase" -> new Constant.Str(text.toLowerCase(Locale.ROOT));
      case "toUpperCase" -> new Constant.Str(text.toUpperCase(Locale.ROOT));
      case "trim" -> new Constant.Str(NumberText.trim(text, true, true));
      case "trimStart" -> new Constant.Str(NumberText.trim(text, true, false));
      case "trimEnd" -> new Constant.Str(NumberText.trim(text, false, true));
      default -> null;
    };
  }

  private static boolean has(String text, double index) {
    return index >= 0 && index < text.length();
  }

  private static String unit(String text, double index) {
    return has(text, index) ? text.substring((int) index, (int) index + 1) : "";
  }

  private static double end(Inputs in, int length) {
    return in.isUndefined(1) ? length : in.integer(1);
  }

  private static int clamp(double index, int length) {
    return (int) Math.max(0, Math.min(index, length));
  }

  private static int relative(double index, int length) {
    return clamp(index < 0 ? length + index : index, length);
  }
}
