package org.purelog.machine.value;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.models.BuiltinObject;

/** An object or a scope; on an abstract machine, all that share one allocation. */
public class Address {
  /** The kind of a scope. */
  public static final String SCOPE = "Scope";

  /** The kind of the address for all objects that a library's client has. */
  public static final String CLIENT = "Client";

  /** The kind of the address for all objects that unknown code has. */
  public static final String FOREIGN = "Foreign";

  /** The kind of an address for any method of one built-in prototype. */
  public static final String MEMBERS = "Members";

  private static final int CALLABLE = 1;
  private static final int OUTSIDE = 2;
  private static final int PROXY = 4;
  private static final int TYPED_ARRAY = 8;
  private static final int ARRAY = 16;
  private static final int PRIVATE = 32;

  private static final int GROUP = 64;
  private static final int VARIABLES = 128;
  private static final int COROUTINE = 256;

  private final int id;
  private final String kind;
  private final @Nullable Code code;
  private final @Nullable BuiltinObject builtin;
  private final boolean singleton;
  private final int traits;
  private final Value value;
  private @Nullable Value withPrimitives;

  /**
   * Makes an address.
   *
   * @param id orders the addresses of a run
   * @param code what it runs, if it is a closure
   * @param builtin its model, if it is a built-in or stands for the members of one
   * @param singleton whether it stands for at most one object in any run
   */
  public Address(
      int id,
      String kind,
      @Nullable Code code,
      @Nullable BuiltinObject builtin,
      boolean singleton) {
    this(id, kind, code, builtin, singleton, 0);
  }

  /** Makes the address of a {@linkplain #isGroup group}. */
  protected Address(int id, String kind, @Nullable Code code) {
    this(id, kind, code, null, false, GROUP);
  }

  @SuppressWarnings("this-escape")
  private Address(
      int id,
      String kind,
      @Nullable Code code,
      @Nullable BuiltinObject builtin,
      boolean singleton,
      int traits) {
    this.id = id;
    this.kind = kind;
    this.code = code;
    this.builtin = builtin;
    this.singleton = singleton;
    boolean function = code != null || (builtin != null && builtin.behaviour() != null);
    this.traits = traits | traitsOf(kind) | (function ? CALLABLE : 0);
    this.value = Value.only(this);
  }

  private static int traitsOf(String kind) {
    return switch (kind) {
      case CLIENT, FOREIGN -> OUTSIDE;
      case MEMBERS -> CALLABLE | PRIVATE;
      case "Proxy" -> PROXY;
      case "CallableProxy" -> PROXY | CALLABLE;
      case "TypedArray" -> TYPED_ARRAY;
      case "Array" -> ARRAY;
      case "List" -> ARRAY | PRIVATE;
      case SCOPE -> VARIABLES;
      case "Coroutine" -> COROUTINE;
      default -> 0;
    };
  }

  public final int id() {
    return id;
  }

  public final String kind() {
    return kind;
  }

  public final @Nullable Code code() {
    return code;
  }

  public final @Nullable BuiltinObject builtin() {
    return builtin;
  }

  public final boolean isSingleton() {
    return singleton;
  }

  /** The value that holds just this address. */
  public final Value value() {
    return value;
  }

  /** The value that holds this address and every primitive, as outside code may supply it. */
  public final Value withPrimitives() {
    Value known = withPrimitives == null ? Value.PRIMITIVE.join(value) : withPrimitives;
    withPrimitives = known;
    return known;
  }

  /** Whether it is certainly a function. An outside object may be one. */
  public final boolean isCallable() {
    return (traits & CALLABLE) != 0;
  }

  public final boolean isOutside() {
    return (traits & OUTSIDE) != 0;
  }

  public final boolean isScope() {
    return (traits & VARIABLES) != 0;
  }

  public final boolean isCoroutine() {
    return (traits & COROUTINE) != 0;
  }

  /** Whether it is a closure of code that a user wrote. */
  public final boolean isUsersFunction() {
    Code runs = code();
    return runs != null && runs.header().author() == Code.Author.USER;
  }

  /** Whether it is a generator or a built-in iterator, which iterating uses up. */
  public final boolean isIterator() {
    return kind().endsWith("Generator") || kind().endsWith("Iterator");
  }

  public final boolean isProxy() {
    return (traits & PROXY) != 0;
  }

  public final boolean isTypedArray() {
    return (traits & TYPED_ARRAY) != 0;
  }

  /**
   * Whether it stands for the objects of other addresses, its members, in a value that has
   * saturated. They all have its kind and its code, and none is a built-in.
   */
  public final boolean isGroup() {
    return (traits & GROUP) != 0;
  }

  /**
   * Whether one object may have both addresses. A group may gain members later, so the answer does
   * not depend on those that it has.
   */
  final boolean mayAlias(Address other) {
    return this == other
        || ((isGroup() || other.isGroup())
            && code == other.code
            && builtin == other.builtin
            && kind.equals(other.kind));
  }

  /** Whether its length follows its elements. */
  public final boolean isArray() {
    return (traits & ARRAY) != 0;
  }

  /** Whether it stands for the methods of a built-in prototype. */
  public final boolean isMembers() {
    return (traits & (CALLABLE | PRIVATE)) == (CALLABLE | PRIVATE);
  }

  /** Whether it is the machine's or a model's own, so that its use is no effect. */
  public final boolean isPrivate() {
    return (traits & PRIVATE) != 0;
  }

  @Override
  public final int hashCode() {
    return id;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public String toString() {
    return (builtin != null ? builtin.id() : code != null ? code.toString() : kind) + "#" + id;
  }
}
