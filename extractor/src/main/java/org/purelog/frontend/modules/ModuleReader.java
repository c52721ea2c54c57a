package org.purelog.frontend.modules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.lower.Unit;
import org.purelog.frontend.parse.ParseGoal;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.frontend.project.FileKind;
import org.purelog.frontend.project.FileSource;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.LineMap;
import org.purelog.source.Monitor;
import org.purelog.source.SourceFile;
import org.purelog.source.SourceReader;

/** Reads one file, decides its format, and parses it. */
final class ModuleReader {
  /** What Node gives a CommonJS module, and a classic script lacks. */
  private static final List<String> COMMONJS_NAMES =
      List.of("module", "exports", "require", "__dirname", "__filename");

  private final FileTree tree;
  private final FileSource files;
  private final Monitor monitor;

  ModuleReader(FileTree tree, FileSource files, Monitor monitor) {
    this.files = files;
    this.tree = tree;
    this.monitor = monitor;
  }

  /**
   * Reads a file as Node would load it.
   *
   * @param mayBeScript whether the file is a classic script if nothing marks it as a module
   */
  void read(ModuleRecord module, boolean mayBeScript) {
    FileKind kind = FileKind.of(module.path());
    if (module.origin == Entries.Origin.NAMED) {
      refuseUnlessCode(module, kind);
    }
    if (kind == FileKind.JSON) {
      module.json = JsonReader.read(text(module).text(), module.name);
      module.format = Format.JSON;
      return;
    }
    try {
      readCode(module, mayBeScript);
    } catch (InputException failure) {
      if (kind.isCode() || module.origin != null || FileTree.extension(module.path()).isEmpty()) {
        throw failure;
      }
      // A hook or a bundler's loader may know what to do with it.
      module.reason = "it is not JavaScript";
    }
  }

  private static void refuseUnlessCode(ModuleRecord module, FileKind kind) {
    String problem =
        switch (kind) {
          case JSON -> "this is JSON; name a JavaScript file, or a package's directory";
          case DECLARATIONS ->
              "this file holds only declarations; name the code that they describe";
          case FOREIGN -> "Purelog does not read " + FileTree.extension(module.path()) + " files";
          default -> null;
        };
    if (problem != null) {
      throw new InputException(module.name + ": " + problem);
    }
  }

  private void readCode(ModuleRecord module, boolean mayBeScript) {
    String extension = FileTree.extension(module.path());
    String type = type(module, extension);
    ParseGoal goal = extension.equals(".cjs") ? ParseGoal.SCRIPT : ParseGoal.EITHER;
    ParsedFile parsed;
    try {
      parsed = parse(module, "module".equals(type) ? ParseGoal.MODULE : goal);
    } catch (InputException failure) {
      if (!mayBeScript || !"module".equals(type) || extension.startsWith(".m")) {
        throw failure;
      }
      // Node would refuse the file, so it is meant for something else, such as a page.
      type = null;
      parsed = parse(module, goal);
    }
    Unit unit = null;
    if (!parsed.module() && mayBeScript && type == null && !parsed.outline().commonJs().shown()) {
      unit = Unit.of(parsed, Unit.Kind.SCRIPT, monitor);
    }
    Format format = Format.SCRIPT;
    if (unit == null || usesCommonJs(unit)) {
      format = parsed.module() ? Format.ES : Format.COMMONJS;
      unit = Unit.of(parsed, parsed.module() ? Unit.Kind.MODULE : Unit.Kind.COMMONJS, monitor);
    }
    module.syntax = parsed.module() ? new ModuleSyntax(parsed, unit) : null;
    module.parsed = parsed;
    module.unit = unit;
    module.format = format;
  }

  /** What the extension or else the package says: {@code module}, {@code commonjs} or nothing. */
  private @Nullable String type(ModuleRecord module, String extension) {
    return switch (extension) {
      case ".mjs", ".mts" -> "module";
      case ".cjs", ".cts" -> "commonjs";
      default -> {
        Manifest scope = module.origin == Entries.Origin.PAGE ? null : tree.scopeOf(module.path());
        String type = scope == null ? null : scope.string("type");
        boolean known = FileKind.of(module.path()).isCode() || extension.isEmpty();
        yield known && ("module".equals(type) || "commonjs".equals(type)) ? type : null;
      }
    };
  }

  private static boolean usesCommonJs(Unit script) {
    for (String name : COMMONJS_NAMES) {
      if (script.usesGlobal(name)) {
        return true;
      }
    }
    return false;
  }

  private ParsedFile parse(ModuleRecord module, ParseGoal goal) {
    try {
      return files.parse(text(module), goal, tree.tsConfigs().of(module.path()).compilerOptions());
    } catch (InputException failure) {
      Diagnostic guess = module.guessedEncoding;
      throw guess == null ? failure : failure.remarking(guess.message());
    }
  }

  private SourceFile text(ModuleRecord module) {
    SourceReader.Decoded decoded = files.decode(module.path(), module.name);
    String text = decoded.text();
    if (decoded.guessed()) {
      int offset = 0;
      while (text.charAt(offset) < 0x80) {
        offset++;
      }
      module.guessedEncoding =
          new Diagnostic(
              "assumption",
              new LineMap(module.name, text).position(offset),
              "the file is not UTF-8, and was read as " + decoded.charset().name());
    }
    SourceFile source = new SourceFile(module.path(), module.name, text, module.dependency);
    module.source = source;
    return source;
  }
}
