package org.purelog.primitive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;

/**
 * The leaves beneath the models' regular expressions. A leaf gives one primitive, so a match comes
 * as a string with two code units for each offset, which {@code RegExp.offset} takes apart.
 */
final class RegExpLeaves {
  static final String PREFIX = "RegExp.";

  private static final int CACHED_PATTERNS = 1024;
  private static final ThreadLocal<Map<List<String>, RhinoPattern>> PATTERNS =
      ThreadLocal.withInitial(HashMap::new);

  private RegExpLeaves() {}

  static @Nullable Constant compute(String name, Inputs in) {
    return switch (name) {
      case "RegExp.match" -> match(in);
      case "RegExp.offset" -> {
        int at = 2 * (int) in.number(1);
        yield new Constant.Num((in.text(0).charAt(at) << 16) | in.text(0).charAt(at + 1));
      }
      case "RegExp.groupCount" -> new Constant.Num(pattern(in, "").groupNames().size());
      case "RegExp.groupName" -> {
        String group = pattern(in, "").groupNames().get((int) in.number(2) - 1);
        yield group.isEmpty() ? Constant.Keyword.UNDEFINED : new Constant.Str(group);
      }
      default -> null;
    };
  }

  private static Constant match(Inputs in) {
    String text = in.text(2);
    double index = in.number(3);
    int[] offsets = index > text.length() ? null : pattern(in, text).match(text, (int) index);
    if (offsets == null) {
      return Constant.Keyword.NULL;
    }
    StringBuilder encoded = new StringBuilder();
    for (int offset : offsets) {
      encoded.append((char) (offset >> 16)).append((char) offset);
    }
    return new Constant.Str(encoded.toString());
  }

  private static RhinoPattern pattern(Inputs in, String text) {
    String source = in.text(0);
    Map<List<String>, RhinoPattern> patterns = PATTERNS.get();
    if (patterns.size() > CACHED_PATTERNS) {
      patterns.clear();
    }
    return patterns.computeIfAbsent(
        List.of(source, rhinoFlags(source, in.text(1), text)),
        key -> new RhinoPattern(source, key.get(1)));
  }

  /** Rhino lacks {@code v}, and {@code u} with {@code i}, but often these change nothing. */
  private static boolean isSupported(String source, String flags, String text) {
    if (flags.contains("v") && source.contains("[")) {
      return false;
    }
    boolean foldsUnicode = flags.contains("i") && (flags.contains("u") || flags.contains("v"));
    return !foldsUnicode || (isAscii(source) && isAscii(text) && !hasUnicodeEscape(source));
  }

  private static String rhinoFlags(String source, String flags, String text) {
    if (!isSupported(source, flags, text)) {
      throw Leaves.unsupported("the regular expression /" + source + "/" + flags);
    }
    String kept = flags.replace("d", "").replace("g", "").replace('v', 'u');
    return kept.contains("i") ? kept.replace("u", "") : kept;
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(unit -> unit < 0x80);
  }

  private static boolean hasUnicodeEscape(String source) {
    return source.contains("\\u") || source.contains("\\p") || source.contains("\\P");
  }
}
