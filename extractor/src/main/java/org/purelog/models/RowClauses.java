package org.purelog.models;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.models.Behaviour.Conversion;
import org.purelog.source.Position;

/** What a heading or a function's row says after the name: the parameters and the clauses. */
final class RowClauses {
  private static final Constant FUNCTION_PROTOTYPE = new Constant.Builtin("Function.prototype");
  private static final List<String> KINDS =
      List.of("Object", "Host", "Environment", "Array", "List", "Boolean", "Number", "String");

  /** What a conversion may give besides a type: no primitive, or a text made of something. */
  private static final List<String> CONVERSIONS =
      List.of("nothing", "tag", "source", "elements", "numeral");

  final Attributes attributes = new Attributes();
  final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  @Nullable String kind;
  @Nullable Constant prototype;

  private final Effects effects = new Effects();
  private final List<String> parameters = new ArrayList<>();
  private final List<Constant> constants = new ArrayList<>();
  private @Nullable String script;
  private @Nullable String result;
  private @Nullable Behaviour special;
  private @Nullable String runtimeName;
  private @Nullable String converts;
  private boolean constructor;

  /** Reads the rest of a row. A function must say what it does, and an object must not. */
  RowClauses(Row row, boolean function, References references) {
    if (function && row.accept("(")) {
      while (row.hasItem(parameters.isEmpty())) {
        parameters.add(row.word("a parameter"));
      }
    }
    while (!row.atEnd()) {
      String word = row.word("a clause");
      if (!attributes.parse(word)
          && !parseShape(word, row, references)
          && !(function && parseBehaviour(word, row, references))) {
        throw row.error(
            "unknown clause '"
                + word
                + "'; expected "
                + (function
                    ? "pure, environment, output, reads, writes, keeps, calls, defers, listens,"
                        + " reacts, uses, returns, gives, unknown or constructor"
                    : "kind, prototype or optional"));
      }
      row.accept(",");
    }
    if (function) {
      checkBehaviour(row);
    }
  }

  /**
   * The function object, with no members but {@code length} and {@code name}.
   *
   * @param given the traits that it has by its table and its owner
   */
  BuiltinObject function(String id, String name, Set<Trait> given, Scripts scripts) {
    Set<Trait> all = EnumSet.noneOf(Trait.class);
    all.addAll(traits);
    all.addAll(given);
    all.addAll(script == null ? Set.of() : scripts.traits(script));
    int length = 0;
    for (String parameter : parameters) {
      if (!parameter.endsWith("?")
          && !parameter.startsWith("...")
          && !parameter.startsWith("this:")) {
        length++;
      }
    }
    return new BuiltinObject(
        id,
        kind == null ? "Function" : kind,
        prototype == null ? FUNCTION_PROTOTYPE : prototype,
        functionMembers(runtimeName == null ? name : runtimeName, length),
        converts == null ? Map.of() : Map.of("converts", new Constant.Str(converts)),
        behaviour(id, name, scripts),
        constructor,
        all);
  }

  /** The function object of a top-level function of the models' JavaScript. */
  static BuiltinObject helper(String name, Set<Trait> traits) {
    Behaviour behaviour = new Behaviour.Script(name, null);
    return new BuiltinObject(
        name,
        "Function",
        FUNCTION_PROTOTYPE,
        functionMembers("", 0),
        Map.of(),
        behaviour,
        false,
        traits);
  }

  private static Map<Constant, BuiltinObject.Member> functionMembers(String name, int length) {
    Attributes readonly = new Attributes();
    readonly.parse("readonly");
    Map<Constant, BuiltinObject.Member> members = new LinkedHashMap<>();
    members.put(new Constant.Str("length"), readonly.data(new Constant.Num(length)));
    members.put(new Constant.Str("name"), readonly.data(new Constant.Str(name)));
    return members;
  }

