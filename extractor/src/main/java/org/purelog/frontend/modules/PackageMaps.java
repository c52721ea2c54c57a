package org.purelog.frontend.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks a name up in the {@code exports} or {@code imports} of a manifest. */
final class PackageMaps {
  /** The target of a name that a map withholds with {@code null}. */
  private static final String WITHHELD = "";

  private final Set<String> conditions;
  private final boolean allowsPackages;

  private PackageMaps(Set<String> conditions, boolean allowsPackages) {
    this.conditions = conditions;
    this.allowsPackages = allowsPackages;
  }

  /** The relative path that a package exports as a subpath: {@code .} or {@code ./name}. */
  static @Nullable String exported(Json exports, String subpath, Set<String> conditions) {
    return new PackageMaps(conditions, false).lookUp(bySubpath(exports), subpath);
  }

  /** The relative path or the package for which {@code #name} stands. */
  static @Nullable String imported(Json imports, String name, Set<String> conditions) {
    return imports instanceof Json.Members members
        ? new PackageMaps(conditions, true).lookUp(members.values(), name)
        : null;
  }

  /** The subpaths that a package exports, and the patterns of such. */
  static Set<String> subpaths(Json exports) {
    return bySubpath(exports).keySet();
  }

  /** The pattern of paths that a pattern of subpaths leads to, with its stars left in. */
  static @Nullable String pattern(Json exports, String pattern, Set<String> conditions) {
    Json value = bySubpath(exports).get(pattern);
    String target = value == null ? null : new PackageMaps(conditions, false).choose(value);
    return WITHHELD.equals(target) ? null : target;
  }

  /** The paths of a subpath under all conditions, in the order written. */
  static List<String> underAnyCondition(Json exports, String subpath) {
    Map<String, Json> map = bySubpath(exports);
    String key = keyFor(map, subpath);
    List<String> targets = new ArrayList<>();
    if (key != null) {
      new PackageMaps(Set.of(), false).collect(Objects.requireNonNull(map.get(key)), targets);
      targets.replaceAll(target -> target.replace("*", match(key, subpath)));
    }
    return targets;
  }

  private static Map<String, Json> bySubpath(Json exports) {
    return exports instanceof Json.Members members
            && !members.values().isEmpty()
            && members.values().keySet().iterator().next().startsWith(".")
        ? members.values()
        : Map.of(".", exports);
  }

  private static @Nullable String keyFor(Map<String, Json> map, String name) {
    return map.containsKey(name) && name.indexOf('*') < 0 ? name : bestPattern(map, name);
  }

  /** What the star of a key stands for in a name; a key without one leaves stars as they are. */
  private static String match(String key, String name) {
    int star = key.indexOf('*');
    return star < 0 ? "*" : name.substring(star, name.length() - (key.length() - star - 1));
  }

  private void collect(Json value, List<String> targets) {
    String target = value.string();
    if (value instanceof Json.Members members) {
      members.values().values().forEach(inner -> collect(inner, targets));
    } else if (value instanceof Json.Elements fallbacks) {
      fallbacks.values().forEach(inner -> collect(inner, targets));
    } else if (target != null && isValid(target)) {
      targets.add(target);
    }
  }

  private @Nullable String lookUp(Map<String, Json> map, String name) {
    String key = keyFor(map, name);
    Json value = key == null ? null : map.get(key);
    String target = value == null ? null : choose(value);
    if (key == null || target == null || target.equals(WITHHELD)) {
      return null;
    }
    String match = match(key, name);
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
    if (value instanceof Json.Members branches) {
      for (Map.Entry<String, Json> entry : branches.values().entrySet()) {
        String target = conditions.contains(entry.getKey()) ? choose(entry.getValue()) : null;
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
