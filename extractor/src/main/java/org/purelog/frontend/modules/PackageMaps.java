package org.purelog.frontend.modules;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks a name up in the {@code exports} or {@code imports} of a manifest. */
final class PackageMaps {
  /** The target of a name that a map withholds with {@code null}. */
  private static final String WITHHELD = "";

  private static final Set<String> CONDITIONS =
      Set.of("default", "node", "node-addons", "module-sync");

  private final Resolver.Mode mode;
  private final boolean allowsPackages;

  private PackageMaps(Resolver.Mode mode, boolean allowsPackages) {
    this.mode = mode;
    this.allowsPackages = allowsPackages;
  }

  /** The relative path that a package exports as a subpath: {@code .} or {@code ./name}. */
  static @Nullable String exported(Json exports, String subpath, Resolver.Mode mode) {
    Map<String, Json> map = Map.of(".", exports);
    if (exports instanceof Json.Members members
        && !members.values().isEmpty()
        && members.values().keySet().iterator().next().startsWith(".")) {
      map = members.values();
    }
    return new PackageMaps(mode, false).lookUp(map, subpath);
  }

  /** The relative path or the package for which {@code #name} stands. */
  static @Nullable String imported(Json imports, String name, Resolver.Mode mode) {
    return imports instanceof Json.Members members
        ? new PackageMaps(mode, true).lookUp(members.values(), name)
        : null;
  }

  private @Nullable String lookUp(Map<String, Json> map, String name) {
    String key = map.containsKey(name) && name.indexOf('*') < 0 ? name : bestPattern(map, name);
    Json value = key == null ? null : map.get(key);
    String target = value == null ? null : choose(value);
    if (key == null || target == null || target.equals(WITHHELD)) {
      return null;
    }
    int star = key.indexOf('*');
    if (star < 0) {
      return target;
    }
    String match = name.substring(star, name.length() - (key.length() - star - 1));
    return staysInside(match) ? target.replace("*", match) : null;
  }

  /** The matching pattern with the longest text before its star, and then the longest of all. */
  private static @Nullable String bestPattern(Map<String, Json> map, String name) {
    String best = null;
    for (String key : map.keySet()) {
      int star = key.indexOf('*');
      boolean matches =
          star >= 0
              && star == key.lastIndexOf('*')
              && name.length() >= key.length()
              && name.startsWith(key.substring(0, star))
              && name.endsWith(key.substring(star + 1));
      if (matches
          && (best == null
              || star > best.indexOf('*')
              || (star == best.indexOf('*') && key.length() > best.length()))) {
        best = key;
      }
    }
    return best;
  }

  /** The target under the active conditions, or null if none of them applies. */
  private @Nullable String choose(Json value) {
    if (value instanceof Json.Members conditions) {
      for (Map.Entry<String, Json> entry : conditions.values().entrySet()) {
        String condition = entry.getKey();
        boolean active = CONDITIONS.contains(condition) || condition.equals(mode.condition());
        String target = active ? choose(entry.getValue()) : null;
        if (target != null) {
          return target;
        }
      }
      return null;
    } else if (value instanceof Json.Elements fallbacks) {
      String outcome = fallbacks.values().isEmpty() ? WITHHELD : null;
      for (Json fallback : fallbacks.values()) {
        String target = choose(fallback);
        if (target != null && !target.equals(WITHHELD)) {
          return target;
        }
        outcome = target == null ? outcome : target;
      }
      return outcome;
    }
    String target = value.string();
    return target != null && isValid(target) ? target : WITHHELD;
  }

  private boolean isValid(String target) {
    if (target.startsWith("./")) {
      return staysInside(target.substring(2));
    }
    return allowsPackages && !target.startsWith("../") && !target.startsWith("/");
  }

  private static boolean staysInside(String path) {
    for (String segment : Specifiers.decode(path).replace('\\', '/').split("/", -1)) {
      if (segment.equals(".") || segment.equals("..") || segment.equals(FileTree.NODE_MODULES)) {
        return false;
      }
    }
    return true;
  }
}
