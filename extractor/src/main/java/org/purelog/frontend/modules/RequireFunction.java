package org.purelog.frontend.modules;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.frontend.lower.Label;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;

/**
 * Emits {@code require} as a value: as a UMD factory gets it, or as {@code createRequire} gives it.
 */
record RequireFunction(ModuleAccess access, ModuleRecord module) {
  private static final String LOADER_MODULE = "node:module";

  /** Whether an ES module imports {@code node:module}, and so may make itself a {@code require}. */
  static boolean isAvailableTo(ModuleSyntax syntax) {
    return syntax.requests.containsKey(LOADER_MODULE) || syntax.requests.containsKey("module");
  }

  static boolean isCreateRequire(ImportTarget binding) {
    return binding instanceof ImportTarget.Foreign foreign
        && foreign.name().equals("createRequire")
        && foreign.wrappers().getFirst().name.equals(LOADER_MODULE);
  }

  /**
   * A function that knows the literals that the file passes to anything called {@code require}.
   *
   * @param computes whether it may be called with any other name
   */
  int create(CodeBuilder outer, boolean computes) {
    CodeBuilder code = new CodeBuilder(module.position);
    int specifier = code.parameter(0);
    Set<String> literals = new LinkedHashSet<>(module.parsed().outline().commonJs().required());
    literals.retainAll(module.requires.keySet());
    for (String literal : literals) {
      Label other = new Label();
      code.jumpIf(code.same(specifier, code.string(literal)), false, other);
      code.emit(new Instruction.Return(access.require(code, module.required(literal))));
      code.bind(other);
    }
    int result = computes ? ModuleAccess.call(code, access.anyModule(code)) : code.undefined();
    return outer.newClosure(ModuleAccess.function(code, "require", result), Operand.NONE);
  }

  /** The function of a file whose computed names all start with a folder. */
  int forFolders(CodeBuilder outer) {
    Map<String, ModuleRecord> targets = new LinkedHashMap<>();
    for (String literal : module.aliasedRequires) {
      targets.put(literal, module.required(literal));
    }
    for (ModuleRecord.Folder folder : module.folderRequires.values()) {
      for (String specifier : folder.specifiers()) {
        targets.put(specifier, module.required(specifier));
      }
    }
    CodeBuilder code = new CodeBuilder(module.position);
    FolderLoad.choose(
        access,
        code,
        module.folderRequires.values(),
        targets,
        target -> access.require(code, target),
        "moduleRequireOther");
    return outer.newClosure(ModuleAccess.function(code, "require", code.undefined()), Operand.NONE);
  }

  /** {@code createRequire} as this file sees it: only for its own location is the answer known. */
  int creator(CodeBuilder outer) {
    CodeBuilder code = new CodeBuilder(module.position);
    int location = code.parameter(0);
    Label own = new Label();
    code.jumpIf(code.same(location, code.string(module.url())), true, own);
    code.jumpIf(code.same(location, code.string(module.path().toString())), true, own);
    code.emit(new Instruction.Return(ModuleAccess.call(code, access.anyModule(code))));
    code.bind(own);
    int require = create(code, true);
    code.callModel("moduleDescribeRequire", require, code.undefined());
    return outer.newClosure(ModuleAccess.function(code, "createRequire", require), Operand.NONE);
  }
}
