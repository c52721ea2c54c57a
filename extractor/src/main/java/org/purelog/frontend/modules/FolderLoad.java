package org.purelog.frontend.modules;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.frontend.lower.Label;
import org.purelog.frontend.modules.Statics.Slot;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.source.Position;

/**
 * Emits the choice among the modules that a computed specifier which starts with a folder names.
 */
final class FolderLoad {
  private FolderLoad() {}

  /**
   * Emits the body of a function that returns one of the modules, or throws.
   *
   * @param targets the modules by their usual spellings
   * @param load emits the load of a module, and gives the result
   * @param leaving the model that takes the place of {@code load} where the name leaves the folders
   */
  static void choose(
      ModuleAccess access,
      CodeBuilder code,
      Collection<ModuleRecord.Folder> folders,
      Map<String, ModuleRecord> targets,
      ToIntFunction<ModuleRecord> load,
      String leaving) {
    int specifier = code.parameter(0);
    Map<ModuleRecord, Label> labels = new LinkedHashMap<>();
    for (Map.Entry<String, ModuleRecord> target : targets.entrySet()) {
      Label label = labels.computeIfAbsent(target.getValue(), added -> new Label());
      code.jumpIf(code.same(specifier, code.string(target.getKey())), true, label);
    }
    Label inside = new Label();
    int known = folders.stream().mapToInt(each -> each.pattern().folder().length()).min().orElse(0);
    code.jumpIf(code.callModel("moduleClimbs", specifier, code.number(known)), false, inside);
    ModuleRecord first = access.graph().entries().getFirst();
    int other = access.statics().load(code, first, Slot.OTHER_MODULE);
    code.emit(new Instruction.Return(code.callModel(leaving, other)));
    code.bind(inside);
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

  /**
   * The function behind a name that has left its folder. It gives the exports of any of the
   * program's files, or runs one that was not read. Unlike {@link Exposure#anyModule} it hands
   * nothing to unknown code, so the loss stays with those who use the result.
   */
  static Code otherModule(ModuleAccess access) {
    CodeBuilder code = new CodeBuilder(Position.NONE);
    int unread = code.primitive(Intrinsic.UNKNOWN, code.string("a module outside the folder"));
    for (ModuleRecord module : access.graph().files()) {
      if (List.of(Format.ES, Format.COMMONJS, Format.JSON).contains(module.format)) {
        Label skipped = new Label();
        code.jumpIf(code.primitive(Intrinsic.ANY, code.string("boolean")), true, skipped);
        access.ensureLoaded(code, module);
        if (module.format == Format.ES) {
          Label required = new Label();
          code.jumpIf(code.primitive(Intrinsic.ANY, code.string("boolean")), true, required);
          code.emit(new Instruction.Return(access.statics().load(code, module, Slot.NAMESPACE)));
          code.bind(required);
        }
        code.emit(new Instruction.Return(access.require(code, module)));
        code.bind(skipped);
      }
    }
    return ModuleAccess.function(code, "require", unread);
  }
}
