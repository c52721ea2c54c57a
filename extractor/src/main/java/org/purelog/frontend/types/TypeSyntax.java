package org.purelog.frontend.types;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.DeclaredType;

/** A type as TypeScript or JSDoc spells it, as far as it matters here. */
sealed interface TypeSyntax {
  TypeSyntax ANY = new Known(DeclaredType.ANY);

  /** The type of a keyword such as {@code string}, or null if the word is none. */
  static @Nullable TypeSyntax keyword(String word) {
    return switch (word) {
      case "string", "number", "boolean", "bigint", "symbol" -> new Known(DeclaredType.of(word));
      case "true", "false" -> new Known(DeclaredType.of("boolean"));
      case "null", "undefined", "never" -> new Known(DeclaredType.NULLISH);
      case "any", "unknown", "object", "void", "this" -> ANY;
      default -> null;
    };
  }

  static TypeSyntax primitive(String name) {
    return new Known(DeclaredType.of(name));
  }

  static TypeSyntax arrayOf(TypeSyntax element) {
    return new Standard("Array", List.of(element));
  }

  /** {@code Record<string, values>}. */
  static TypeSyntax dictionary(TypeSyntax values) {
    Body body = new Body();
    body.stringIndex = values;
    return body;
  }

  /** A type that needs no evaluation. */
  record Known(DeclaredType type) implements TypeSyntax {}

  /** A value has one of the types. */
  record Union(List<TypeSyntax> types) implements TypeSyntax {}

  /** A value has all of the types. */
  record Intersection(List<TypeSyntax> types) implements TypeSyntax {}

  /** A type of the standard library, whatever its name means in the file. */
  record Standard(String name, List<TypeSyntax> arguments) implements TypeSyntax {}

  /** A named type. */
  record Reference(Meaning.Link target, List<TypeSyntax> arguments) implements TypeSyntax {}

  /**
   * A generic dictionary of the standard library, unless the file gives the name another meaning.
   */
  record Dictionary(Meaning.Link name, TypeSyntax body) implements TypeSyntax {}

  /** {@code typeof name}. */
  record Query(Meaning.Link target) implements TypeSyntax {}

  /**
   * A function's parameters.
   *
   * @param rest the type of the array of the further arguments
   */
  record Callable(TypeSyntax receiver, List<TypeSyntax> parameters, TypeSyntax rest)
      implements TypeSyntax {}

  /**
   * A property, or one overload of a method.
   *
   * @param defined whether it is a method that a class defines
   */
  record Member(String name, TypeSyntax type, boolean optional, boolean defined) {}

  /** The members of an object type, an interface or a class. Compared by identity. */
  final class Body implements TypeSyntax {
    final List<Member> members = new ArrayList<>();
    final List<TypeSyntax> bases = new ArrayList<>();

    /** The signatures by which the object itself is called or constructed. */
    final List<Callable> calls = new ArrayList<>();

    TypeSyntax numberIndex = ANY;
    TypeSyntax stringIndex = ANY;

    /** Whether it has an iterator, which may yield other things than its numeric keys hold. */
    boolean iterable;

    /** Whether it has a private or protected member, so that only an instance has the type. */
    boolean nominal;
  }
}
