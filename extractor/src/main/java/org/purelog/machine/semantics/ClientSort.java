package org.purelog.machine.semantics;

/**
 * The addresses of kind {@code Client}. Each stands for any object that a client has. They differ
 * in what the object may be if the client passes nothing but plain data and pure functions, which
 * is the question of {@code ifCallbacksPure}.
 */
public enum ClientSort {
  /** The client's own data: an argument, and all that is loaded from one. */
  DATA,
  /** An array or a collection that the program has made, and that may hold its instances. */
  CONTAINER,
  /**
   * A plain object that the program has made. It may hold instances and functions, but inherits
   * none.
   */
  RECORD,
  /** An object that the program has made, with its methods: {@code this}, or a field of that. */
  INSTANCE,
  /**
   * What was loaded under the name of a known method, and not called on the spot. It is most likely
   * data, but a call of it runs the {@link EscapedPart#DETACHED} functions. Each name has an
   * address of its own, and that of the sort stands for them all.
   */
  DETACHED,
  /** What was loaded under an unknown key: data, or any built-in method of the object. */
  KEYED,
  /**
   * What a callback gives that was handed the program's instances. It may hold them at any depth.
   */
  RESULT,
  /**
   * Any function, iterator or object of the host that the client has, the program's own too, in a
   * value that has saturated.
   */
  FUNCTION,
  /**
   * Anything at all, even a proxy of the program's, in a value that has saturated. Every use of it
   * counts as unknown code.
   */
  OPAQUE,
  /** What {@code slice} gives: a copy, or of a Buffer a view of the same bytes. */
  SLICE,
  /** An argument that unknown code passes. What is stored in it goes to unknown code. */
  RELAYED
}
