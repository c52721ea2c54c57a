package org.purelog.frontend.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Marks the modules that a top-level {@code await} holds up, and finds their cycles. */
final class AsyncModules {
  private final Map<ModuleRecord, List<ModuleRecord>> importers = new HashMap<>();

  /** The async modules, each after its importers unless they are in a cycle with it. */
  private final List<ModuleRecord> finished = new ArrayList<>();

  private AsyncModules() {}

  /** Kosaraju's two searches: the first goes against the imports, and the second along them. */
  static void mark(List<ModuleRecord> modules) {
    AsyncModules search = new AsyncModules();
    for (ModuleRecord module : modules) {
      search.importers.put(module, new ArrayList<>());
    }
    for (ModuleRecord module : modules) {
      for (ModuleRecord dependency : module.dependencies) {
        search.importersOf(dependency).add(module);
      }
    }
    for (ModuleRecord module : modules) {
      if (module.format == Format.ES && module.unit().usesTopLevelAwait()) {
        search.markWithImporters(module);
      }
    }
    for (ModuleRecord module : search.finished.reversed()) {
      joinCycle(module, new ArrayList<>());
    }
  }

  private void markWithImporters(ModuleRecord module) {
    if (!module.async) {
      module.async = true;
      for (ModuleRecord importer : importersOf(module)) {
        markWithImporters(importer);
      }
      finished.add(module);
    }
  }

  private static void joinCycle(ModuleRecord module, List<ModuleRecord> cycle) {
    if (module.async && module.asyncCycle.isEmpty()) {
      cycle.add(module);
      module.asyncCycle = cycle;
      for (ModuleRecord dependency : module.dependencies) {
        joinCycle(dependency, cycle);
      }
    }
  }

  private List<ModuleRecord> importersOf(ModuleRecord module) {
    return Objects.requireNonNull(importers.get(module));
  }
}
