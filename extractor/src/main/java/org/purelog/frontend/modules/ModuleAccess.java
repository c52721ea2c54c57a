package org.purelog.frontend.modules;

import java.util.List;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.frontend.lower.Label;
import org.purelog.frontend.modules.Statics.Slot;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.source.Position;

/** Emits the instructions with which any code reads a binding or loads a module. */
record ModuleAccess(ModuleGraph graph, Exports exports, Statics statics, boolean open) {
  /** The export by which an ES module chooses what {@code require} gives. */
  private static final String REQUIRED_VALUE = "module.exports";

  /** The mark by which transpiled code recognises an ES module. */
  static final String MARK = "__esModule";

  int read(CodeBuilder code, ImportTarget binding) {
    if (binding instanceof ImportTarget.Local local) {
      return code.load(Operand.NONE, local.variable());
    } else if (binding instanceof ImportTarget.Namespace namespace) {
      return statics.load(code, namespace.module(), Slot.NAMESPACE);
    } else if (binding instanceof ImportTarget.Foreign foreign) {
      return readForeign(code, foreign);
    }
    return code.primitive(Intrinsic.UNKNOWN, code.string("an import that no module exports"));
  }

  /** Performs {@code require} of a module. */
  int require(CodeBuilder code, ModuleRecord module) {
    if (module.format == Format.BUILTIN) {
      return code.builtin(module.name);
    } else if (module.format == Format.UNKNOWN) {
      return requireUnknown(code, module);
    } else if (module.format == Format.STYLE_SHEET || module.format == Format.MEDIA) {
      return code.callModel(module.format == Format.MEDIA ? "moduleMedia" : "moduleStyleSheet");
    } else if (module.async) {
      return code.callModel("moduleRefuseAsync", code.string(module.name));
    }
    ensureLoaded(code, module);
    return module.format == Format.ES ? requiredNamespace(code, module) : exported(code, module);
  }

  /** Reads the exports of CommonJS or JSON, which has been loaded. */
  int exported(CodeBuilder code, ModuleRecord module) {
    int value = statics.load(code, module, Slot.VALUE);
    return module.format == Format.JSON ? value : code.get(value, code.string("exports"));
  }

  /** Loads a module unless it has begun to load, or the root sees to it. */
  void ensureLoaded(CodeBuilder code, ModuleRecord module) {
    if (!graph.isEager(module)) {
      Label started = new Label();
      code.jumpIf(statics.load(code, module, Slot.STARTED), true, started);
      call(code, statics.load(code, module, Slot.LOADER));
      code.bind(started);
    }
  }

  /** The function that loads whatever a computed specifier may name. */
  int anyModule(CodeBuilder code) {
    return statics.load(code, graph.entries().getFirst(), Slot.ANY_MODULE);
  }

  /** Calls a function with no receiver and no arguments. */
  static int call(CodeBuilder code, int function) {
    return code.call(function, code.undefined(), List.of());
  }

  /** Calls code that closes over nothing. */
  static int run(CodeBuilder code, Code callee) {
    return call(code, code.newClosure(callee, Operand.NONE));
  }

  /**
   * Ends code that may be called any number of times. It counts as a model, so that what it does is
   * reported at the place of its call.
   */
  static Code function(CodeBuilder code, String name, int result) {
    code.emit(new Instruction.Return(result));
    Position position = code.position();
    return code.build(
        new Code.Header(
            Code.Kind.METHOD,
            Code.Author.MODELS,
            name,
            name,
            0,
            List.of(),
            true,
            position,
            position));
  }

  /**
   * In this very run a missing or broken module throws; elsewhere it may be there, and do anything.
   */
  private static int requireUnknown(CodeBuilder code, ModuleRecord module) {
    if (module.missing || module.failure != null) {
      Label elsewhere = new Label();
      code.jumpIf(code.primitive(Intrinsic.EXACT), false, elsewhere);
      code.throwError(
          module.missing ? "moduleNotFoundError" : "syntaxError",
          module.label() + ": " + module.reason);
      code.bind(elsewhere);
    }
    return code.primitive(Intrinsic.UNKNOWN, code.string(module.label()));
  }

  private int readForeign(CodeBuilder code, ImportTarget.Foreign foreign) {
    int result = code.register();
    Label found = new Label();
    for (ModuleRecord wrapper : foreign.wrappers()) {
      code.move(result, code.load(Operand.NONE, statics.copy(wrapper, foreign.name())));
      if (wrapper != foreign.wrappers().getLast()) {
        code.jumpIf(code.same(result, code.undefined()), false, found);
      }
    }
    code.bind(found);
    return result;
  }

  private int requiredNamespace(CodeBuilder code, ModuleRecord module) {
    if (declares(module, REQUIRED_VALUE)) {
      return read(code, exports.export(module, REQUIRED_VALUE));
    }
    boolean marked = declares(module, ModuleSyntax.DEFAULT) && !declares(module, MARK);
    return statics.load(code, module, marked ? Slot.MARKED_NAMESPACE : Slot.NAMESPACE);
  }

  private static boolean declares(ModuleRecord module, String name) {
    return module.syntax().localExports.containsKey(name)
        || module.syntax().reexports.containsKey(name);
  }
}
