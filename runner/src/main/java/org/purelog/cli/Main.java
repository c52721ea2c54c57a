package org.purelog.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.purelog.analysis.Failures;
import org.purelog.analysis.Supervisor;
import org.purelog.analysis.Version;
import org.purelog.report.Plain;
import org.purelog.report.Screen;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;

/** The entry point of the command line. */
public final class Main {
  /** What a shell reports for any program whose reader, such as {@code head}, has had enough. */
  private static final int READER_LEFT = 141;

  /** Work that writes to the console it is given, on which progress gives way. */
  interface Work<T> {
    T run(Console console, Supervisor supervisor) throws IOException;
  }

  private Main() {}

  /** Runs one command, and exits with its code. */
  public static void main(String[] words) {
    System.exit(run(List.of(words), start()));
  }

  /** Prepares the process, and gives its console. */
  static Console start() {
    Locale.setDefault(Locale.ROOT);
    return new Console(
        Path.of("").toAbsolutePath(),
        System.in,
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        isTerminal(),
        screen());
  }

  /** Runs one command, and gives its exit code. Nothing is thrown. */
  static int run(List<String> words, Console console) {
    try {
      int code = dispatch(words, console);
      console.out().flush();
      console.err().flush();
      return code;
    } catch (IOException | RuntimeException | VirtualMachineError failure) {
      RuntimeException translated = Failures.translate(failure);
      if (String.valueOf(translated.getMessage()).endsWith("Broken pipe")) {
        return READER_LEFT;
      }
      report("", translated, console);
      return exitCode(translated);
    }
  }

  /** The exit code for a failure. */
  static int exitCode(RuntimeException failure) {
    return failure instanceof InputException ? Command.BAD_INPUT : Command.LIMIT;
  }

  /** Tells the user of a failure. If the stream is closed, there is nobody to tell. */
  static void report(String subject, RuntimeException failure, Console console) {
    PrintWriter err = new PrintWriter(console.err());
    err.write("purelog: " + Plain.lines(subject + failure.getMessage()) + "\n");
    if (failure.getCause() != null && System.getenv("PURELOG_DEBUG") != null) {
      failure.getCause().printStackTrace(err);
    }
    err.flush();
  }

  private static int dispatch(List<String> words, Console console) throws IOException {
    if (words.isEmpty()) {
      console.err().write(Commands.help());
      return Command.BAD_INPUT;
    }
    switch (words.getFirst()) {
      case "help", "--help", "-h" ->
          console
              .out()
              .write(
                  words.size() == 1
                      ? Commands.help()
                      : Commands.help(Commands.named(words.get(1))));
      case "--version", "-V" -> console.out().write("purelog " + Version.current() + "\n");
      case "--schema" -> ConfigSchema.write(console.out());
      default -> {
        Command command = Commands.named(words.getFirst());
        CommandWords flags = new CommandWords(command, words.subList(1, words.size()));
        if (!flags.has(Commands.HELP)) {
          return execute(command, flags, console);
        }
        console.out().write(Commands.help(command));
      }
    }
    return Command.DONE;
  }

  private static int execute(Command command, CommandWords flags, Console console)
      throws IOException {
    CommandWords known = flags;
    try {
      CommandWords arguments = ConfigFile.complete(command, flags, console.directory());
      known = arguments;
      return command.isInteractive(arguments)
          ? command.run(arguments, console, Monitor.NONE)
          : supervise(
              arguments, console, (guarded, monitor) -> command.run(arguments, guarded, monitor));
    } catch (RuntimeException | VirtualMachineError failure) {
      if (FailureLog.isWanted(command, known)) {
        FailureLog.write(failure, console);
      }
      throw failure;
    }
  }

  /** Does work within the timeout, with progress on a terminal. */
  static <T> T supervise(CommandWords arguments, Console console, Work<T> work) throws IOException {
    ProgressLine line = new ProgressLine(console.err());
    Supervisor supervisor =
        new Supervisor(
            arguments.duration(AnalysisOptions.TIMEOUT),
            console.terminal() ? line : Supervisor.Progress.NONE);
    Console guarded =
        console.terminal()
            ? new Console(
                console.directory(),
                console.in(),
                line.guard(console.out()),
                line.guard(console.err()),
                true,
                console.screen())
            : console;
    try {
      return supervisor.run(() -> work.run(guarded, supervisor));
    } finally {
      line.end();
    }
  }

  /** The launcher gives the width of standard output, which is empty unless that is a terminal. */
  private static Screen screen() {
    String columns = System.getProperty("purelog.columns");
    return columns == null
        ? Screen.of(hasConsole(), "", System.getenv())
        : Screen.of(!columns.isEmpty(), columns, System.getenv());
  }

  /** Java cannot ask about standard error, so the launcher does. */
  private static boolean isTerminal() {
    String told = System.getProperty("purelog.terminal");
    return told == null ? hasConsole() : told.equals("true");
  }

  private static boolean hasConsole() {
    // From 22 to 24, Java has a console even where the streams are redirected.
    int release = Runtime.version().feature();
    return (release < 22 || release > 24) && System.console() != null;
  }

  private static Writer writer(FileDescriptor stream) {
    return new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16);
  }
}
