package org.purelog.frontend.lower;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.JavaScriptParser;
import org.purelog.frontend.parse.ParseGoal;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;
import org.purelog.source.Monitor;
import org.purelog.source.SourceFile;

/** Lowers source text on its own, with a linker for which every other module is unknown code. */
final class Sources {
  private Sources() {}

  static Lowered script(String text) {
    return lower(text, Unit.Kind.SCRIPT);
  }

  static Lowered lower(String text, Unit.Kind kind) {
    SourceFile source = new SourceFile(Path.of("a.js"), "a.js", text, false);
    ParseGoal goal = kind == Unit.Kind.MODULE ? ParseGoal.MODULE : ParseGoal.SCRIPT;
    return Unit.of(JavaScriptParser.parse(source, goal), kind, Monitor.NONE).lower(new Unlinked());
  }

  /** The first function of a script. */
  static Code function(String text) {
    return script(text).functions().getFirst();
  }

  static <T extends Instruction> List<T> all(Code code, Class<T> type) {
    return code.lines().stream()
        .map(Code.Line::instruction)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  private static final class Unlinked implements Linker {
    @Override
    public int readImport(CodeBuilder code, String local) {
      return code.primitive(Intrinsic.UNKNOWN, code.string(local));
    }

    @Override
    public int readImportMember(CodeBuilder code, String local, String member) {
      return Operand.NONE;
    }

    @Override
    public int require(CodeBuilder code, String specifier) {
      return readImport(code, specifier);
    }

    @Override
    public int dynamicImport(CodeBuilder code, @Nullable String literal, int argument) {
      return readImport(code, "import");
    }

    @Override
    public int importMeta(CodeBuilder code) {
      return readImport(code, "import.meta");
    }

    @Override
    public @Nullable Variable globalLexical(String name) {
      return null;
    }
  }
}
