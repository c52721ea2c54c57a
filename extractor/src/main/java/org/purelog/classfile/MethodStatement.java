package org.purelog.classfile;

import java.util.List;

/**
 * A step of a method, as in JPure's intermediate language. Control flow is gone: an operand is the
 * index of the statement that defines it, or {@link MethodBody#NONE} for null and for a primitive.
 * A type is an internal name, such as {@code java/lang/String} or {@code [I}.
 */
sealed interface MethodStatement {
  /** A statement that a report may point at. Its line is 0 if the class file has none. */
  sealed interface Placed extends MethodStatement {
    int line();
  }

  /** A parameter, from 1, or the receiver, which is 0. */
  record Parameter(int index, String type) implements MethodStatement {}

  /** A new object of exactly this class, or a string literal, in which nothing can be written. */
  record New(String type, boolean emptyArray) implements MethodStatement {}

  /** An object whose origin needs no analysis, such as a caught exception. */
  record Given(String root, String type) implements MethodStatement {}

  /** One of several values, where paths join, or a single value under a cast. */
  record Merge(List<Integer> sources, String type) implements MethodStatement {}

  /** A read of a field or an element. */
  record Load(int line, int base, DeclaredField field) implements Placed {}

  /** A write of a field or an element. */
  record Store(int line, int base, DeclaredField field, int value) implements Placed {}

  /**
   * A call.
   *
   * @param receiver the static type that a virtual call dispatches on, and otherwise empty
   * @param arguments the receiver, which a static method lacks, and then the others
   */
  record Call(int line, Method method, String receiver, List<Integer> arguments)
      implements Placed {}

  /** A return of a reference. */
  record Return(int line, int value) implements Placed {}
}
