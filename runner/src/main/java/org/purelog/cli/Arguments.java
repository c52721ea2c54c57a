package org.purelog.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.purelog.source.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A parsed command line. Where an option takes one value and is given twice, the last counts. */
final class Arguments {
  private static final BigDecimal LONGEST_SECONDS = BigDecimal.valueOf(1_000_000_000);
  private static final BigDecimal SHORTEST_SECONDS = BigDecimal.valueOf(1, 3);

  private final Command command;
  private final ParseResult parsed;

  /** Parses the words that follow the command's name. */
  Arguments(Command command, List<String> words) {
    this.command = command;
    try {
      this.parsed = Commands.parser(command).parseArgs(words.toArray(new String[0]));
    } catch (CommandLine.UnmatchedArgumentException unknown) {
      List<String> near = unknown.getSuggestions();
      throw usage(
          unknown.getMessage()
              + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?"));
    } catch (CommandLine.ParameterException failure) {
      throw usage(String.valueOf(failure.getMessage()));
    }
  }

  /** Splits a text at blanks, but not at those between quotes. */
  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    Matcher word = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)++").matcher(text);
    while (word.find()) {
      words.add(word.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"));
    }
    return words;
  }

  /** These arguments, overridden by further options. */
  Arguments with(List<String> options) {
    return changed(List.of(), options);
  }

  /** These arguments, but for some options. */
  Arguments without(Option... options) {
    return changed(List.of(options), List.of());
  }

  private Arguments changed(List<Option> removed, List<String> added) {
    List<String> words = new ArrayList<>();
    for (Option option : command.options()) {
      if (has(option) && !removed.contains(option)) {
        if (option.label() == null) {
          words.add(option.name());
        } else {
          texts(option).forEach(value -> words.addAll(List.of(option.name(), value)));
        }
      }
    }
    words.addAll(added);
    words.add("--");
    words.addAll(operands());
    return new Arguments(command, words);
  }

  boolean has(Option option) {
    return parsed.hasMatchedOption(option.name());
  }

  /** Every value given for the option. */
  List<String> texts(Option option) {
    OptionSpec matched = parsed.matchedOption(option.name());
    return matched == null ? List.of() : matched.originalStringValues();
  }

  @Nullable String text(Option option) {
    List<String> values = texts(option);
    return values.isEmpty() ? null : values.getLast();
  }

  /** The word given, or the option's default. */
  String choice(Option option) {
    String value = text(option);
    if (value == null) {
      return option.choices().getFirst();
    } else if (!option.choices().contains(value)) {
      throw invalid(option, "one of " + String.join(", ", option.choices()));
    }
    return value;
  }

  /** The constant that the word given names. */
  <E extends Enum<E>> E choice(Option option, E[] constants) {
    for (E constant : constants) {
      if (constant.name().equals(choice(option).toUpperCase(Locale.ROOT))) {
        return constant;
      }
    }
    throw new IllegalArgumentException(option.name() + " has a choice that is no constant");
  }

  /** A whole number from 0 to the maximum. */
  long number(Option option, long maximum, long otherwise) {
    String value = text(option);
    if (value == null) {
      return otherwise;
    }
    String wanted = "a whole number from 0 to " + maximum;
    try {
      long number = Long.parseLong(value);
      if (number < 0 || number > maximum) {
        throw invalid(option, wanted);
      }
      return number;
    } catch (NumberFormatException notNumber) {
      throw invalid(option, wanted);
    }
  }

  /** A positive number of seconds. */
  @Nullable Duration duration(Option option) {
    String value = text(option);
    if (value == null) {
      return null;
    }
    String wanted = "a number of seconds above 0";
    try {
      BigDecimal seconds = new BigDecimal(value);
      if (seconds.signum() <= 0) {
        throw invalid(option, wanted);
      }
      BigDecimal bounded = seconds.min(LONGEST_SECONDS).max(SHORTEST_SECONDS);
      return Duration.ofMillis(bounded.movePointRight(3).setScale(0, RoundingMode.UP).longValue());
    } catch (NumberFormatException notNumber) {
      throw invalid(option, wanted);
    }
  }

  /** The words that are not options. */
  List<String> operands() {
    return parsed.hasMatchedPositional(0)
        ? parsed.matchedPositional(0).originalStringValues()
        : List.of();
  }

  /** The operands, of which there must be at least one, as paths. */
  List<Path> paths() {
    if (operands().isEmpty()) {
      throw usage("name a JavaScript file or a directory");
    }
    return paths(operands());
  }

  List<Path> paths(Option option) {
    return paths(texts(option));
  }

  List<Path> paths(List<String> names) {
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      if (name.isEmpty()) {
        throw usage("a path is empty");
      }
      paths.add(Path.of(name));
    }
    return paths;
  }

  @Nullable Path path(Option option) {
    return has(option) ? paths(option).getLast() : null;
  }

  /** A failure that also says where to find help. */
  InputException usage(String message) {
    return new InputException(message + "\nSee `purelog " + command.name() + " --help`.");
  }

  private InputException invalid(Option option, String wanted) {
    return usage(option.name() + " takes " + wanted + ", not '" + text(option) + "'");
  }
}
