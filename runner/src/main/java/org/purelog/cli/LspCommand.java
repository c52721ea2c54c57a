package org.purelog.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Settings;
import org.purelog.lsp.Server;
import org.purelog.lsp.Setup;
import org.purelog.source.Monitor;

/** {@code purelog lsp}. */
final class LspCommand implements Command {
  private static final Option STDIO =
      Option.flag("--stdio", "Talk on standard input and output, as it does anyway.");

  /** The protocol counts bytes, and flushes after each whole message. */
  private static final class Messages extends ByteArrayOutputStream {
    private final Writer out;

    Messages(Writer out) {
      this.out = out;
    }

    @Override
    public void flush() throws IOException {
      out.write(toString(StandardCharsets.UTF_8));
      out.flush();
      reset();
    }
  }

  @Override
  public String name() {
    return "lsp";
  }

  @Override
  public String operands() {
    return "[DIR...]";
  }

  @Override
  public String summary() {
    return "Serve an editor, by the Language Server Protocol.";
  }

  @Override
  public String description() {
    return """
    The editor shows the findings of check as you type, and each function's class on hover and as
    an inlay hint. A code action adds the tag that is proved.

    Each workspace folder is a program, or else each DIR in it. It is analysed as if check, analyze
    and annotate ran in that folder, with these options and those of its purelog.json.

    Examples:
      purelog lsp
      purelog lsp src --strict
    """;
  }

  @Override
  public List<Option> options() {
    return AnalysisOptions.with(
        STDIO,
        CheckCommand.STRICT,
        CheckCommand.BASELINE,
        RequireOption.OPTION,
        ContractOptions.MODULAR);
  }

  @Override
  public boolean isInteractive(CommandWords arguments) {
    return true;
  }

  @Override
  public int run(CommandWords arguments, Console console, Monitor monitor) {
    if (arguments.has(AnalysisOptions.CONCRETE)) {
      throw arguments.usage("a promise holds for any caller, which --concrete cannot show");
    }
    // A slip on the command line ends the server; one in a file may be mended while it runs.
    AnalysisOptions.settings(arguments, console);
    return Server.serve(
        console.in(),
        new Messages(console.out()),
        (directory, file) -> setup(arguments, directory, file, console),
        console.directory(),
        failure -> Main.report("", failure, console));
  }

  private static Setup setup(
      CommandWords given, Path directory, @Nullable Path file, Console console) throws IOException {
    Console there = new Console(directory, console.in(), console.out(), console.err(), false);
    List<String> named = given.operands().isEmpty() ? List.of(".") : given.operands();
    CommandWords flags = given.withOperands(file == null ? named : List.of(file.toString()));
    CommandWords check = complete("check", flags, directory);
    CommandWords annotate = complete("annotate", flags, directory);
    return new Setup(
        check.paths(),
        settings(check, there),
        settings(complete("analyze", flags, directory), there),
        settings(annotate, there),
        settings(annotate.with(List.of("--world=open")), there),
        RequireOption.read(check, there),
        check.has(CheckCommand.STRICT),
        check.has(ContractOptions.MODULAR),
        check.path(CheckCommand.BASELINE),
        check.duration(AnalysisOptions.TIMEOUT));
  }

  private static CommandWords complete(String command, CommandWords flags, Path directory) {
    return ConfigFile.complete(Commands.named(command), flags, directory)
        .without(AnalysisOptions.CONCRETE);
  }

  /** Soufflé would have to start anew for each keystroke, so it runs only if it is named. */
  private static Settings settings(CommandWords words, Console console) {
    Settings settings = AnalysisOptions.settings(words, console);
    return settings.engine().equals("auto")
        ? AnalysisOptions.settings(words.with(List.of("--engine=embedded")), console)
        : settings;
  }
}
