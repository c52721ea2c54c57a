package org.purelog.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.purelog.report.JsonText;

/** Writes the JSON Schema of {@code purelog.json}. */
final class ConfigSchema {
  private final JsonGenerator json;

  private ConfigSchema(JsonGenerator json) {
    this.json = json;
  }

  static void write(Writer out) throws IOException {
    try (JsonGenerator json = JsonText.writer(out)) {
      new ConfigSchema(json).file();
    }
  }

  private void file() throws IOException {
    Map<String, Option> shared = ConfigKeys.shared();
    json.writeStartObject();
    json.writeStringField("$schema", "http://json-schema.org/draft-07/schema#");
    json.writeStringField("title", ConfigFile.NAME);
    beginProperties("Options of Purelog. A flag overrides its key.");
    json.writeObjectFieldStart(ConfigKeys.SCHEMA);
    json.writeStringField("type", "string");
    json.writeEndObject();
    for (Option option : shared.values()) {
      option(option);
    }
    for (String command : ConfigKeys.SECTIONS) {
      json.writeObjectFieldStart(command);
      beginProperties("Options for `purelog " + command + "` alone.");
      for (Option option : ConfigKeys.section(command).values()) {
        if (shared.containsKey(option.key())) {
          json.writeObjectFieldStart(option.key());
          json.writeStringField("$ref", "#/properties/" + option.key());
          json.writeEndObject();
        } else {
          option(option);
        }
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void beginProperties(String description) throws IOException {
    json.writeStringField("description", description);
    json.writeStringField("type", "object");
    json.writeBooleanField("additionalProperties", false);
    json.writeObjectFieldStart("properties");
  }

  private void option(Option option) throws IOException {
    json.writeObjectFieldStart(option.key());
    json.writeStringField("description", option.help().replace(" Repeatable.", ""));
    switch (option.kind()) {
      case FLAG -> json.writeStringField("type", "boolean");
      case COUNT -> {
        json.writeStringField("type", "integer");
        json.writeNumberField("minimum", 0);
      }
      case SECONDS -> {
        json.writeStringField("type", "number");
        json.writeNumberField("exclusiveMinimum", 0);
      }
      case REQUIREMENTS -> RequireOption.schema(json);
      case TEXT, PATH -> string(option);
      case TEXTS, PATHS, WORDS -> {
        json.writeStringField("type", "array");
        json.writeObjectFieldStart("items");
        string(option);
        json.writeEndObject();
      }
    }
    json.writeEndObject();
  }

  private void string(Option option) throws IOException {
    json.writeStringField("type", "string");
    if (option.choices().isEmpty()) {
      json.writeNumberField("minLength", 1);
      return;
    }
    json.writeArrayFieldStart("enum");
    for (String choice : option.choices()) {
      json.writeString(choice);
    }
    json.writeEndArray();
  }
}
