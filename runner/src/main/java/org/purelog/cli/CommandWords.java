package org.purelog.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.Rules;
import org.purelog.source.InputException;

/**
 * A parsed command line. Where an option takes one value and is given twice, the last counts.
 *
 * <p>picocli only lays out the help. Its classes are in a format too old for the JVM's cache, so
 * parsing with it would add a fifth to the time of a small run.
 */
final class CommandWords {
  private static final BigDecimal LONGEST_SECONDS = BigDecimal.valueOf(1_000_000_000);
  private static final BigDecimal SHORTEST_SECONDS = BigDecimal.valueOf(1, 3);

  private final Command command;
  private final Map<String, List<String>> values = new HashMap<>();
  private final List<String> operands = new ArrayList<>();

  /** The options whose values come from {@code purelog.json}. */
  private final Map<String, ConfigFile.Entry> configured = new HashMap<>();

  /** Parses the words that follow the command's name. */
  CommandWords(Command command, List<String> words) {
    this.command = command;
    read(words);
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
  CommandWords with(List<String> options) {
    CommandWords changed = without();
    changed.read(options);
    return changed;
  }

  /** These arguments, with a file's values for the options that they leave open. */
  CommandWords orElse(List<ConfigFile.Entry> entries) {
    CommandWords changed = without();
    for (ConfigFile.Entry entry : entries) {
      Option option = entry.option();
      if (entry.texts() != null && !has(option) && !values.containsKey(option.negation())) {
        changed.values.put(option.name(), entry.texts());
        changed.configured.put(option.name(), entry);
      }
    }
    return changed;
  }

  /** These options, with other operands. */
  CommandWords withOperands(List<String> others) {
    CommandWords changed = without();
    changed.operands.clear();
    changed.operands.addAll(others);
    return changed;
  }

  /** These arguments, but for some options. */
  CommandWords without(Option... options) {
    CommandWords changed = new CommandWords(command, List.of());
    changed.values.putAll(values);
    changed.operands.addAll(operands);
    changed.configured.putAll(configured);
    for (Option option : options) {
      changed.values.remove(option.name());
    }
    return changed;
  }

  boolean has(Option option) {
    return values.containsKey(option.name());
  }

  /** Every value given for the option. */
  List<String> texts(Option option) {
    return values.getOrDefault(option.name(), List.of());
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
    return operands;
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

  /** The directory of the file that gave an option its value; null if no file did. */
  @Nullable Path directoryOf(Option option) {
    ConfigFile.Entry entry = configured.get(option.name());
    return entry == null ? null : entry.directory();
  }

  /** A failure that also says where to find help. */
  InputException usage(String message) {
    return new InputException(message + "\nSee `purelog " + command.name() + " --help`.");
  }

  private void read(List<String> words) {
    Map<String, Option> known = new LinkedHashMap<>();
    for (Option option : Commands.optionsOf(command)) {
      for (String name : option.names()) {
        known.put(name, option);
      }
    }
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.pop();
      if (word.equals("--")) {
        operands.addAll(rest);
        rest.clear();
      } else if (word.startsWith("-") && word.length() > 1) {
        readOption(word, rest, known);
      } else {
        operands.add(word);
      }
    }
  }

  /** Takes {@code --name}, {@code --name=value}, {@code -nvalue}, or a name and the next word. */
  private void readOption(String word, Deque<String> rest, Map<String, Option> known) {
    int end = word.startsWith("--") ? word.indexOf('=') : 2;
    String name = end < 0 ? word : word.substring(0, end);
    Option option = known.get(name);
    Option negated = word.startsWith("--no-") ? known.get("--" + word.substring(5)) : null;
    if (negated != null && negated.kind() == Option.Kind.FLAG) {
      // A negation that is an option of its own is left for the command to weigh.
      if (option == null || configured.remove(negated.name()) != null) {
        values.remove(negated.name());
      }
      values.put(word, List.of());
      return;
    } else if (option == null) {
      throw usage("there is no option " + name + Rules.suggestion(name, known.keySet()));
    }
    boolean overrides = configured.remove(option.name()) != null;
    List<String> given = new ArrayList<>(overrides ? List.of() : texts(option));
    if (name.length() < word.length()) {
      if (option.label() == null) {
        throw usage(name + " takes no value");
      }
      given.add(word.substring(word.charAt(end) == '=' ? end + 1 : end));
    } else if (option.label() != null) {
      if (rest.isEmpty()
          || (known.containsKey(rest.getFirst()) && !command.takesOptionsAsValues())) {
        throw usage(name + " needs a value: " + option.label());
      }
      given.add(rest.pop());
    }
    values.put(option.name(), given);
  }

  private InputException invalid(Option option, String wanted) {
    String fault = " takes " + wanted + ", not '" + text(option) + "'";
    ConfigFile.Entry entry = configured.get(option.name());
    return entry == null
        ? usage(option.name() + fault)
        : new InputException(entry.position(), option.key() + fault);
  }
}
