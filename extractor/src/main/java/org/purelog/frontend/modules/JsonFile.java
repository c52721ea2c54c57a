package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.purelog.js0.Constant;
import org.purelog.source.InputException;
import org.purelog.source.LineMap;
import org.purelog.source.Position;

/**
 * A file of settings: JSON that may have comments and trailing commas. It knows where each value
 * stands, and each accessor throws an {@link InputException} there if the value has another type.
 */
public final class JsonFile {
  private final LineMap lines;
  private final JsonReader reader;
  private final Json root;

  private JsonFile(String text, String name) {
    this.lines = new LineMap(name, text);
    this.reader = JsonReader.forSettings();
    this.root = reader.parse(text, name);
  }

  /**
   * Reads a file. One that holds no value counts as an empty object.
   *
   * @throws InputException if it cannot be read, or is not such JSON
   */
  public static JsonFile read(Path path, String name) {
    return new JsonFile(FileTree.settingsText(path, name), name);
  }

  public Json root() {
    return root;
  }

  public Position position(Json value) {
    return lines.position(reader.offsets(value).value());
  }

  /** The position of the key under which a value stands. */
  public Position keyPosition(Json value) {
    return lines.position(reader.offsets(value).key());
  }

  public Map<String, Json> members(Json value, String subject) {
    if (value instanceof Json.Members members) {
      return members.values();
    }
    throw wrong(value, subject, "an object");
  }

  public List<Json> elements(Json value, String subject) {
    if (value instanceof Json.Elements elements) {
      return elements.values();
    }
    throw wrong(value, subject, "a list in [ ]");
  }

  public String string(Json value, String subject) {
    if (value.string() == null) {
      throw wrong(value, subject, "a string");
    }
    return Objects.requireNonNull(value.string());
  }

  public boolean bool(Json value, String subject) {
    Constant constant = value instanceof Json.Scalar scalar ? scalar.value() : null;
    if (constant != Constant.Keyword.TRUE && constant != Constant.Keyword.FALSE) {
      throw wrong(value, subject, "true or false");
    }
    return constant == Constant.Keyword.TRUE;
  }

  /** The failure for a value that is not what its key takes. */
  public InputException wrong(Json value, String subject, String wanted) {
    return new InputException(position(value), subject + " takes " + wanted);
  }
}
