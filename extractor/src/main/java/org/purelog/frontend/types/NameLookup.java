package org.purelog.frontend.types;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Follows names through scopes, namespaces, imports and re-exports to their declarations. */
final class NameLookup {
  /** Links may form a cycle. */
  private static final int LONGEST_CHAIN = 24;

  /** Gives the scope of the module that a file names, if it can be read. */
  interface Modules {
    @Nullable TypeScope find(Path importer, String specifier);
  }

  private final Modules modules;

  NameLookup(Modules modules) {
    this.modules = modules;
  }

  /**
   * Whether a link is a plain name that its file does not declare, and so may be a standard one.
   */
  static boolean isGlobal(Meaning.Link link) {
    return link.specifier() == null && link.path().size() == 1 && inScope(link, true).isEmpty();
  }

  /** The declarations at the end of a link, none of which is a link; empty if they are unknown. */
  List<Meaning> resolve(Meaning.Link link, boolean type) {
    return resolve(link, type, 0);
  }

  /** What a module or a namespace exports under a name. */
  List<Meaning> member(TypeScope scope, String name, boolean type) {
    return member(scope, name, type, 0, new HashSet<>());
  }

  /** The names that a module or a namespace exports. */
  Set<String> names(TypeScope scope) {
    Set<String> names = new TreeSet<>();
    collectNames(scope, names, new HashSet<>());
    return names;
  }

  private void collectNames(TypeScope scope, Set<String> names, Set<TypeScope> visited) {
    if (visited.add(scope)) {
      names.addAll(scope.exported.keySet());
      for (String specifier : scope.stars) {
        TypeScope module = modules.find(scope.file, specifier);
        if (module != null) {
          collectNames(module, names, visited);
        }
      }
    }
  }

  private List<Meaning> resolve(Meaning.Link link, boolean type, int depth) {
    if (depth > LONGEST_CHAIN) {
      return List.of();
    }
    List<String> path = link.path();
    List<Meaning> found;
    if (link.specifier() == null) {
      found = follow(inScope(link, type), type, depth);
      path = path.subList(1, path.size());
    } else {
      TypeScope module = modules.find(link.scope().file, link.specifier());
      found = module == null ? List.of() : List.of(new Meaning.Namespace(module));
    }
    for (String name : path) {
      found = inside(found, name, type, depth);
    }
    return found;
  }

  private static List<Meaning> inScope(Meaning.Link link, boolean type) {
    for (TypeScope scope = link.scope(); scope != null; scope = scope.parent) {
      List<Meaning> found = scope.declared.getOrDefault(link.path().getFirst(), List.of());
      if (found.stream().anyMatch(each -> !type || each.mayBeType())) {
        return found;
      }
    }
    return List.of();
  }

  private List<Meaning> inside(List<Meaning> outer, String name, boolean type, int depth) {
    for (Meaning declaration : outer) {
      if (declaration instanceof Meaning.Namespace namespace) {
        return member(namespace.scope(), name, type, depth + 1, new HashSet<>());
      }
    }
    return List.of();
  }

  private List<Meaning> member(
      TypeScope scope, String name, boolean type, int depth, Set<TypeScope> visited) {
    List<Meaning> own = scope.exported.get(name);
    List<Meaning> whole = scope.exported.get(TypeScope.WHOLE);
    if (own != null) {
      return follow(own, type, depth);
    } else if (!visited.add(scope) || depth > LONGEST_CHAIN) {
      return List.of();
    } else if (whole != null) {
      List<Meaning> value = follow(whole, type, depth);
      return name.equals("default") ? value : inside(value, name, type, depth);
    }
    for (String specifier : name.equals("default") ? List.<String>of() : scope.stars) {
      TypeScope module = modules.find(scope.file, specifier);
      List<Meaning> found = module == null ? List.of() : member(module, name, type, depth, visited);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private List<Meaning> follow(List<Meaning> declarations, boolean type, int depth) {
    List<Meaning> found = new ArrayList<>();
    for (Meaning declaration : declarations) {
      if (declaration instanceof Meaning.Link link) {
        found.addAll(resolve(link, type, depth + 1));
      } else if (!type || declaration.mayBeType()) {
        found.add(declaration);
      }
    }
    return found;
  }
}
