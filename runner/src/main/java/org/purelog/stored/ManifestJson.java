package org.purelog.stored;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.purelog.facts.Column;
import org.purelog.source.InputException;

/** A manifest as JSON. Fields are read in the order written, with the format first. */
final class ManifestJson {
  private final JsonParser json;

  private ManifestJson(JsonParser json) {
    this.json = json;
  }

  static void write(FactManifest manifest, OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("format", FactManifest.FORMAT);
      json.writeStringField("version", manifest.version());
      json.writeStringField("directory", manifest.directory());
      writeMap("options", manifest.options(), json);
      writeMap("sources", manifest.sources(), json);
      json.writeStringField("rules", manifest.rules());
      writeEntries("facts", manifest.facts(), json);
      writeEntries("results", manifest.results(), json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /**
   * Reads a manifest.
   *
   * @param name what messages call the directory
   * @throws IOException if the text is no manifest
   */
  static FactManifest read(String text, String name) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(text)) {
      return new ManifestJson(json).manifest(name);
    }
  }

  private static void writeMap(String field, Map<String, String> map, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart(field);
    for (Map.Entry<String, String> entry : map.entrySet()) {
      json.writeStringField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  private static void writeEntries(
      String field, List<FactManifest.Entry> entries, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart(field);
    for (FactManifest.Entry entry : entries) {
      json.writeStartObject();
      json.writeStringField("name", entry.name());
      json.writeObjectFieldStart("columns");
      for (Column column : entry.columns()) {
        json.writeStringField(column.name(), column.type().name().toLowerCase(Locale.ROOT));
      }
      json.writeEndObject();
      json.writeNumberField("rows", entry.rows());
      json.writeNumberField("bytes", entry.bytes());
      json.writeNumberField("crc32", entry.crc32());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private FactManifest manifest(String name) throws IOException {
    expect(json.nextToken() == JsonToken.START_OBJECT, "an object");
    long format = number("format");
    if (format > FactManifest.FORMAT) {
      throw new InputException(
          name
              + ": these facts are in format "
              + format
              + ", from a newer Purelog; this one reads format "
              + FactManifest.FORMAT
              + ". Upgrade, or run `purelog facts` again");
    }
    expect(format >= 1, "a known format");
    FactManifest manifest =
        new FactManifest(
            text("version"),
            text("directory"),
            map("options"),
            map("sources"),
            text("rules"),
            entries("facts"),
            entries("results"));
    expect(json.nextToken() == JsonToken.END_OBJECT && json.nextToken() == null, "the end");
    return manifest;
  }

  private List<FactManifest.Entry> entries(String field) throws IOException {
    field(field, JsonToken.START_ARRAY);
    List<FactManifest.Entry> entries = new ArrayList<>();
    while (json.nextToken() == JsonToken.START_OBJECT) {
      String name = text("name");
      // The name becomes that of a file.
      expect(!name.contains("/") && !name.contains("\\") && !name.contains("\0"), "a relation");
      entries.add(
          new FactManifest.Entry(
              name, columns(), (int) number("rows"), number("bytes"), number("crc32")));
      expect(json.nextToken() == JsonToken.END_OBJECT, "the end of a relation");
    }
    expect(json.hasToken(JsonToken.END_ARRAY), "a relation");
    return entries;
  }

  private List<Column> columns() throws IOException {
    List<Column> columns = new ArrayList<>();
    for (Map.Entry<String, String> column : map("columns").entrySet()) {
      try {
        Column.Type type = Column.Type.valueOf(column.getValue().toUpperCase(Locale.ROOT));
        columns.add(new Column(column.getKey(), type));
      } catch (IllegalArgumentException unknown) {
        expect(false, "a type");
      }
    }
    return columns;
  }

  private Map<String, String> map(String field) throws IOException {
    field(field, JsonToken.START_OBJECT);
    Map<String, String> map = new LinkedHashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      expect(json.nextToken() == JsonToken.VALUE_STRING, "a string");
      map.put(key, json.getText());
    }
    return map;
  }

  private String text(String field) throws IOException {
    field(field, JsonToken.VALUE_STRING);
    return json.getText();
  }

  private long number(String field) throws IOException {
    field(field, JsonToken.VALUE_NUMBER_INT);
    return json.getLongValue();
  }

  private void field(String field, JsonToken value) throws IOException {
    expect(field.equals(json.nextFieldName()) && json.nextToken() == value, "the field " + field);
  }

  private void expect(boolean found, String what) throws IOException {
    if (!found) {
      throw new JsonParseException(json, "expected " + what);
    }
  }
}
