package org.purelog.pointsto;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;

/** A part of an object that holds values. */
final class Field {
  /** How a field relates to the keys of a program. */
  enum Role {
    /** The property of a known key, or all elements. */
    PROPERTY,
    /** What was stored under unknown keys; a load of any property may find it. */
    UNKNOWN_KEY,
    /** What all properties hold together; a load with an unknown key finds it. */
    EVERY_KEY,
    /** A slot, a private name or a link, which no unknown key reaches. */
    HIDDEN
  }

  final int id;
  final Role role;

  /** The field in words, for witnesses. */
  final String label;

  /** The key in the model tables, if it can have a row there. */
  @Nullable Constant key;

  /** What listing the keys gives for this field. */
  Atom listed = Sort.STRING;

  /** The field of role {@link Role#UNKNOWN_KEY} that may stand for this one. */
  @Nullable Field unknown;

  /** The field of role {@link Role#EVERY_KEY} that includes this one. */
  @Nullable Field every;

  /** The field for the setters of the same keys. Getters are kept among the values. */
  @Nullable Field setters;

  boolean holdsSetters;

  Field(int id, Role role, String label) {
    this.id = id;
    this.role = role;
    this.label = label;
  }
}
