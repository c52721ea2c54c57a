package org.purelog.frontend.modules;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.frontend.lower.Linker;
import org.purelog.frontend.modules.Statics.Slot;
import org.purelog.js0.Code;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;
import org.purelog.source.Diagnostic;
import org.purelog.source.Position;

/** Answers the lowering's questions about one file, and notes the unknown code that it loads. */
final class FileLinker implements Linker {
  private static final String COMPUTED = " of a computed name is unknown code";

  private final ModuleRecord module;
  private final ModuleAccess access;
  private final Map<String, Variable> globalLexicals;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  FileLinker(ModuleRecord module, ModuleAccess access, Map<String, Variable> globalLexicals) {
    this.module = module;
    this.access = access;
    this.globalLexicals = globalLexicals;
  }

  /** Lowers the file into its record. */
  void lower() {
    if (module.format == Format.ES) {
      for (Map.Entry<String, Position> request : module.syntax().requests.entrySet()) {
        ModuleRecord target = module.imported(request.getKey());
        if (target.wraps(Format.UNKNOWN)) {
          diagnostics.add(target.wrapped().unknownAt(request.getValue()));
        }
      }
    } else if (!module.folderRequires.isEmpty()) {
      module.folderRequires.forEach(
          (place, folder) -> reportFolder(place, folder, module.requires));
    } else if (module.format == Format.COMMONJS) {
      for (int offset : module.parsed().outline().commonJs().computed()) {
        reportComputed("require", module.parsed().position(offset));
      }
    }
    module.lowered = module.unit().lower(this);
  }

  ModuleRecord module() {
    return module;
  }

  Set<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public int readImport(CodeBuilder code, String local) {
    return read(code, binding(local));
  }

  @Override
  public int readImportMember(CodeBuilder code, String local, String member) {
    // Bundlers let the keys of JSON be imported by name, but its namespace has none of them.
    if (binding(local) instanceof ImportTarget.Namespace namespace
        && !namespace.module().wraps(Format.JSON)) {
      ImportTarget binding = access.exports().export(namespace.module(), member);
      if (!(binding instanceof ImportTarget.Unlinked)) {
        return read(code, binding);
      }
    }
    return Operand.NONE;
  }

  @Override
  public int require(CodeBuilder code, String specifier) {
    ModuleRecord target = module.requires.get(specifier);
    if (target == null) {
      return Operand.NONE;
    } else if (target.format == Format.UNKNOWN) {
      diagnostics.add(target.unknownAt(code.position()));
    }
    return access.require(code, target);
  }

  @Override
  public int dynamicImport(CodeBuilder code, @Nullable String literal, int argument) {
    ModuleRecord target = literal == null ? null : module.imports.get(literal);
    ModuleRecord.Folder folder = module.folderImports.get(code.position());
    if (target == null && folder != null) {
      reportFolder(code.position(), folder, module.imports);
      return code.callModel(
          "moduleImportAmong", argument, code.newClosure(importer(folder), Operand.NONE));
    } else if (target == null) {
      reportComputed("import", code.position());
      return code.callModel("moduleImportComputed", argument, access.anyModule(code));
    } else if (target.wraps(Format.UNKNOWN)) {
      diagnostics.add(target.wrapped().unknownAt(code.position()));
      return code.callModel("moduleImportUnknown", code.newClosure(unknown(target), Operand.NONE));
    }
    return code.callModel("moduleImport", access.statics().load(code, target, Slot.IMPORTER));
  }

  @Override
  public int importMeta(CodeBuilder code) {
    return access.statics().load(code, module, Slot.META);
  }

  @Override
  public @Nullable Variable globalLexical(String name) {
    return globalLexicals.get(name);
  }

  private int read(CodeBuilder code, ImportTarget binding) {
    return RequireFunction.isCreateRequire(binding)
        ? new RequireFunction(access, module).creator(code)
        : access.read(code, binding);
  }

  private Code unknown(ModuleRecord wrapper) {
    CodeBuilder code = new CodeBuilder(module.position);
    return ModuleAccess.function(code, "import", access.require(code, wrapper.wrapped()));
  }

  /** The function that imports what a specifier names inside a folder. */
  private Code importer(ModuleRecord.Folder folder) {
    Map<String, ModuleRecord> targets = new LinkedHashMap<>();
    for (String specifier : folder.specifiers()) {
      targets.put(specifier, module.imported(specifier));
    }
    CodeBuilder code = new CodeBuilder(module.position);
    FolderLoad.choose(
        access,
        code,
        List.of(folder),
        targets,
        target -> ModuleAccess.call(code, access.statics().load(code, target, Slot.IMPORTER)),
        "moduleImportOther");
    return ModuleAccess.function(code, "import", code.undefined());
  }

  private void reportFolder(
      Position place, ModuleRecord.Folder folder, Map<String, ModuleRecord> targets) {
    for (String specifier : folder.specifiers()) {
      ModuleRecord target = Objects.requireNonNull(targets.get(specifier));
      target = Objects.requireNonNullElse(target.wrapped, target);
      if (target.format == Format.UNKNOWN) {
        diagnostics.add(target.unknownAt(place));
      }
    }
    diagnostics.add(
        new Diagnostic(
            "assumption", place, "a computed name stays inside the folder with which it starts"));
  }

  private ImportTarget binding(String local) {
    return access
        .exports()
        .resolve(module, Objects.requireNonNull(module.syntax().imports.get(local)));
  }

  private void reportComputed(String operation, Position position) {
    diagnostics.add(new Diagnostic("unknown-code", position, operation + COMPUTED));
  }
}
