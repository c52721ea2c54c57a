package org.purelog.models;

import org.purelog.js0.Constant;
import org.purelog.models.BuiltinObject.Presence;

/** The attributes of a property. Without a word it is writable, configurable and not enumerable. */
final class Attributes {
  private boolean writable = true;
  private boolean enumerable;
  private boolean configurable = true;
  private Presence presence = Presence.CERTAIN;

  /** Applies a word, or gives false if it is no attribute. */
  boolean parse(String word) {
    switch (word) {
      case "readonly" -> writable = false;
      case "permanent" -> configurable = false;
      case "constant" -> {
        writable = false;
        configurable = false;
      }
      case "enumerable" -> enumerable = true;
      case "usual" -> presence = Presence.USUAL;
      case "optional" -> presence = Presence.OPTIONAL;
      default -> {
        return false;
      }
    }
    return true;
  }

  BuiltinObject.Data data(Constant value) {
    return new BuiltinObject.Data(value, writable, enumerable, configurable, presence);
  }

  BuiltinObject.Accessor accessor(Constant getter, Constant setter) {
    return new BuiltinObject.Accessor(getter, setter, enumerable, configurable, presence);
  }
}
