package org.purelog.frontend.modules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.purelog.source.InputException;

/** The modules of a program, and which of them run when. */
final class ModuleGraph {
  private final List<ModuleRecord> entries;
  private final List<ModuleRecord> modules;
  private final Set<ModuleRecord> certain = new LinkedHashSet<>();
  private final Set<ModuleRecord> needed = new HashSet<>();
  private final Set<ModuleRecord> eager = new HashSet<>();

  /**
   * Completes the graph that discovery found.
   *
   * @throws InputException if a file that a named one needs, or every entry, could not be read
   */
  ModuleGraph(List<ModuleRecord> entries, List<ModuleRecord> found) {
    this.entries = new ArrayList<>();
    this.modules = new ArrayList<>(found);
    for (ModuleRecord module : found) {
      connectImports(module);
    }
    for (ModuleRecord entry : entries) {
      addNeeded(entry, needed);
      if (entry.origin == Entries.Origin.NAMED) {
        addNeeded(entry, certain);
      }
      if (entry.format != Format.UNKNOWN) {
        this.entries.add(entry);
      }
    }
    for (ModuleRecord module : this.entries.isEmpty() ? entries : certain) {
      if (module.failure != null) {
        throw module.failure;
      }
    }
    findEager();
    AsyncModules.mark(modules);
  }

  List<ModuleRecord> entries() {
    return entries;
  }

  List<ModuleRecord> modules() {
    return Collections.unmodifiableList(modules);
  }

  /** The files that were analysed: the entries in order, and then the others by name. */
  List<ModuleRecord> files() {
    Map<String, ModuleRecord> loaded = new TreeMap<>();
    for (ModuleRecord module : modules) {
      if (module.origin == null && (module.isJavaScript() || module.format == Format.JSON)) {
        loaded.put(module.name, module);
      }
    }
    List<ModuleRecord> files = new ArrayList<>(entries);
    files.addAll(loaded.values());
    return files;
  }

  /**
   * Whether an entry is sure to load a module. It is not if only {@code import()} reaches it, or a
   * computed name, or a {@code require} of another package's file, for these may be allowed to
   * fail.
   */
  boolean isNeeded(ModuleRecord module) {
    return needed.contains(module);
  }

  /** Whether a file that the user named needs a module, so that a fault in it ends the run. */
  boolean isCertain(ModuleRecord module) {
    return certain.contains(module);
  }

  /** Whether only the root evaluates an ES module or a wrapper, so that it needs no guard. */
  boolean isEager(ModuleRecord module) {
    return eager.contains(module);
  }

  private void connectImports(ModuleRecord module) {
    for (Map.Entry<String, ModuleRecord> request : module.imports.entrySet()) {
      if (request.getValue().format != Format.ES) {
        request.setValue(wrapperOf(request.getValue()));
      }
    }
    if (module.format == Format.ES) {
      for (String specifier : module.syntax().requests.keySet()) {
        module.dependencies.add(module.imported(specifier));
      }
    }
  }

  private ModuleRecord wrapperOf(ModuleRecord module) {
    ModuleRecord wrapper = module.wrapper;
    if (wrapper == null) {
      wrapper = new ModuleRecord(modules.size(), Format.WRAPPER, module.name, module.position);
      wrapper.wrapped = module;
      module.wrapper = wrapper;
      modules.add(wrapper);
    }
    return wrapper;
  }

  private static void addNeeded(ModuleRecord module, Set<ModuleRecord> needed) {
    if (!needed.add(module)) {
      return;
    } else if (module.wrapped != null) {
      addNeeded(module.wrapped, needed);
    }
    for (ModuleRecord dependency : module.dependencies) {
      addNeeded(dependency, needed);
    }
    for (String literal :
        module.isJavaScript()
            ? module.parsed().outline().commonJs().required()
            : List.<String>of()) {
      ModuleRecord required = module.requires.get(literal);
      if (required != null && required.source != null && !required.dependency) {
        addNeeded(required, needed);
      }
    }
  }

  /** {@code import()} comes after the root's own evaluation, but {@code require} may come first. */
  private void findEager() {
    Set<ModuleRecord> required = new HashSet<>();
    for (ModuleRecord module : modules) {
      for (ModuleRecord target : module.requires.values()) {
        addClosure(target, required);
      }
    }
    for (ModuleRecord entry : entries) {
      addClosure(entry, eager);
    }
    eager.removeAll(required);
  }

  private static void addClosure(ModuleRecord module, Set<ModuleRecord> closure) {
    if ((module.format == Format.ES || module.format == Format.WRAPPER) && closure.add(module)) {
      for (ModuleRecord dependency : module.dependencies) {
        addClosure(dependency, closure);
      }
    }
  }
}
