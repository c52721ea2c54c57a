package org.purelog.cli;

import java.util.ArrayList;
import java.util.List;
import org.purelog.source.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The list of commands, and their help. */
final class Commands {
  static final Option HELP = Option.flag("--help", "Show this help.").or("-h");

  private static final List<Command> ALL =
      List.of(
          new AnalyzeCommand(),
          new ExplainCommand(),
          new FactsCommand(),
          new QueryCommand(),
          new CompareCommand(),
          new CheckCommand(),
          new AnnotateCommand(),
          new LspCommand(),
          new RulesCommand());

  private static final int HELP_WIDTH = 100;

  private static final String PATHS =
      """
      PATH is a script, a module, the directory of a package or a workspace, a plain directory (each
      file of code in it is an entry), or a directory that `purelog facts` wrote. It may also be a
      file of Scheme (.scm), or Java's classes: a jar, a folder or a module of the JDK.
      """;

  private Commands() {}

  static List<Command> all() {
    return ALL;
  }

  static Command named(String name) {
    List<String> names = new ArrayList<>();
    for (Command command : ALL) {
      if (command.name().equals(name)) {
        return command;
      }
      names.add(command.name());
    }
    throw new InputException(
        "there is no command '"
            + name
            + "'; the commands are "
            + String.join(", ", names)
            + "\nSee `purelog --help`.");
  }

  /** The command's own options, and that for help. */
  static List<Option> optionsOf(Command command) {
    List<Option> options = new ArrayList<>(command.options());
    options.add(HELP);
    return options;
  }

  static String help(Command command) {
    CommandSpec spec = CommandSpec.create();
    for (Option option : optionsOf(command)) {
      OptionSpec.Builder shown =
          OptionSpec.builder(option.names().toArray(new String[0])).description(option.help());
      spec.addOption(
          option.label() == null
              ? shown.build()
              : shown.type(String.class).paramLabel(option.label()).build());
    }
    spec.usageMessage()
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(26)
        .sortOptions(false)
        .customSynopsis("purelog " + command.name() + " [OPTION...] " + command.operands())
        .description(
            ("\n" + command.summary() + "\n\n" + command.description()).replace("%", "%%"),
            command.operands().contains("PATH") ? PATHS + "\nOptions:" : "Options:");
    return new CommandLine(spec).setSeparator(" ").getUsageMessage(Help.Ansi.OFF);
  }

  static String help() {
    StringBuilder help =
        new StringBuilder(
            """
            Usage: purelog COMMAND [OPTION...] PATH...

            Tells for every function of a JavaScript program whether it is pure, an observer or a
            procedure, and why.

            Commands:
            """);
    for (Command command : ALL) {
      help.append("  ").append(command.name()).append(" ".repeat(10 - command.name().length()));
      help.append(command.summary()).append('\n');
    }
    return help.append('\n')
        .append(PATHS)
        .append(
            """

            `purelog COMMAND --help` lists a command's options, and `purelog --version` the version.
            Options may also stand in a purelog.json, whose JSON Schema `purelog --schema` prints.

            Exit codes: 0 done, 1 check found violations, 2 bad input or usage, 3 a limit was reached or
            an engine failed.
            """)
        .toString();
  }
}
