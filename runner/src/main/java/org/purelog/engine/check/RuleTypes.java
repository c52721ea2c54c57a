package org.purelog.engine.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.purelog.engine.syntax.RuleProgram.TypeDefinition;
import org.purelog.engine.syntax.Token;
import org.purelog.facts.Column;
import org.purelog.source.InputException;

/** The types of a program, by name. */
final class RuleTypes {
  private final Map<String, TypeDefinition> definitions = new LinkedHashMap<>();
  private final Map<String, Type> types = new LinkedHashMap<>();
  private final Set<String> begun = new HashSet<>();
  private final boolean partial;

  /** If the program was read only in part, an unknown type is taken for one of Soufflé's. */
  RuleTypes(List<TypeDefinition> all, boolean partial) {
    this.partial = partial;
    for (Column.Type primitive : Column.Type.values()) {
      types.put(nameOf(primitive), new Type(nameOf(primitive), primitive, null, List.of()));
    }
    for (TypeDefinition definition : all) {
      String name = definition.name().text();
      if (types.containsKey(name) || definitions.put(name, definition) != null) {
        throw new InputException(
            definition.name().position(), "type " + name + " is already defined");
      }
    }
    for (TypeDefinition definition : all) {
      resolve(definition.name());
    }
  }

  static String nameOf(Column.Type primitive) {
    return primitive.name().toLowerCase(Locale.ROOT);
  }

  Type resolve(Token name) {
    Type known = types.get(name.text());
    if (known != null) {
      return known;
    }
    TypeDefinition definition = definitions.get(name.text());
    if (definition == null && !partial) {
      List<String> names = new ArrayList<>(types.keySet());
      names.addAll(definitions.keySet());
      throw new InputException(
          name.position(),
          "undefined type " + name.text() + Spelling.suggestion(name.text(), names));
    } else if (!begun.add(name.text())) {
      throw new InputException(name.position(), "type " + name.text() + " is defined by itself");
    }
    // Soufflé prints a record as text, so that is how it comes back.
    Type type =
        definition == null || definition.parts().isEmpty()
            ? new Type(name.text(), Column.Type.SYMBOL, null, List.of())
            : define(definition);
    types.put(name.text(), type);
    return type;
  }

  private Type define(TypeDefinition definition) {
    Token name = definition.name();
    List<Type> parts = new ArrayList<>();
    for (Token part : definition.parts()) {
      parts.add(resolve(part));
      if (parts.getLast().primitive != parts.getFirst().primitive) {
        throw new InputException(
            part.position(), "the members of union " + name.text() + " differ in primitive type");
      }
    }
    Type first = parts.getFirst();
    if (!definition.subtype()) {
      return parts.size() == 1 ? first : new Type(name.text(), first.primitive, null, parts);
    } else if (first.isUnion()) {
      throw new InputException(name.position(), "union " + first.name + " cannot have a subtype");
    }
    return new Type(name.text(), first.primitive, first, List.of());
  }
}
