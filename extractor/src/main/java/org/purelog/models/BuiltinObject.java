package org.purelog.models;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;

/**
 * An object that exists before the program starts.
 *
 * @param kind its {@link org.purelog.js0.Intrinsic#KIND}. On an object of kind {@code Environment}
 *     every own string key reads the environment, and a write is output. On one of kind {@code
 *     Host}, as on the global object, a key without a model holds unknown code.
 * @param prototype null's keyword, or a built-in
 * @param members by key, a string or a well-known symbol, in their order
 * @param slots its internal slots, by name
 * @param behaviour what a call does, if it is a function
 */
public record BuiltinObject(
    String id,
    String kind,
    Constant prototype,
    Map<Constant, Member> members,
    Map<String, Constant> slots,
    @Nullable Behaviour behaviour,
    boolean constructor) {

  /** A property of a built-in object. */
  public sealed interface Member {}

  /** A data property; an optional one exists on some hosts only, and not on the concrete one. */
  public record Data(
      Constant value, boolean writable, boolean enumerable, boolean configurable, boolean optional)
      implements Member {}

  /** A primitive that differs between hosts. The concrete machine takes the sample. */
  public record Varying(String types, Constant sample) implements Member {}

  /** An accessor; a missing half is {@code undefined}. */
  public record Accessor(Constant getter, Constant setter, boolean enumerable, boolean configurable)
      implements Member {}

  /** A key that is known not to exist, on an object whose other keys may be the host's. */
  public record Absent() implements Member {}
}