  private boolean parseShape(String word, Row row, References references) {
    switch (word) {
      case "kind" -> {
        kind = row.word("a kind");
        if (!KINDS.contains(kind)) {
          throw row.error("a table cannot make an object of kind " + kind + "; try Host");
        }
      }
      case "many" -> traits.add(Trait.MANY);
      case "used" -> traits.add(Trait.USED);
      case "native" -> traits.add(Trait.NATIVE);
      case "placeholders" -> traits.add(Trait.PLACEHOLDER);
      case "total" -> traits.add(Trait.TOTAL);
      case "merged" -> {
        kind = "Host";
        traits.addAll(List.of(Trait.MANY, Trait.MERGED));
      }
      case "prototype" -> {
        prototype = references.object(row.value(), row);
        if (prototype != Constant.Keyword.NULL && !(prototype instanceof Constant.Builtin)) {
          throw row.error("a prototype is null or the name of an object");
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean parseBehaviour(String word, Row row, References references) {
    switch (word) {
      case "constructor" -> constructor = true;
      case "unknown" -> special = new Behaviour.Unknown();
      case "forwards" -> special = new Behaviour.Forward();
      case "gives" -> result = row.types();
      case "converts" -> {
        converts = row.word("what a conversion gives");
        if (!CONVERSIONS.contains(converts)) {
          row.checkTypes(converts);
        }
      }
      case "named" -> runtimeName = row.word("a name").replace("\"", "");
      case "runs" -> {
        script = row.word("the name of a model function");
        Position position = row.position();
        if (row.accept("(")) {
          while (row.hasItem(constants.isEmpty())) {
            Constant constant = row.value();
            boolean own = isWord(constant, "id") || isWord(constant, "name");
            constants.add(own ? constant : references.object(constant, row));
          }
        }
        references.function(script, constants.size(), position);
      }
      default -> {
        return effects.parse(word, row, references);
      }
    }
    return true;
  }

  private void checkBehaviour(Row row) {
    int behaviours =
        (script == null ? 0 : 1)
            + (special == null ? 0 : 1)
            + (result != null || effects.stated() ? 1 : 0);
    if (behaviours == 0) {
      throw row.expected("what the function does, such as 'pure', 'output' or 'unknown'");
    } else if (behaviours > 1) {
      throw row.error("'runs', 'unknown' and 'forwards' go with no other behaviour");
    } else if (result != null && (constructor || !effects.fitLeaf())) {
      throw row.error("'gives' goes only with 'environment' or 'output'; use 'returns' here");
    }
  }

  private Behaviour behaviour(String id, String name, Scripts scripts) {
    if (special != null) {
      return special;
    } else if (result != null) {
      return leaf(id, result);
    } else if (script == null) {
      Description description = effects.description();
      String text = DescribedScript.of(id, description, constructor);
      return new Behaviour.Script(scripts.define(id, text), description);
    } else if (constants.isEmpty()) {
      return new Behaviour.Script(script, null);
    }
    List<String> arguments = new ArrayList<>();
    for (Constant constant : constants) {
      if (isWord(constant, "id") || isWord(constant, "name")) {
        arguments.add(Scripts.quote(isWord(constant, "id") ? id.replace("%", "") : name));
      } else {
        arguments.add(expression(constant));
      }
    }
    return new Behaviour.Script(scripts.variant(id, script, arguments), null);
  }

  private static boolean isWord(Constant constant, String word) {
    return constant instanceof Constant.Builtin builtin && builtin.id().equals(word);
  }

  private static String expression(Constant constant) {
    return switch (constant) {
      case Constant.Builtin builtin -> "$builtin(" + Scripts.quote(builtin.id()) + ")";
      case Constant.WellKnown symbol -> "$wellKnown(" + Scripts.quote(symbol.name()) + ")";
      case Constant.Str text -> Scripts.quote(text.value());
      case Constant.Num number -> Double.toString(number.value());
      case Constant.Big number -> number.value() + "n";
      case Constant.Keyword keyword -> keyword.name().toLowerCase(Locale.ROOT);
    };
  }

  private Behaviour leaf(String id, String types) {
    Conversion receiver = Conversion.NONE;
    Conversion rest = Conversion.NONE;
    List<Conversion> conversions = new ArrayList<>();
    for (String parameter : parameters) {
      if (parameter.startsWith("this:")) {
        receiver = conversion(parameter.substring("this:".length()));
      } else if (parameter.startsWith("...")) {
        rest = conversion(parameter.substring("...".length()));
      } else {
        conversions.add(conversion(parameter));
      }
    }
    return new Behaviour.Leaf(
        id, receiver, List.copyOf(conversions), rest, types, effects.ofLeaf());
  }

  private static Conversion conversion(String parameter) {
    return switch (parameter) {
      case "number", "number?" -> Conversion.NUMBER;
      case "string", "string?" -> Conversion.STRING;
      default -> Conversion.NONE;
    };
  }
}
