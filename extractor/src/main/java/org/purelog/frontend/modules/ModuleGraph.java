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
  private final Set<ModuleRecord> eager = new HashSet<>();

  /**
   * Completes the graph that discovery found.
   *
   * @throws InputException if a file that the program needs could not be read
   */
  ModuleGraph(List<ModuleRecord> entries, List<ModuleRecord> found) {
    this.entries = List.copyOf(entries);
    this.modules = new ArrayList<>(found);
    for (ModuleRecord module : found) {
      connectImports(module);
    }
    for (ModuleRecord entry : entries) {
      markCertain(entry);
      if (entry.format == Format.UNKNOWN) {
        throw new InputException(entry.name + ": this cannot be analysed: " + entry.reason);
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
    for (ModuleRecord module : modules.subList(entries.size(), modules.size())) {
      if (module.isJavaScript() || module.format == Format.JSON) {
        loaded.put(module.name, module);
      }
    }
    List<ModuleRecord> files = new ArrayList<>(entries);
    files.addAll(loaded.values());
    return files;
  }

  /**
   * Whether an error in a module is the user's to mend. It is not in one that only {@code import()}
   * reaches, or only a {@code require} of another package's file, for these may be allowed to fail.
   */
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

  private void markCertain(ModuleRecord module) {
    if (!certain.add(module)) {
      return;
    } else if (module.failure != null) {
      throw module.failure;
    } else if (module.wrapped != null) {
      markCertain(module.wrapped);
    }
    for (ModuleRecord dependency : module.dependencies) {
      markCertain(dependency);
    }
    for (ModuleRecord required : module.requires.values()) {
      if (required.source != null && !required.source.dependency()) {
        markCertain(required);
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
