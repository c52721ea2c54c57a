package org.purelog.frontend.modules;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.frontend.lower.Label;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;

/** Emits the choice among the modules that a computed specifier may name inside a folder. */
final class FolderLoad {
  private FolderLoad() {}

  /**
   * Emits the body of a function that returns one of the modules, or throws.
   *
   * @param targets the modules by their usual spellings
   * @param load emits the load of a module, and gives the result
   */
  static void choose(
      CodeBuilder code,
      int specifier,
      Map<String, ModuleRecord> targets,
      ToIntFunction<ModuleRecord> load) {
    Map<ModuleRecord, Label> labels = new LinkedHashMap<>();
    for (Map.Entry<String, ModuleRecord> target : targets.entrySet()) {
      Label label = labels.computeIfAbsent(target.getValue(), added -> new Label());
      code.jumpIf(code.same(specifier, code.string(target.getKey())), true, label);
    }
    // A file has more spellings than are listed, such as those with a doubled slash.
    Label absent = new Label();
    code.jumpIf(code.primitive(Intrinsic.EXACT), true, absent);
    int any = code.primitive(Intrinsic.ANY, code.string("number"));
    int index = 0;
    for (Label label : labels.values()) {
      code.jumpIf(code.same(any, code.number(index++)), true, label);
    }
    code.jump(absent);
    for (Map.Entry<ModuleRecord, Label> label : labels.entrySet()) {
      code.bind(label.getValue());
      code.emit(new Instruction.Return(load.applyAsInt(label.getKey())));
    }
    code.bind(absent);
    code.throwError("moduleNotFoundError", "Cannot find module");
  }
}
