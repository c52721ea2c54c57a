package org.purelog.frontend.modules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.frontend.lower.Label;
import org.purelog.frontend.modules.Statics.Slot;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;

/** Emits the code that runs a module's body. */
record Evaluation(ModuleAccess access) {
  /** The function that loads a module on demand, after those that it imports. */
  Code loader(ModuleRecord module) {
    CodeBuilder code = new CodeBuilder(module.position);
    Label failed = new Label();
    Label done = new Label();
    if (module.failure != null) {
      code.throwError("syntaxError", String.valueOf(module.failure.getMessage()));
    }
    access.statics().store(code, module, Slot.STARTED, code.bool(true));
    code.handleWith(failed);
    for (ModuleRecord dependency : module.dependencies) {
      access.ensureLoaded(code, dependency);
    }
    run(code, module);
    code.handleWith(null);
    code.jump(done);
    // Node forgets a module that failed, so the next request throws too and gets no half of it.
    int thrown = code.catchAt(failed);
    access.statics().store(code, module, Slot.STARTED, code.undefined());
    code.emit(new Instruction.Throw(thrown));
    code.bind(done);
    return code.buildTopLevel(Code.LOADER);
  }

  /** The function behind {@code import()}: it gives what to wait for, and the namespace. */
  Code importer(ModuleRecord module) {
    CodeBuilder code = new CodeBuilder(module.position);
    access.ensureLoaded(code, module);
    int pending = module.async ? pending(code, module.asyncCycle) : code.undefined();
    int namespace = access.statics().load(code, module, Slot.NAMESPACE);
    return ModuleAccess.function(
        code,
        "import",
        code.newObject(List.of("pending", "namespace"), List.of(pending, namespace)));
  }

  /** Runs a module whose imports have been evaluated, or have begun to be. */
  void run(CodeBuilder code, ModuleRecord module) {
    code.at(module.position);
    switch (module.format) {
      case SCRIPT ->
          code.call(
              code.newClosure(module.lowered().body(), Operand.NONE),
              code.builtin("globalThis"),
              List.of());
      case COMMONJS -> new CommonJs(access, module).run(code);
      case ES -> runEs(code, module);
      case JSON ->
          access
              .statics()
              .store(code, module, Slot.VALUE, build(code, Objects.requireNonNull(module.json)));
      case WRAPPER -> {
        int value = access.require(code, module.wrapped());
        code.call(
            access.statics().load(code, module, Slot.COPIER), code.undefined(), List.of(value));
      }
      case BUILTIN, UNKNOWN, STYLE_SHEET, MEDIA ->
          throw new IllegalArgumentException(module.name + " has no body");
    }
  }

  private void runEs(CodeBuilder code, ModuleRecord module) {
    if (!access.exports().starredWrappers(module).isEmpty()) {
      ModuleAccess.call(code, access.statics().load(code, module, Slot.COPIER));
    }
    if (!module.async) {
      ModuleAccess.run(code, module.lowered().body());
      return;
    }
    Set<ModuleRecord> awaited = new LinkedHashSet<>();
    for (ModuleRecord dependency : module.dependencies) {
      // From outside a cycle, none of its modules has ended before all have.
      boolean sameCycle =
          dependency.async && dependency.asyncCycle.getFirst() == module.asyncCycle.getFirst();
      awaited.addAll(sameCycle ? List.of(dependency) : dependency.asyncCycle);
    }
    int body = code.newClosure(module.lowered().body(), Operand.NONE);
    int pending =
        awaited.isEmpty()
            ? ModuleAccess.call(code, body)
            : code.callModel("moduleAfter", pending(code, awaited), body);
    access.statics().store(code, module, Slot.PENDING, pending);
  }

  /** What to wait for until some async modules, one at least, have all ended. */
  private int pending(CodeBuilder code, Collection<ModuleRecord> modules) {
    int all = Operand.NONE;
    for (ModuleRecord module : modules) {
      int pending = access.statics().load(code, module, Slot.PENDING);
      all = all == Operand.NONE ? pending : code.callModel("moduleBoth", all, pending);
    }
    return all;
  }

  private static int build(CodeBuilder code, Json json) {
    List<Integer> values = new ArrayList<>();
    if (json instanceof Json.Members members) {
      for (Json value : members.values().values()) {
        values.add(build(code, value));
      }
      return code.newObject(List.copyOf(members.values().keySet()), values);
    } else if (json instanceof Json.Elements elements) {
      for (Json value : elements.values()) {
        values.add(build(code, value));
      }
      return code.newArray(values);
    }
    return code.constant(((Json.Scalar) json).value());
  }
}
