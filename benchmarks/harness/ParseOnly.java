import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The baseline of start-up: a JVM that parses one file with Closure Compiler, and ends. */
public final class ParseOnly {
  private ParseOnly() {}

  /** Takes the file. */
  public static void main(String[] arguments) throws IOException {
    CompilerOptions options = new CompilerOptions();
    options.setLanguageIn(CompilerOptions.LanguageMode.UNSTABLE);
    Compiler compiler = new Compiler();
    compiler.initOptions(options);
    compiler.parse(SourceFile.fromCode(arguments[0], Files.readString(Path.of(arguments[0]))));
  }
}
