import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.parsing.parser.Parser;
import com.google.javascript.jscomp.parsing.parser.SourceFile;
import com.google.javascript.jscomp.parsing.parser.util.ErrorReporter;
import com.google.javascript.jscomp.parsing.parser.util.SourcePosition;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The floor under any analysis: a JVM that starts, parses with Closure Compiler, and ends. */
public final class ParseOnly {
  private ParseOnly() {}

  /** Takes "compiler" (the public API) or "parser" (the class under it), and a list of files. */
  public static void main(String[] arguments) throws IOException {
    for (String file : Files.readAllLines(Path.of(arguments[1]))) {
      String text = new String(Files.readAllBytes(Path.of(file)), StandardCharsets.UTF_8);
      if (arguments[0].equals("compiler")) {
        PublicApi.parse(file, text);
      } else {
        Parser.Config config = new Parser.Config(Parser.Config.Mode.ES8_OR_GREATER, false);
        new Parser(config, new Silence(), new SourceFile(file, text)).parseProgram();
      }
    }
  }

  /** A class of its own, so that the bare parser does not pay for loading the compiler. */
  private static final class PublicApi {
    private static final Compiler COMPILER = new Compiler();

    static {
      CompilerOptions options = new CompilerOptions();
      options.setLanguageIn(CompilerOptions.LanguageMode.UNSTABLE);
      COMPILER.initOptions(options);
    }

    static void parse(String file, String text) {
      COMPILER.parse(com.google.javascript.jscomp.SourceFile.fromCode(file, text));
    }
  }

  private static final class Silence extends ErrorReporter {
    @Override
    protected void reportError(SourcePosition position, String message) {}

    @Override
    protected void reportWarning(SourcePosition position, String message) {}
  }
}
