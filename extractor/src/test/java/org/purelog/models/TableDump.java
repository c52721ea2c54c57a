package org.purelog.models;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.purelog.js0.Constant;
import org.purelog.models.BuiltinObject.Member;

/** Writes the tables as a JavaScript expression, for the scripts that compare them with a host. */
final class TableDump {
  private TableDump() {}

  /** An object with an entry for each id. */
  static String of(ModelTable models) {
    return models.ids().stream()
        .map(id -> Scripts.quote(id) + ": " + object(models, id))
        .collect(joining(",\n", "{", "}"));
  }

  private static String object(ModelTable models, String id) {
    BuiltinObject object = requireNonNull(models.object(id), id);
    Description description =
        object.behaviour() instanceof Behaviour.Script script ? script.description() : null;
    return "{kind: %s, traits: %s, prototype: %s, callable: %b, constructs: %b, row: %s, members: %s}"
        .formatted(
            Scripts.quote(object.kind()),
            strings(object.traits().stream().map(Trait::name)),
            constant(object.prototype()),
            object.behaviour() != null,
            object.constructor(),
            description == null ? "null" : row(description),
            members(models.rows(id)));
  }

  private static String row(Description row) {
    return "{output: %b, uses: %s, results: %s}"
        .formatted(row.output(), strings(row.uses().stream()), types(row.results()));
  }

  private static String types(List<ValueType> types) {
    return strings(types.stream().flatMap(TableDump::type));
  }

  /** The names of primitives, the ids of built-ins, and the outermost shapes. */
  private static Stream<String> type(ValueType type) {
    return switch (type) {
      case ValueType.Primitive(String types) -> Stream.of(types.split("\\|"));
      case ValueType.Builtin(String id) -> Stream.of(id);
      case ValueType.Shaped shaped when shaped.shape() == ValueType.Shape.SAME ->
          shaped.content().stream().flatMap(TableDump::type);
      case ValueType.Shaped shaped -> Stream.of(shaped.shape().name().toLowerCase(Locale.ROOT));
      default -> Stream.of("any");
    };
  }

  private static String members(Map<Constant, Member> members) {
    return members.entrySet().stream()
        .map(entry -> "[" + key(entry.getKey()) + ", " + member(entry.getValue()) + "]")
        .collect(joining(", ", "new Map([", "])"));
  }

  private static String key(Constant key) {
    return key instanceof Constant.WellKnown symbol
        ? Scripts.quote("@@" + symbol.name())
        : constant(key);
  }

  private static String member(Member member) {
    return switch (member) {
      case BuiltinObject.Absent absent -> "{is: 'absent'}";
      case BuiltinObject.Varying varying ->
          "{is: 'varying', types: " + strings(Stream.of(varying.types().split("\\|"))) + "}";
      case BuiltinObject.Data data ->
          "{is: 'data', value: %s, presence: '%s'}"
              .formatted(constant(data.value()), data.presence());
      case BuiltinObject.Accessor accessor ->
          "{is: 'accessor', get: %s, set: %s, presence: '%s'}"
              .formatted(
                  constant(accessor.getter()), constant(accessor.setter()), accessor.presence());
    };
  }

  private static String constant(Constant constant) {
    return switch (constant) {
      case Constant.Builtin builtin -> "{id: " + Scripts.quote(builtin.id()) + "}";
      case Constant.WellKnown symbol -> "Symbol." + symbol.name();
      case Constant.Str text -> Scripts.quote(text.value());
      case Constant.Num number -> Double.toString(number.value());
      case Constant.Big number -> number.value() + "n";
      case Constant.Keyword keyword -> keyword.name().toLowerCase(Locale.ROOT);
    };
  }

  private static String strings(Stream<String> texts) {
    return texts.map(Scripts::quote).collect(joining(", ", "[", "]"));
  }
}
