package org.purelog.frontend.types;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.purelog.js0.DeclaredShape;
import org.purelog.js0.DeclaredType;

/** The types of TypeScript's standard library that say something of a value. */
final class StandardTypes {
  private static final DeclaredType NUMBER = DeclaredType.of("number");
  private static final DeclaredType STRING = DeclaredType.of("string");
  private static final Pattern TYPED_ARRAY =
      Pattern.compile(
          "(?:(?:Int|Uint)(?:8|16|32)|Uint8Clamped|Float(?:32|64)|Big(?:Int|Uint)64)Array");
  private static final Pattern ITERABLE =
      Pattern.compile("(?:Async)?(?:Iterable|Iterator|IterableIterator|IteratorObject|Generator)");

  private StandardTypes() {}

  /** What a global name means. Any other than these says nothing. */
  static DeclaredType of(String name, List<DeclaredType> arguments, TypeEvaluator evaluator) {
    DeclaredType first = arguments.isEmpty() ? DeclaredType.ANY : arguments.getFirst();
    DeclaredType second = arguments.size() < 2 ? DeclaredType.ANY : arguments.get(1);
    String plain = name.replaceFirst("^Readonly(?=Array$|Map$|Set$)", "");
    return switch (plain) {
      case "Array" -> array(evaluator, first);
      case "ArrayLike" ->
          make(evaluator, DeclaredShape.Kind.RECORD, plain, Map.of("length", NUMBER), first);
      case "Map", "WeakMap" -> collection(evaluator, plain, first, second, DeclaredType.ANY);
      case "Set", "WeakSet" -> collection(evaluator, plain, first, first, first);
      case "Date", "Promise" -> instance(evaluator, plain, Map.of());
      case "RegExp" ->
          instance(
              evaluator, plain, Map.of("source", STRING, "flags", STRING, "lastIndex", NUMBER));
      case "ArrayBuffer", "DataView" -> instance(evaluator, plain, Map.of("byteLength", NUMBER));
      case "PropertyKey" -> DeclaredType.of("string", "number", "symbol");
      case "Uppercase", "Lowercase", "Capitalize", "Uncapitalize" -> STRING;
      default -> byPattern(evaluator, plain, first);
    };
  }

  /** Whether {@code Readonly<T>} has the shape of T. It does not if T is a class. */
  static boolean survivesMapping(DeclaredShape shape) {
    return shape.kind() == DeclaredShape.Kind.RECORD
        || (shape.kind() == DeclaredShape.Kind.STANDARD && shape.name().endsWith("Array"));
  }

  private static DeclaredType byPattern(TypeEvaluator evaluator, String name, DeclaredType first) {
    if (TYPED_ARRAY.matcher(name).matches()) {
      Map<String, DeclaredType> sizes =
          Map.of("length", NUMBER, "byteLength", NUMBER, "byteOffset", NUMBER);
      DeclaredType element = name.startsWith("Big") ? DeclaredType.of("bigint") : NUMBER;
      return make(evaluator, DeclaredShape.Kind.STANDARD, name, sizes, element);
    }
    return ITERABLE.matcher(name).matches()
        ? make(evaluator, DeclaredShape.Kind.ITERABLE, name, Map.of(), DeclaredType.ANY)
        : DeclaredType.ANY;
  }

  private static DeclaredType array(TypeEvaluator evaluator, DeclaredType element) {
    return make(evaluator, DeclaredShape.Kind.STANDARD, "Array", Map.of("length", NUMBER), element);
  }

  /** The models keep the entries of a collection in two lists. */
  private static DeclaredType collection(
      TypeEvaluator evaluator,
      String name,
      DeclaredType keys,
      DeclaredType values,
      DeclaredType yielded) {
    Map<String, DeclaredType> fields =
        Map.of(
            "size",
            NUMBER,
            "[[keys]]",
            array(evaluator, keys),
            "[[values]]",
            array(evaluator, values));
    return make(evaluator, DeclaredShape.Kind.STANDARD, name, fields, yielded);
  }

  private static DeclaredType instance(
      TypeEvaluator evaluator, String name, Map<String, DeclaredType> fields) {
    return make(evaluator, DeclaredShape.Kind.STANDARD, name, fields, DeclaredType.ANY);
  }

  private static DeclaredType make(
      TypeEvaluator evaluator,
      DeclaredShape.Kind kind,
      String name,
      Map<String, DeclaredType> fields,
      DeclaredType elements) {
    DeclaredShape.Members members =
        new DeclaredShape.Members(
            new TreeMap<>(fields), Set.of(), Set.of(), elements, DeclaredType.ANY);
    return evaluator.shape(kind, name, members, () -> members);
  }
}
