package org.purelog.models;

import java.util.Map;
import java.util.Set;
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
    boolean constructor,
    Set<Trait> traits) {

  /** Whether its model declares a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** On which hosts a property exists. */
  public enum Presence {
    CERTAIN,
    /** Some hosts lack it, but the concrete machine has it. */
    USUAL,
    /** Some hosts lack it, and so does the concrete machine. */
    OPTIONAL
  }

  /** A property of a built-in object. */
  public sealed interface Member {}

  /** A data property. */
  public record Data(
      Constant value, boolean writable, boolean enumerable, boolean configurable, Presence presence)
      implements Member {
    /** Whether the concrete machine lacks it, as some hosts do. */
    public boolean optional() {
      return presence == Presence.OPTIONAL;
    }
  }

  /** A primitive that differs between hosts. The concrete machine takes the sample. */
  public record Varying(String types, Constant sample) implements Member {}

  /** An accessor; a missing half is {@code undefined}. */
  public record Accessor(
      Constant getter, Constant setter, boolean enumerable, boolean configurable, Presence presence)
      implements Member {}

  /** A key that is known not to exist, on an object whose other keys may be the host's. */
  public record Absent() implements Member {}
}
