package org.purelog.frontend.modules;

import java.util.List;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.frontend.modules.Statics.Slot;
import org.purelog.js0.Operand;

/** Emits the objects that a CommonJS module gets, and the call of its body. */
record CommonJs(ModuleAccess access, ModuleRecord module) {
  void run(CodeBuilder code) {
    int exports = code.newObject(List.of(), List.of());
    int filename = code.string(module.path().toString());
    int dirname = code.string(String.valueOf(module.path().getParent()));
    int object = code.newObject(List.of("exports"), List.of(exports));
    access.statics().store(code, module, Slot.VALUE, object);
    // Most modules cannot tell that the rest is missing, and the machine is spared it.
    boolean plain = module.parsed().outline().commonJs().plain();
    RequireFunction function = new RequireFunction(access, module);
    int general = function.create(code, !plain);
    int require = module.folderRequires.isEmpty() ? general : function.forFolders(code);
    if (!plain) {
      int main = main(code, object);
      code.callModel("moduleDescribe", object, general, main, filename, dirname);
      code.callModel("moduleDescribeRequire", require, main);
    }
    code.call(
        code.newClosure(module.lowered().body(), Operand.NONE),
        exports,
        List.of(exports, require, object, filename, dirname));
    if (!plain) {
      code.callModel("moduleMarkLoaded", object);
    }
  }

  /**
   * {@code require.main}. A client, or another entry, may load an entry without running it as main.
   */
  private int main(CodeBuilder code, int object) {
    List<ModuleRecord> entries = access.graph().entries();
    if (access.open() || entries.size() > 1) {
      return code.callModel("moduleUncertainMain", module.isMain() ? object : code.undefined());
    }
    return entries.getFirst().isMain()
        ? access.statics().load(code, entries.getFirst(), Slot.VALUE)
        : code.undefined();
  }
}
