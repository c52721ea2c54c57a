package org.purelog.frontend.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.purelog.source.InputException;

/** Follows imports and exports to their bindings. Any thread may ask. */
final class Exports {
  /**
   * What {@code export *} brings into a module.
   *
   * @param providers for each name, the modules named by a star that export it
   * @param wrappers the wrappers reached through stars, whose names are not known
   */
  private record Stars(Map<String, List<ModuleRecord>> providers, List<ModuleRecord> wrappers) {}

  private final Map<ModuleRecord, Stars> stars = new HashMap<>();
  private final Map<ModuleRecord, Map<String, ImportTarget>> resolved = new HashMap<>();

  /** The binding behind a reference that stands in a module. */
  synchronized ImportTarget resolve(ModuleRecord module, ModuleSyntax.Reference reference) {
    ModuleRecord target = module.imported(reference.specifier());
    String name = reference.name();
    return name == null ? new ImportTarget.Namespace(target) : export(target, name);
  }

  /** The binding that an ES module or a wrapper exports under a name. */
  synchronized ImportTarget export(ModuleRecord module, String name) {
    Map<String, ImportTarget> known = resolved.get(module);
    if (known == null) {
      known = new HashMap<>();
      resolved.put(module, known);
    }
    ImportTarget binding = known.get(name);
    if (binding == null) {
      binding = find(module, name, new HashSet<>());
      known.put(name, binding);
    }
    return binding;
  }

  /** The exports of an ES module whose names are known, in the order of a namespace's keys. */
  synchronized Map<String, ImportTarget> all(ModuleRecord module) {
    Set<String> names = ownNames(module);
    names.addAll(starsOf(module).providers().keySet());
    Map<String, ImportTarget> bindings = new TreeMap<>();
    for (String name : names) {
      ImportTarget binding = export(module, name);
      if (!(binding instanceof ImportTarget.Unlinked)) {
        bindings.put(name, binding);
      }
    }
    return bindings;
  }

  /** The wrappers all of whose exports an ES module passes on. */
  synchronized List<ModuleRecord> starredWrappers(ModuleRecord module) {
    return starsOf(module).wrappers();
  }

  /** The error at the first import or re-export that has no binding, if any. */
  @Nullable InputException linkFailure(ModuleRecord module) {
    List<ModuleSyntax.Reference> references = new ArrayList<>(module.syntax().imports.values());
    references.addAll(module.syntax().reexports.values());
    for (ModuleSyntax.Reference reference : references) {
      if (resolve(module, reference) instanceof ImportTarget.Unlinked fault) {
        String problem =
            fault == ImportTarget.Unlinked.MISSING
                ? " has no export named "
                : " gets from several modules, by export *, the name ";
        return new InputException(
            reference.position(),
            module.imported(reference.specifier()).name + problem + reference.name());
      }
    }
    return null;
  }

  private ImportTarget find(ModuleRecord module, String name, Set<String> visited) {
    if (module.format == Format.WRAPPER) {
      return new ImportTarget.Foreign(List.of(module), name);
    } else if (!visited.add(module.index + " " + name)) {
      return ImportTarget.Unlinked.MISSING;
    }
    ModuleSyntax syntax = module.syntax();
    String local = syntax.localExports.get(name);
    ModuleSyntax.Reference reference =
        local == null ? syntax.reexports.get(name) : syntax.imports.get(local);
    if (reference != null) {
      ModuleRecord target = module.imported(reference.specifier());
      String original = reference.name();
      return original == null
          ? new ImportTarget.Namespace(target)
          : find(target, original, visited);
    } else if (local != null) {
      return new ImportTarget.Local(module, Objects.requireNonNull(module.unit().variable(local)));
    }
    return name.equals(ModuleSyntax.DEFAULT)
        ? ImportTarget.Unlinked.MISSING
        : findStarred(starsOf(module), name, visited);
  }

  private ImportTarget findStarred(Stars starred, String name, Set<String> visited) {
    ImportTarget found = ImportTarget.Unlinked.MISSING;
    for (ModuleRecord provider : starred.providers().getOrDefault(name, List.of())) {
      ImportTarget binding = find(provider, name, visited);
      if (found == ImportTarget.Unlinked.MISSING) {
        found = binding;
      } else if (binding != ImportTarget.Unlinked.MISSING && !ImportTarget.same(found, binding)) {
        return ImportTarget.Unlinked.AMBIGUOUS;
      }
    }
    boolean foreign = !starred.providers().containsKey(name) && !starred.wrappers().isEmpty();
    return foreign ? new ImportTarget.Foreign(starred.wrappers(), name) : found;
  }

  /** Indexed by name, so that a module of a thousand stars is not searched for each import. */
  private Stars starsOf(ModuleRecord module) {
    Stars known = stars.get(module);
    if (known != null) {
      return known;
    }
    Map<String, List<ModuleRecord>> providers = new HashMap<>();
    Set<ModuleRecord> wrappers = new LinkedHashSet<>();
    for (String specifier : module.syntax().stars) {
      ModuleRecord provider = module.imported(specifier);
      Set<String> names = new HashSet<>();
      collect(provider, names, wrappers, new HashSet<>(Set.of(module)));
      names.remove(ModuleSyntax.DEFAULT);
      for (String name : names) {
        providers.computeIfAbsent(name, added -> new ArrayList<>()).add(provider);
      }
    }
    known = new Stars(providers, List.copyOf(wrappers));
    stars.put(module, known);
    return known;
  }

  private static void collect(
      ModuleRecord module,
      Set<String> names,
      Set<ModuleRecord> wrappers,
      Set<ModuleRecord> visited) {
    if (module.format == Format.WRAPPER) {
      wrappers.add(module);
    } else if (visited.add(module)) {
      names.addAll(ownNames(module));
      for (String specifier : module.syntax().stars) {
        collect(module.imported(specifier), names, wrappers, visited);
      }
    }
  }

  private static Set<String> ownNames(ModuleRecord module) {
    Set<String> names = new HashSet<>(module.syntax().localExports.keySet());
    names.addAll(module.syntax().reexports.keySet());
    return names;
  }
}
