package org.purelog.primitive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.source.LimitException;

/**
 * The leaves beneath the models' regular expressions. A leaf gives one primitive, so a match comes
 * as a string with two code units for each offset, which {@code RegExp.offset} takes apart.
 */
final class RegExpLeaves {
  static final String PREFIX = "RegExp.";

  private static final int CACHED_PATTERNS = 1024;
  private static final ThreadLocal<Map<List<String>, RhinoPattern>> PATTERNS =
      ThreadLocal.withInitial(HashMap::new);

  /** What the flag {@code v} adds to classes, which Rhino lacks. */
  private static final Pattern SET_OPERATION = Pattern.compile("--|&&|\\\\q|\\[[^\\]]*\\[");

  private RegExpLeaves() {}

  static @Nullable Constant compute(String name, Inputs in) {
    return switch (name) {
      case "RegExp.match" -> match(in);
      case "RegExp.offset" -> {
        int at = 2 * (int) in.number(1);
        yield new Constant.Num((in.text(0).charAt(at) << 16) | in.text(0).charAt(at + 1));
      }
      case "RegExp.groupCount" -> new Constant.Num(groupNames(in).size());
      case "RegExp.groupName" -> {
        String group = groupNames(in).get((int) in.number(2) - 1);
        yield group.isEmpty() ? Constant.Keyword.UNDEFINED : new Constant.Str(group);
      }
      default -> null;
    };
  }

  private static Constant match(Inputs in) {
    String text = in.text(2);
    double index = in.number(3);
    int[] offsets =
        index > text.length()
            ? null
            : pattern(in.text(0), matchingFlags(in.text(0), in.text(1), text))
                .match(text, (int) index);
    if (offsets == null) {
      return Constant.Keyword.NULL;
    }
    StringBuilder encoded = new StringBuilder();
    for (int offset : offsets) {
      encoded.append((char) (offset >> 16)).append((char) offset);
    }
    return new Constant.Str(encoded.toString());
  }

  private static RhinoPattern pattern(String source, String flags) {
    Map<List<String>, RhinoPattern> patterns = PATTERNS.get();
    if (patterns.size() > CACHED_PATTERNS) {
      patterns.clear();
    }
    return patterns.computeIfAbsent(List.of(source, flags), key -> compile(source, flags));
  }

  private static RhinoPattern compile(String source, String flags) {
    if (flags.contains("v") && SET_OPERATION.matcher(source).find()) {
      throw unsupported(source, flags);
    }
    try {
      return new RhinoPattern(source, flags.replace("d", "").replace("g", "").replace('v', 'u'));
    } catch (PrimitiveError error) {
      // Rhino knows only some of the Unicode properties, so its refusal proves nothing.
      throw isUnicode(flags) && hasProperty(source) ? unsupported(source, flags) : error;
    }
  }

  /** Case does not matter to the groups. */
  private static List<String> groupNames(Inputs in) {
    return pattern(in.text(0), in.text(1).replace("i", "")).groupNames();
  }

  /** Rhino cannot ignore case in Unicode mode, but on ASCII that mode changes nothing. */
  private static String matchingFlags(String source, String flags, String text) {
    if (!isUnicode(flags) || !flags.contains("i")) {
      return flags;
    }
    if (!isAscii(source)
        || !isAscii(text)
        || source.contains("\\u")
        || hasProperty(source)
        || SET_OPERATION.matcher(source).find()) {
      throw unsupported(source, flags);
    }
    return flags.replace("u", "").replace("v", "");
  }

  private static LimitException unsupported(String source, String flags) {
    return Leaves.unsupported("the regular expression /" + source + "/" + flags);
  }

  private static boolean isUnicode(String flags) {
    return flags.contains("u") || flags.contains("v");
  }

  private static boolean hasProperty(String source) {
    return source.contains("\\p") || source.contains("\\P");
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(unit -> unit < 0x80);
  }
}
