package org.purelog.models;

import java.util.Locale;
import org.purelog.js0.Code;

/**
 * The parts that built-ins play in the language itself, such as being the prototype of an array
 * literal. The table {@code roles.models} casts them, so the analyses know no built-in by name.
 */
public enum Role {
  OBJECT_PROTOTYPE,
  ARRAY_PROTOTYPE,
  REGEXP_PROTOTYPE,
  FUNCTION_PROTOTYPE,
  GENERATOR_FUNCTION_PROTOTYPE,
  ASYNC_FUNCTION_PROTOTYPE,
  ASYNC_GENERATOR_FUNCTION_PROTOTYPE,
  GENERATOR_PROTOTYPE,
  ASYNC_GENERATOR_PROTOTYPE,
  STRING_PROTOTYPE,
  NUMBER_PROTOTYPE,
  BOOLEAN_PROTOTYPE,
  SYMBOL_PROTOTYPE,
  BIGINT_PROTOTYPE,
  // The prototypes of the errors that the language throws.
  ERROR,
  TYPE_ERROR,
  RANGE_ERROR,
  REFERENCE_ERROR,
  SYNTAX_ERROR,
  URI_ERROR,
  /** The iterator method of an arguments object. */
  ARGUMENTS_ITERATOR,
  /** The getter and setter of a strict arguments object's {@code callee}. */
  THROWER,
  /** Its keys are the names of the methods that built-ins call before they return. */
  IMPLICIT_CALLS,
  /** Its members stand for the host's methods of those names, which write. */
  HOST_WRITERS,
  /**
   * Its keys are the names under which a host's object may have a method that gives a view of the
   * receiver, as the member does. The view has the receiver in the slot of this role's name.
   */
  VIEWED,
  /** The prototype of the standard class of which the objects with such methods are a subclass. */
  VIEWED_PROTOTYPE;

  /** What an id starts with if it stands for the built-in in a role. */
  static final String PREFIX = "role:";

  private final String word = name().toLowerCase(Locale.ROOT);
  private final String id = PREFIX + word;

  /** The name of the role's row. */
  public String word() {
    return word;
  }

  /** An id under which {@link Models#object} gives the built-in in this role. */
  public String id() {
    return id;
  }

  /** The role of an error's prototype, by the name that the language gives its class. */
  public static Role ofError(String type) {
    return valueOf(type.replaceFirst("(?<=.)Error$", "_Error").toUpperCase(Locale.ROOT));
  }

  /** What the functions of a kind inherit from. */
  public static Role prototypeOf(Code.Kind kind) {
    return switch (kind) {
      case GENERATOR -> GENERATOR_FUNCTION_PROTOTYPE;
      case ASYNC -> ASYNC_FUNCTION_PROTOTYPE;
      case ASYNC_GENERATOR -> ASYNC_GENERATOR_FUNCTION_PROTOTYPE;
      default -> FUNCTION_PROTOTYPE;
    };
  }
}
