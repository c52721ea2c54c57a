package org.purelog.frontend.modules;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;

/** A JSON value, for manifests, settings and JSON modules. */
public sealed interface Json {
  /** An object, with its keys in order. */
  record Members(Map<String, Json> values) implements Json {}

  /** An array. */
  record Elements(List<Json> values) implements Json {}

  /** A string, a number, a boolean or null. */
  record Scalar(Constant value) implements Json {}

  /** The value if it is a string. */
  default @Nullable String string() {
    return this instanceof Scalar(Constant.Str text) ? text.value() : null;
  }

  default boolean isNull() {
    return this instanceof Scalar scalar && scalar.value() == Constant.Keyword.NULL;
  }
}
