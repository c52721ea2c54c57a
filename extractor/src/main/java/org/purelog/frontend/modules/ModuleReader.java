package org.purelog.frontend.modules;

import java.util.Set;
import org.purelog.frontend.lower.Unit;
import org.purelog.frontend.parse.Goal;
import org.purelog.frontend.parse.JavaScriptParser;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.LineMap;
import org.purelog.source.Monitor;
import org.purelog.source.SourceFile;
import org.purelog.source.SourceReader;

/** Reads one file, decides its format, and parses it. */
final class ModuleReader {
  private static final Set<String> JAVASCRIPT =
      Set.of(".js", ".mjs", ".cjs", ".jsx", ".ts", ".tsx", ".mts", ".cts", "");

  private final FileTree tree;
  private final Monitor monitor;

  ModuleReader(FileTree tree, Monitor monitor) {
    this.tree = tree;
    this.monitor = monitor;
  }

  /** Reads a file that the user named. Its own text gives its format, whatever its package says. */
  void readEntry(ModuleRecord module) {
    String extension = FileTree.extension(module.path());
    if (extension.equals(".json")) {
      throw new InputException(
          module.name + ": this is JSON; name a JavaScript file, or a package's directory");
    }
    ParsedFile parsed = parse(module, false, goal(extension));
    boolean commonJs =
        extension.equals(".cjs")
            || parsed.outline().commonJs().shown()
            || (parsed.outline().commonJs().exports()
                && Declarations.assignsFreeExports(parsed.tree()));
    analyse(module, parsed, commonJs ? Format.COMMONJS : Format.SCRIPT);
  }

  /** Reads a file as Node would load it; one that is not JavaScript or JSON stays unknown. */
  void readModule(ModuleRecord module, boolean dependency) {
    String extension = FileTree.extension(module.path());
    if (extension.equals(".json")) {
      module.json = JsonReader.read(text(module, dependency).text(), module.name);
      module.format = Format.JSON;
    } else if (JAVASCRIPT.contains(extension)) {
      Goal goal = goal(extension);
      Manifest scope = goal == Goal.EITHER ? tree.scopeOf(module.path()) : null;
      goal = scope != null && "module".equals(scope.string("type")) ? Goal.MODULE : goal;
      analyse(module, parse(module, dependency, goal), Format.COMMONJS);
    } else {
      module.reason = extension.equals(".node") ? "it is a native module" : "it is not JavaScript";
    }
  }

  private static Goal goal(String extension) {
    return switch (extension) {
      case ".mjs" -> Goal.MODULE;
      case ".cjs" -> Goal.SCRIPT;
      default -> Goal.EITHER;
    };
  }

  private static ParsedFile parse(ModuleRecord module, boolean dependency, Goal goal) {
    try {
      return JavaScriptParser.parse(text(module, dependency), goal);
    } catch (InputException failure) {
      Diagnostic guess = module.guessedEncoding;
      throw guess == null
          ? failure
          : new InputException(failure.getMessage() + " (" + guess.message() + ")");
    }
  }

  private static SourceFile text(ModuleRecord module, boolean dependency) {
    SourceReader.Decoded decoded = SourceReader.decode(module.path(), module.name);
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
    SourceFile source = new SourceFile(module.path(), module.name, text, dependency);
    module.source = source;
    return source;
  }

  private void analyse(ModuleRecord module, ParsedFile parsed, Format unlessModule) {
    Format format = parsed.module() ? Format.ES : unlessModule;
    Unit.Kind kind = format == Format.SCRIPT ? Unit.Kind.SCRIPT : Unit.Kind.COMMONJS;
    Unit unit = Unit.of(parsed, parsed.module() ? Unit.Kind.MODULE : kind, monitor);
    module.syntax = parsed.module() ? new ModuleSyntax(parsed, unit) : null;
    module.parsed = parsed;
    module.unit = unit;
    module.format = format;
  }
}
