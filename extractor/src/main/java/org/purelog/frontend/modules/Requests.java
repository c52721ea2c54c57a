package org.purelog.frontend.modules;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.frontend.parse.Outline;
import org.purelog.source.Position;

/** What the specifiers of one file name. */
final class Requests {
  final Map<String, Resolution> imports = new LinkedHashMap<>();
  final Map<String, Resolution> requires = new LinkedHashMap<>();

  /** Resolves them all, and notes in the module those that its computed specifiers may be. */
  void resolve(Project project, ModuleRecord module) {
    Resolver importer = new Resolver(project, module.path(), Resolver.Mode.IMPORT);
    Resolver requirer = new Resolver(project, module.path(), Resolver.Mode.REQUIRE);
    Outline outline = module.parsed().outline();
    if (module.format == Format.ES) {
      add(module.syntax().requests.keySet(), importer, imports);
    }
    if (module.format == Format.COMMONJS
        || (module.format == Format.ES && RequireFunction.isAvailableTo(module.syntax()))) {
      add(outline.commonJs().required(), requirer, requires);
    }
    add(outline.importedLater(), importer, imports);
    if (outline.importsComputedName() || outline.commonJs().mayRequireComputedName()) {
      addComputed(module, importer, requirer);
    }
  }

  private void addComputed(ModuleRecord module, Resolver importer, Resolver requirer) {
    ComputedLoads loads = new ComputedLoads(module);
    for (Map.Entry<Position, SpecifierPattern> load : loads.imports.entrySet()) {
      List<String> specifiers = load.getValue().specifiers(importer);
      if (specifiers != null) {
        module.folderImports.put(
            load.getKey(), folder(load.getValue(), specifiers, importer, imports));
      }
    }
    Map<Position, List<String>> found = new LinkedHashMap<>();
    for (Map.Entry<Position, SpecifierPattern> load : loads.requires.entrySet()) {
      List<String> specifiers = load.getValue().specifiers(requirer);
      if (specifiers == null) {
        return;
      }
      found.put(load.getKey(), specifiers);
    }
    for (Map.Entry<Position, SpecifierPattern> load : loads.requires.entrySet()) {
      List<String> specifiers = found.getOrDefault(load.getKey(), List.of());
      module.folderRequires.put(
          load.getKey(), folder(load.getValue(), specifiers, requirer, requires));
    }
    add(loads.aliasedLiterals, requirer, requires);
    module.aliasedRequires = loads.aliasedLiterals;
  }

  /** A folder with no such file may be one that is not built, so it gives an unknown module. */
  private static ModuleRecord.Folder folder(
      SpecifierPattern pattern,
      List<String> specifiers,
      Resolver resolver,
      Map<String, Resolution> results) {
    if (specifiers.isEmpty()) {
      results.put(pattern.toString(), new Resolution.Missing("there is no such file"));
      return new ModuleRecord.Folder(pattern, List.of(pattern.toString()));
    }
    add(specifiers, resolver, results);
    return new ModuleRecord.Folder(pattern, specifiers);
  }

  private static void add(
      Collection<String> specifiers, Resolver resolver, Map<String, Resolution> results) {
    for (String specifier : specifiers) {
      if (!results.containsKey(specifier)) {
        results.put(specifier, resolver.resolve(specifier));
      }
    }
  }
}
