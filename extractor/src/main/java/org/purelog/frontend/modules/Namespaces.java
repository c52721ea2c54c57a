package org.purelog.frontend.modules;

import java.util.List;
import java.util.Map;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.frontend.lower.Label;
import org.purelog.frontend.modules.Statics.Slot;
import org.purelog.js0.Code;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;

/** Emits namespace objects, and the copying of exports that are known only in a run. */
record Namespaces(ModuleAccess access) {
  /** Makes the namespace of an ES module. Each export is a getter, and so stays live. */
  int create(CodeBuilder code, ModuleRecord module, boolean marked) {
    int namespace = code.primitive(Intrinsic.CREATE, code.string("Object"), code.nullValue());
    for (Map.Entry<String, ImportTarget> export : access.exports().all(module).entrySet()) {
      CodeBuilder getter = new CodeBuilder(module.position);
      Code read =
          ModuleAccess.function(getter, export.getKey(), access.read(getter, export.getValue()));
      code.perform(
          Intrinsic.DEFINE_ACCESSOR,
          namespace,
          code.string(export.getKey()),
          code.newClosure(read, Operand.NONE),
          code.undefined(),
          code.bool(true),
          code.bool(false));
    }
    if (marked) {
      code.callModel(
          "moduleDefineExport", namespace, code.string(ModuleAccess.MARK), code.bool(true));
    }
    boolean complete = access.exports().starredWrappers(module).isEmpty();
    return complete ? code.callModel("moduleSealNamespace", namespace) : namespace;
  }

  /**
   * The function that fills what code has named of a wrapper's exports, or adds those of wrappers
   * to an ES module's namespaces. It must be made after all code that could name more.
   */
  Code copier(ModuleRecord module) {
    CodeBuilder code = new CodeBuilder(module.position);
    if (module.format == Format.WRAPPER) {
      copyWrapped(code, module, code.parameter(0));
    } else {
      for (Slot slot : List.of(Slot.NAMESPACE, Slot.MARKED_NAMESPACE)) {
        if (access.statics().isUsed(module, slot)) {
          copyStarred(code, module, access.statics().load(code, module, slot));
        }
      }
    }
    return code.buildTopLevel("(exports)");
  }

  private void copyStarred(CodeBuilder code, ModuleRecord module, int namespace) {
    for (ModuleRecord wrapper : access.exports().starredWrappers(module)) {
      code.callModel(
          copyModel(wrapper), namespace, access.statics().load(code, wrapper, Slot.VALUE));
    }
  }

  private void copyWrapped(CodeBuilder code, ModuleRecord wrapper, int value) {
    access.statics().store(code, wrapper, Slot.VALUE, value);
    if (wrapper.wraps(Format.COMMONJS)) {
      code.callModel("moduleRunGetters", value);
    }
    for (Map.Entry<String, Variable> copy : access.statics().copiesOf(wrapper).entrySet()) {
      String name = copy.getKey();
      int exported = value;
      if (!name.equals(ModuleSyntax.DEFAULT)) {
        // A bundler's plug-in may add any code to an image, such as a component that draws it.
        exported =
            wrapper.wraps(Format.MEDIA)
                ? code.primitive(Intrinsic.UNKNOWN, code.string(wrapper.label()))
                : exportOrUndefined(code, value, name);
      }
      code.store(Operand.NONE, copy.getValue(), exported, true);
    }
    if (access.statics().isUsed(wrapper, Slot.NAMESPACE)) {
      access.statics().store(code, wrapper, Slot.NAMESPACE, wrapperNamespace(code, wrapper, value));
    }
  }

  /** Node ignores what the getter of an export throws. */
  private static int exportOrUndefined(CodeBuilder code, int exports, String name) {
    int result = code.register();
    Label failed = new Label();
    Label done = new Label();
    code.handleWith(failed);
    code.move(result, code.get(exports, code.string(name)));
    code.handleWith(null);
    code.jump(done);
    code.catchAt(failed);
    code.move(result, code.undefined());
    code.bind(done);
    return result;
  }

  private static int wrapperNamespace(CodeBuilder code, ModuleRecord wrapper, int value) {
    if (wrapper.wraps(Format.UNKNOWN)) {
      return value;
    }
    int namespace = code.primitive(Intrinsic.CREATE, code.string("Object"), code.nullValue());
    code.callModel("moduleDefineExport", namespace, code.string(ModuleSyntax.DEFAULT), value);
    if (wrapper.wrapped().format != Format.JSON) {
      code.callModel(copyModel(wrapper), namespace, value);
    }
    code.perform(Intrinsic.PREVENT_EXTENSIONS, namespace);
    return namespace;
  }

  private static String copyModel(ModuleRecord wrapper) {
    Format format = wrapper.wrapped().format;
    return format == Format.BUILTIN || format == Format.UNKNOWN
        ? "moduleInheritExports"
        : "moduleCopyExports";
  }
}
