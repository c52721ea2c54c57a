package org.purelog.frontend.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.frontend.lower.Label;
import org.purelog.frontend.modules.Statics.Slot;
import org.purelog.js0.Code;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;
import org.purelog.source.Position;

/**
 * Hands the exports of modules to code outside the program: a client, or unknown code. An export
 * that may change later is also handed out as a function that reads it.
 */
final class Exposure {
  private static final String COMPUTED = "a module with a computed name";

  private final ModuleAccess access;
  private final boolean toClient;
  private final Map<ModuleRecord, Assignments> writes = new HashMap<>();

  private Exposure(ModuleAccess access, boolean toClient) {
    this.access = access;
    this.toClient = toClient;
  }

  static Exposure toClient(ModuleAccess access) {
    return new Exposure(access, true);
  }

  /**
   * The function behind a computed specifier. The name may be that of any module of the program, or
   * of an unseen one that loads them in turn, so unknown code gets the exports of all.
   */
  static Code anyModule(ModuleAccess access) {
    Exposure exposure = new Exposure(access, false);
    CodeBuilder code = new CodeBuilder(Position.NONE);
    int result = code.primitive(Intrinsic.UNKNOWN, code.string(COMPUTED));
    for (ModuleRecord module : access.graph().files()) {
      if (module.format != Format.SCRIPT) {
        // A module that never finishes loading must not hide the others.
        Label skipped = new Label();
        code.jumpIf(code.primitive(Intrinsic.ANY, code.string("boolean")), true, skipped);
        access.ensureLoaded(code, module);
        exposure.expose(code, module);
        code.bind(skipped);
      }
    }
    return ModuleAccess.function(code, "require", result);
  }

  /** Hands out the exports of a module that has been loaded, after its top-level awaits. */
  void expose(CodeBuilder code, ModuleRecord module) {
    if (module.async) {
      CodeBuilder later = new CodeBuilder(module.position);
      exposeNow(later, module, List.of(module.name), new HashSet<>());
      code.callModel(
          "moduleAfter",
          access.statics().load(code, module, Slot.PENDING),
          code.newClosure(
              ModuleAccess.function(later, "exports", later.undefined()), Operand.NONE));
    } else {
      exposeNow(code, module, List.of(module.name), new HashSet<>());
    }
  }

  /** The path, which starts with the entry's name, tells where its declarations have the types. */
  private void exposeNow(
      CodeBuilder code, ModuleRecord module, List<String> path, Set<ModuleRecord> visited) {
    if (!visited.add(module)) {
      return;
    }
    switch (module.format) {
      case ES -> exposeBindings(code, module, path, visited);
      case WRAPPER -> hand(code, access.statics().load(code, module, Slot.VALUE), path);
      case JSON -> hand(code, access.exported(code, module));
      case COMMONJS -> {
        hand(code, access.exported(code, module), path);
        CodeBuilder reader = new CodeBuilder(module.position);
        handReader(code, reader, access.exported(reader, module));
      }
      case SCRIPT -> {
        CodeBuilder reader = new CodeBuilder(module.position);
        exposeGlobals(reader, module);
        handReader(code, reader, reader.undefined());
      }
      case BUILTIN, UNKNOWN, STYLE_SHEET, MEDIA ->
          throw new IllegalArgumentException(module.name + " is not seen");
    }
  }

  private void exposeBindings(
      CodeBuilder code, ModuleRecord module, List<String> path, Set<ModuleRecord> visited) {
    for (Map.Entry<String, ImportTarget> export : access.exports().all(module).entrySet()) {
      ImportTarget binding = export.getValue();
      List<String> inner = new ArrayList<>(path);
      inner.add(export.getKey());
      if (binding instanceof ImportTarget.Namespace namespace) {
        exposeNow(code, namespace.module(), inner, visited);
        continue;
      }
      hand(code, access.read(code, binding), inner);
      if (binding instanceof ImportTarget.Local local
          && !local.variable().constant()
          && writesOf(local.owner()).mayChangeLater(local.variable())) {
        CodeBuilder reader = new CodeBuilder(module.position);
        handReader(code, reader, access.read(reader, binding));
      }
    }
    for (ModuleRecord wrapper : access.exports().starredWrappers(module)) {
      exposeNow(code, wrapper, path, visited);
    }
  }

  /** A script may also publish by assigning a property of the global object, under any alias. */
  private void exposeGlobals(CodeBuilder code, ModuleRecord script) {
    int global = code.builtin("globalThis");
    Set<String> names = new TreeSet<>(script.lowered().ownGlobals());
    names.addAll(writesOf(script).keys());
    for (String name : names) {
      Label absent = new Label();
      code.jumpIf(code.primitive(Intrinsic.HAS_OWN, global, code.string(name)), false, absent);
      hand(code, code.get(global, code.string(name)));
      code.bind(absent);
    }
    for (String name : TopLevelNames.lexical(script.parsed().tree())) {
      Variable variable = script.unit().variable(name);
      if (variable != null) {
        hand(code, code.load(Operand.NONE, variable));
      }
    }
  }

  private void handReader(CodeBuilder code, CodeBuilder reader, int value) {
    hand(code, code.newClosure(ModuleAccess.function(reader, "exports", value), Operand.NONE));
  }

  private void hand(CodeBuilder code, int value) {
    hand(code, value, List.of());
  }

  private void hand(CodeBuilder code, int value, List<String> path) {
    if (toClient) {
      List<Integer> operands = new ArrayList<>(List.of(value));
      path.forEach(name -> operands.add(code.string(name)));
      code.perform(Intrinsic.EXPOSE, operands.toArray(new Integer[0]));
    } else {
      code.perform(Intrinsic.UNKNOWN, code.string(COMPUTED), value);
    }
  }

  private Assignments writesOf(ModuleRecord module) {
    return writes.computeIfAbsent(module, added -> new Assignments(added.lowered()));
  }
}
