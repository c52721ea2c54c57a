package org.purelog.models;

import java.util.List;

/** One of the alternatives for a value that a described function gives or passes to a callback. */
public sealed interface ValueType {
  /** Any primitive of some types, which are joined by {@code |}. */
  record Primitive(String types) implements ValueType {}

  /** An input of the call, numbered as in {@link Description}. */
  record Input(int input) implements ValueType {}

  /** A built-in, which is older than every call. */
  record Builtin(String id) implements ValueType {}

  /** A new object whose state is hidden behind the methods of a built-in prototype. */
  record Instance(String prototype) implements ValueType {}

  /** The result of a function of the models' JavaScript, which may be an old object. */
  record Modelled(String function) implements ValueType {}

  /** A value of some shape. Without a content, what it holds is primitives and new data. */
  record Shaped(Shape shape, List<ValueType> content) implements ValueType {}

  /** The shapes, which a table writes in lower case. */
  enum Shape {
    /** Any value of unknown code's. */
    ANY,
    /** New arrays and plain objects that hold primitives. */
    FRESH,
    /** A new error of any class. */
    ERROR,
    /** A new array. */
    ARRAY,
    /** A new plain object with any keys. */
    RECORD,
    /** A new promise, which may also fail. */
    PROMISE,
    /** A new iterator. */
    ITERATOR,
    /** The content, which an earlier call may have given too, so that it is old. */
    SAME
  }
}
