package org.purelog.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.purelog.js0.Constant;
import org.purelog.models.ValueType.Shape;

/** Reads a token that lists the types of a value, such as {@code promise<array<string>|null>}. */
final class ValueTypes {
  private static final int ARGUMENT_LIMIT = 255;
  private static final int DEPTH_LIMIT = 16;

  private final Row row;
  private final References references;
  private final String text;
  private int offset;

  private ValueTypes(String text, Row row, References references) {
    this.text = text;
    this.row = row;
    this.references = references;
  }

  /** Takes the next token of a row, or the two of {@code new PATH}. */
  static List<ValueType> read(Row row, References references) {
    String token = row.word("'fresh', 'this', the number of an argument or a type");
    if (token.equals("new")) {
      token = "new<" + row.word("the name of a constructor") + ">";
    }
    ValueTypes reader = new ValueTypes(token, row, references);
    List<ValueType> types = reader.alternatives(0);
    if (reader.offset < token.length()) {
      throw reader.malformed();
    }
    return types;
  }

  /** The input that a word names. */
  static int input(String word, Row row) {
    if (word.equals("this")) {
      return Description.THIS;
    } else if (word.equals("arguments")) {
      return Description.ARGUMENTS;
    }
    int number;
    try {
      number = Integer.parseInt(word);
    } catch (NumberFormatException malformed) {
      throw row.error("expected 'this', 'arguments' or the number of an argument");
    }
    if (number < 1 || number > ARGUMENT_LIMIT) {
      throw row.error("arguments count from 1 to " + ARGUMENT_LIMIT);
    }
    return number;
  }

  /** All primitives become one alternative, since each other one costs a branch. */
  private List<ValueType> alternatives(int depth) {
    List<ValueType> types = new ArrayList<>();
    List<String> primitives = new ArrayList<>();
    do {
      ValueType type = alternative(depth);
      if (type instanceof ValueType.Primitive primitive) {
        primitives.add(primitive.types());
      } else {
        types.add(type);
      }
    } while (accept('|'));
    if (!primitives.isEmpty()) {
      types.add(new ValueType.Primitive(String.join("|", primitives)));
    }
    return List.copyOf(types);
  }

  private ValueType alternative(int depth) {
    String word = word();
    if (word.isEmpty() || depth > DEPTH_LIMIT) {
      throw malformed();
    } else if (word.equals("this") || Character.isDigit(word.charAt(0))) {
      return new ValueType.Input(input(word, row));
    } else if (word.equals("new")) {
      return new ValueType.Instance(builtin(enclosedName() + ".prototype"));
    } else if (word.equals("model")) {
      String function = enclosedName();
      references.function(function, 0, row.position());
      return new ValueType.Modelled(function);
    } else if (word.startsWith("%") || word.equals(Models.GLOBAL)) {
      return new ValueType.Builtin(builtin(word));
    }
    for (Shape shape : Shape.values()) {
      if (shape.name().toLowerCase(Locale.ROOT).equals(word)) {
        return new ValueType.Shaped(shape, content(shape, depth));
      }
    }
    return new ValueType.Primitive(row.checkTypes(word));
  }

  private List<ValueType> content(Shape shape, int depth) {
    if (shape == Shape.ANY || shape == Shape.FRESH || shape == Shape.ERROR || !accept('<')) {
      return List.of();
    }
    List<ValueType> content = alternatives(depth + 1);
    expect('>');
    return content;
  }

  private String builtin(String id) {
    references.object(new Constant.Builtin(id), row);
    return id;
  }

  private String enclosedName() {
    expect('<');
    String name = word();
    expect('>');
    return name;
  }

  private String word() {
    int start = offset;
    while (offset < text.length() && "|<>".indexOf(text.charAt(offset)) < 0) {
      offset++;
    }
    return text.substring(start, offset);
  }

  private boolean accept(char expected) {
    boolean found = offset < text.length() && text.charAt(offset) == expected;
    offset += found ? 1 : 0;
    return found;
  }

  private void expect(char expected) {
    if (!accept(expected)) {
      throw malformed();
    }
  }

  private RuntimeException malformed() {
    return row.error("'" + text + "' is not a type, such as string|null or array<number>");
  }
}
