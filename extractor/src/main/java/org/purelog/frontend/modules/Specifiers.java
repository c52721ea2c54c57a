package org.purelog.frontend.modules;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;

/** The spelling of specifiers, which for {@code import} are URLs. */
final class Specifiers {
  private Specifiers() {}

  static boolean isPath(String specifier) {
    return specifier.startsWith("/")
        || specifier.startsWith("./")
        || specifier.startsWith("../")
        || specifier.equals(".")
        || specifier.equals("..");
  }

  /** Whether a path can only name a directory. */
  static boolean namesDirectory(String path) {
    String last = path.substring(path.lastIndexOf('/') + 1);
    return last.isEmpty() || last.equals(".") || last.equals("..");
  }

  /** The package's name at the start of a bare specifier, with its scope. */
  static String packageName(String specifier) {
    int slash = specifier.indexOf('/');
    if (specifier.startsWith("@") && slash >= 0) {
      slash = specifier.indexOf('/', slash + 1);
    }
    return slash < 0 ? specifier : specifier.substring(0, slash);
  }

  /** The path of a relative URL: decoded, and without its query and fragment. */
  static String pathOf(String url) {
    int end = 0;
    while (end < url.length() && url.charAt(end) != '?' && url.charAt(end) != '#') {
      end++;
    }
    return decode(url.substring(0, end));
  }

  /** Whether a query asks the bundler for a file's text or address, as {@code ./a.md?raw} does. */
  static boolean asksForText(String specifier) {
    return specifier.endsWith("?raw") || specifier.endsWith("?url");
  }

  static String decode(String url) {
    try {
      return url.indexOf('%') < 0
          ? url
          : URLDecoder.decode(url.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException strayPercent) {
      return url;
    }
  }
}
