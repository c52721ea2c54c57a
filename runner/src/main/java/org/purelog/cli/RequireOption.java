package org.purelog.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.purelog.engine.Rules;
import org.purelog.frontend.annotations.Requirement;
import org.purelog.frontend.modules.Json;
import org.purelog.frontend.modules.JsonFile;
import org.purelog.source.InputException;

/** {@code --require}, as the command line and as {@code purelog.json} spell it. */
final class RequireOption {
  static final Option OPTION =
      Option.of(
          Option.Kind.REQUIREMENTS,
          "--require",
          "RULE",
          "Require a promise of the functions whose names and files match. Repeatable.");

  private static final String PROMISE = "promise";
  private static final String NAMES = "names";
  private static final String FILES = "files";
  private static final List<String> KEYS = List.of(PROMISE, NAMES, FILES);

  private RequireOption() {}

  /** A pattern of files starts at the file that gave it, or else at the working directory. */
  static List<Requirement> read(CommandWords arguments, Console console) throws IOException {
    Path base = Objects.requireNonNullElse(arguments.directoryOf(OPTION), console.directory());
    List<Requirement> required = new ArrayList<>();
    for (String text : arguments.texts(OPTION)) {
      required.add(Requirement.parse(text, base.toRealPath()));
    }
    return required;
  }

  /** The list of objects in a file, as the command line would give them. */
  static List<String> texts(JsonFile file, Json value) {
    List<String> texts = new ArrayList<>();
    for (Json element : file.elements(value, OPTION.key())) {
      Map<String, Json> members = file.members(element, "a requirement");
      members.forEach(
          (key, member) -> {
            if (!KEYS.contains(key)) {
              throw new InputException(
                  file.keyPosition(member), "there is no key " + key + Rules.suggestion(key, KEYS));
            }
          });
      String promise = text(file, members, PROMISE);
      if (!Requirement.PROMISES.contains(promise)) {
        String choices = "one of " + String.join(", ", Requirement.PROMISES);
        throw file.wrong(members.getOrDefault(PROMISE, element), PROMISE, choices);
      }
      String names = text(file, members, NAMES).replaceAll("\\s", "");
      texts.add(promise + " " + names + " " + text(file, members, FILES));
    }
    return texts;
  }

  private static String text(JsonFile file, Map<String, Json> members, String key) {
    Json value = members.get(key);
    String text = value == null ? "*" : file.string(value, key);
    if (value != null && text.isBlank()) {
      throw file.wrong(value, key, "a string that is not empty");
    }
    return text;
  }

  /** Writes the fields of the schema that describe the list. */
  static void schema(JsonGenerator json) throws IOException {
    json.writeStringField("type", "array");
    json.writeObjectFieldStart("items");
    json.writeStringField("type", "object");
    json.writeBooleanField("additionalProperties", false);
    strings("required", List.of(PROMISE), json);
    json.writeObjectFieldStart("properties");
    for (String key : KEYS) {
      json.writeObjectFieldStart(key);
      json.writeStringField("type", "string");
      if (key.equals(PROMISE)) {
        strings("enum", Requirement.PROMISES, json);
      }
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void strings(String field, List<String> values, JsonGenerator json)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }
}
