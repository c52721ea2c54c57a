package org.purelog.contracts;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.purelog.frontend.modules.Json;
import org.purelog.frontend.modules.JsonFile;
import org.purelog.js0.Constant;
import org.purelog.report.Plain;
import org.purelog.source.InputException;
import org.purelog.source.SourceReader;

/** A baseline on disk: JSON with a line for each finding, sorted, so that its diffs stay small. */
final class BaselineFile {
  /**
   * An accepted finding.
   *
   * @param file relative to the baseline's directory
   * @param code the source text at the finding
   */
  record Entry(
      String file, String promise, String name, Finding.Level level, String message, String code) {
    /** What a finding must share with an entry to be the same one. */
    List<String> subject() {
      return List.of(file, promise, name);
    }
  }

  private static final int FORMAT = 1;
  private static final Comparator<Entry> ORDER =
      Comparator.comparing(Entry::file)
          .thenComparing(Entry::name)
          .thenComparing(Entry::message)
          .thenComparing(Entry::code)
          .thenComparing(Entry::level);

  private final Path path;
  private final String name;
  private List<Entry> entries = List.of();

  BaselineFile(Path path, String name) {
    this.path = path;
    this.name = name;
  }

  List<Entry> entries() {
    return entries;
  }

  /** A file that is no baseline is refused even before an update, which would overwrite it. */
  void load(boolean required) {
    if (!Files.exists(path)) {
      if (required) {
        throw new InputException(name + ": there is no such baseline; --update-baseline writes it");
      }
      return;
    }
    JsonFile file = JsonFile.read(path, name);
    Map<String, Json> top = file.members(file.root(), "a baseline");
    Json findings = top.get("findings");
    if (findings == null
        || !new Json.Scalar(new Constant.Num(FORMAT)).equals(top.get("baseline"))) {
      throw new InputException(
          file.position(file.root()), "this is no baseline that this version of Purelog wrote");
    }
    entries = file.elements(findings, "findings").stream().map(it -> entry(file, it)).toList();
  }

  private static Entry entry(JsonFile file, Json entry) {
    List<String> texts = new ArrayList<>();
    for (String key : List.of("file", "promise", "name", "level", "message", "code")) {
      Json value = file.members(entry, "a finding").get(key);
      if (value == null) {
        throw new InputException(file.position(entry), "the finding lacks the key " + key);
      }
      texts.add(file.string(value, key));
    }
    try {
      Path.of(texts.getFirst());
    } catch (InvalidPathException invalid) {
      throw new InputException(file.position(entry), "the file of the finding is no valid path");
    }
    for (Finding.Level level : Finding.Level.values()) {
      if (level.id.equals(texts.get(3))) {
        return new Entry(
            texts.get(0), texts.get(1), texts.get(2), level, texts.get(4), texts.get(5));
      }
    }
    throw new InputException(file.position(entry), "the level must be violation or unproved");
  }

  /** Replaces the entries, and gives a line that says so. */
  String store(List<Entry> all) {
    entries = all.stream().sorted(ORDER).toList();
    try {
      Files.write(path, text().getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      String cause = SourceReader.describe(failure).replace("cannot be read: ", "");
      throw new InputException(name + ": cannot be written (" + cause + ")");
    }
    return "Wrote " + Plain.count(entries.size(), "finding") + " to " + Plain.text(name);
  }

  private String text() throws IOException {
    StringWriter out = new StringWriter();
    try (JsonGenerator json = org.purelog.report.JsonText.writer(out)) {
      json.writeStartObject();
      json.writeNumberField("baseline", FORMAT);
      json.writeArrayFieldStart("findings");
      for (Entry entry : entries) {
        json.writeStartObject();
        json.writeStringField("file", entry.file());
        json.writeStringField("promise", entry.promise());
        json.writeStringField("name", entry.name());
        json.writeStringField("level", entry.level().id);
        json.writeStringField("message", entry.message());
        json.writeStringField("code", entry.code());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return out.toString();
  }
}
