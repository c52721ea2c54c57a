package org.purelog.frontend.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name stands for, as a type or as a value. */
sealed interface Meaning {
  /** Whether it can be a type, or lead to one. */
  default boolean mayBeType() {
    return !(this instanceof Value);
  }

  /** {@code type Name<parameters> = type}; also an enum, which is numbers or strings. */
  record Alias(List<Parameter> parameters, TypeSyntax type) implements Meaning {}

  /** One declaration of an interface. */
  record Interface(List<Parameter> parameters, TypeSyntax.Body body) implements Meaning {}

  /**
   * A class.
   *
   * @param statics its own members, and the signatures of its constructor
   * @param implemented whether its code is part of the program
   */
  record ClassType(
      List<Parameter> parameters,
      TypeSyntax.Body body,
      TypeSyntax.Body statics,
      boolean implemented)
      implements Meaning {}

  /** A namespace or a module. */
  record Namespace(TypeScope scope) implements Meaning {}

  /** A variable, or one overload of a function. */
  record Value(TypeSyntax type) implements Meaning {}

  /**
   * A dotted name.
   *
   * @param specifier the module in whose exports the path starts; null if it starts in the scope
   */
  record Link(TypeScope scope, @Nullable String specifier, List<String> path) implements Meaning {}

  /** A type parameter. Compared by identity. */
  final class Parameter implements Meaning {
    TypeSyntax constraint = TypeSyntax.ANY;
  }
}
