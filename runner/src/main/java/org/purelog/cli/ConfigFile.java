package org.purelog.cli;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.Rules;
import org.purelog.frontend.modules.Json;
import org.purelog.frontend.modules.JsonFile;
import org.purelog.js0.Constant;
import org.purelog.source.InputException;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;

/** Reads {@code purelog.json} into the values that flags would have given. */
final class ConfigFile {
  static final String NAME = "purelog.json";

  /**
   * What the file says of one option.
   *
   * @param texts its values as the command line would give them; null for a flag that is off
   * @param directory the file's directory
   */
  record Entry(Option option, @Nullable List<String> texts, Position position, Path directory) {}

  private final JsonFile file;
  private final Path directory;
  private final Path workingDirectory;

  private ConfigFile(Path path, Path workingDirectory) {
    this.file = JsonFile.read(path, SourceReader.nameOf(path, workingDirectory));
    this.directory = Objects.requireNonNull(path.getParent());
    this.workingDirectory = workingDirectory;
  }

  /** The arguments, with the file's value for each option that they lack. */
  static CommandWords complete(Command command, CommandWords arguments, Path directory) {
    if (!command.operands().contains("PATH") || arguments.has(AnalysisOptions.NO_CONFIG)) {
      return arguments;
    }
    Path named = arguments.path(AnalysisOptions.CONFIG);
    Path path = named != null ? directory.resolve(named).normalize() : find(arguments, directory);
    return path == null
        ? arguments
        : arguments.orElse(new ConfigFile(path, directory).entries(command.name()));
  }

  /** The nearest file at or above the first path, or else at or above the working directory. */
  private static @Nullable Path find(CommandWords arguments, Path directory) {
    List<String> operands = arguments.operands();
    Path found = operands.isEmpty() ? null : above(directory.resolve(operands.getFirst()));
    return found != null ? found : above(directory);
  }

  private static @Nullable Path above(Path start) {
    for (Path at = start.normalize(); at != null; at = at.getParent()) {
      if (Files.isRegularFile(at.resolve(NAME))) {
        return at.resolve(NAME);
      }
    }
    return null;
  }

  /** Checks the whole file, so that a slip does not wait for the command that it concerns. */
  private List<Entry> entries(String command) {
    Map<String, Json> top = file.members(file.root(), "the file");
    Map<String, Entry> entries = read(top, ConfigKeys.shared(), ConfigKeys.SECTIONS);
    for (String name : ConfigKeys.SECTIONS) {
      Json section = top.get(name);
      if (section != null) {
        Map<String, Entry> own =
            read(file.members(section, name), ConfigKeys.section(name), List.of());
        entries.putAll(name.equals(command) ? own : Map.of());
      }
    }
    return List.copyOf(entries.values());
  }

  private Map<String, Entry> read(
      Map<String, Json> members, Map<String, Option> options, List<String> sections) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Map.Entry<String, Json> member : members.entrySet()) {
      String key = member.getKey();
      Json value = member.getValue();
      Option option = options.get(key);
      if (option != null) {
        entries.put(key, new Entry(option, texts(option, value), file.position(value), directory));
      } else if (sections.isEmpty() || !(sections.contains(key) || key.equals(ConfigKeys.SCHEMA))) {
        throw new InputException(
            file.keyPosition(value), "there is no key " + key + advice(key, options, sections));
      }
    }
    return entries;
  }

  private static String advice(String key, Map<String, Option> options, List<String> sections) {
    List<String> homes = new ArrayList<>();
    for (String section : sections) {
      if (ConfigKeys.section(section).containsKey(key)) {
        homes.add("\"" + section + "\"");
      }
    }
    if (!homes.isEmpty()) {
      return " here; did you mean to put it inside " + String.join(" or ", homes) + "?";
    }
    List<String> keys = new ArrayList<>(options.keySet());
    keys.addAll(sections);
    String suggestion = Rules.suggestion(key, keys);
    return suggestion.isEmpty() ? "; the keys are " + String.join(", ", keys) : suggestion;
  }

  private @Nullable List<String> texts(Option option, Json value) {
    return switch (option.kind()) {
      case FLAG -> file.bool(value, option.key()) ? List.of() : null;
      case COUNT, SECONDS -> List.of(number(option, value));
      case TEXT, PATH -> List.of(text(option, value));
      case TEXTS, PATHS -> list(option, value);
      case REQUIREMENTS -> RequireOption.texts(file, value);
      case WORDS -> List.of(String.join(",", list(option, value)));
    };
  }

  private String number(Option option, Json value) {
    if (value instanceof Json.Scalar(Constant.Num number) && Double.isFinite(number.value())) {
      return BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString();
    }
    throw file.wrong(value, option.key(), "a number");
  }

  private List<String> list(Option option, Json value) {
    List<String> texts = new ArrayList<>();
    for (Json element : file.elements(value, option.key())) {
      texts.add(text(option, element));
    }
    return texts;
  }

  private String text(Option option, Json value) {
    String text = file.string(value, option.key());
    if (!option.choices().isEmpty() && !option.choices().contains(text)) {
      String choices = "one of " + String.join(", ", option.choices()) + ", not '" + text + "'";
      throw file.wrong(value, option.key(), choices + Rules.suggestion(text, option.choices()));
    } else if (text.isEmpty() || text.indexOf('\0') >= 0) {
      throw file.wrong(value, option.key(), "a string that is not empty and has no NUL");
    }
    boolean path = option.kind() == Option.Kind.PATH || option.kind() == Option.Kind.PATHS;
    return path ? SourceReader.nameOf(directory.resolve(text), workingDirectory) : text;
  }
}
