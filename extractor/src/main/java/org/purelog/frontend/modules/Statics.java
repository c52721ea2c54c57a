package org.purelog.frontend.modules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;

/**
 * The static variables through which modules reach each other. Each is made when code first names
 * it, and the root fills only those. All their stores initialise, so loading is no write effect.
 */
final class Statics {
  /** What a variable holds for its module. */
  enum Slot {
    /** True from the moment at which the module begins to load. */
    STARTED,
    /** The function that loads the module. */
    LOADER,
    /** The {@code module} object of CommonJS, or the value of JSON. */
    VALUE,
    /** The promise of an asynchronous module's end, or undefined if there is none to wait for. */
    PENDING,
    NAMESPACE,
    /** The namespace with {@code __esModule}, as {@code require} gives it. */
    MARKED_NAMESPACE,
    /** The function behind {@code import()} of the module. */
    IMPORTER,
    /** The function that copies the exports of a wrapper. */
    COPIER,
    META,
    /** Of the first entry only: the function behind a computed specifier. */
    ANY_MODULE,
    /** Likewise behind one that leaves the folder with which it starts. */
    OTHER_MODULE
  }

  /** A variable that the root may have to fill. */
  record Demand(ModuleRecord module, Slot slot, Variable variable) implements Comparable<Demand> {
    @Override
    public int compareTo(Demand other) {
      return module != other.module
          ? module.index - other.module.index
          : slot.compareTo(other.slot);
    }
  }

  private static final int SLOTS = Slot.values().length;

  private final Map<Integer, Variable> variables = new HashMap<>();
  private final Map<ModuleRecord, Map<String, Variable>> copies = new HashMap<>();
  private List<Demand> demands = new ArrayList<>();

  int load(CodeBuilder code, ModuleRecord module, Slot slot) {
    return code.load(Operand.NONE, variable(module, slot));
  }

  void store(CodeBuilder code, ModuleRecord module, Slot slot, int value) {
    code.store(Operand.NONE, variable(module, slot), value, true);
  }

  synchronized boolean isUsed(ModuleRecord module, Slot slot) {
    return variables.containsKey(key(module, slot));
  }

  /** The variables named since the last call, in an order that does not depend on threads. */
  synchronized List<Demand> takeDemands() {
    List<Demand> taken = demands;
    demands = new ArrayList<>();
    Collections.sort(taken);
    return taken;
  }

  /** The variable in which a wrapper keeps an export. */
  synchronized Variable copy(ModuleRecord wrapper, String name) {
    return copiesOf(wrapper)
        .computeIfAbsent(name, added -> new Variable(added, wrapper.position, false, true));
  }

  /** The exports of a wrapper that code has named, sorted. */
  synchronized Map<String, Variable> copiesOf(ModuleRecord wrapper) {
    return copies.computeIfAbsent(wrapper, added -> new TreeMap<>());
  }

  private synchronized Variable variable(ModuleRecord module, Slot slot) {
    Variable variable = variables.get(key(module, slot));
    if (variable == null) {
      boolean changes = slot == Slot.STARTED || slot == Slot.PENDING;
      String name = "*" + slot.name().toLowerCase(Locale.ROOT) + "*";
      variable = new Variable(name, module.position, changes, !changes);
      variables.put(key(module, slot), variable);
      demands.add(new Demand(module, slot, variable));
    }
    return variable;
  }

  private static int key(ModuleRecord module, Slot slot) {
    return module.index * SLOTS + slot.ordinal();
  }
}
