package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@code package.json}, and the directory that holds it. */
record Manifest(Path directory, Map<String, Json> fields) {
  static final String FILE = "package.json";

  /** A field, unless it is absent or null. */
  @Nullable Json field(String name) {
    Json value = fields.get(name);
    return value == null || value.isNull() ? null : value;
  }

  /** A field, if it is a string. */
  @Nullable String string(String name) {
    Json value = fields.get(name);
    return value == null ? null : value.string();
  }
}
