package org.purelog.models;

/**
 * Functions of the models' JavaScript that finish an instruction when it leaves its fast path. The
 * hook's result is the instruction's. Keys are primitives unless said otherwise.
 */
public enum Hook {
  /** {@code (object, hint)}: ToPrimitive, with hint "string", "number" or "default". */
  TO_PRIMITIVE("toPrimitive"),
  /** {@code (operator, object)}: a unary operator, by its enum name, on an object. */
  UNARY("unaryOnObject"),
  /**
   * {@code (operator, left, right)}: a converting binary operator, where an operand is an object.
   */
  BINARY("binaryOnObjects"),
  /** {@code (value, type)}: all of {@code instanceof}. */
  INSTANCE_OF("instanceOf"),
  /** {@code (value)}: ToObject. */
  TO_OBJECT("toObject"),
  /** {@code (newTarget)}: the object for {@code this}, if {@code prototype} is no plain data. */
  CREATE_THIS("createThis"),
  /** {@code (base, key, receiver)}: a get whose key is an object; the base may be primitive. */
  GET_BY_OBJECT("getByObject"),
  /** {@code (base, key, value, receiver, strict)}: a set whose key is an object. */
  SET_BY_OBJECT("setByObject"),
  /** {@code (base, key, strict)}: a delete whose key is an object. */
  DELETE_BY_OBJECT("deleteByObject"),
  /** {@code (object, key)}: {@code in}, where the key is an object. */
  HAS_BY_OBJECT("hasByObject"),
  /** {@code (exotic, key, receiver)}: [[Get]] of a proxy, or of a typed array's numeric key. */
  EXOTIC_GET("exoticGet"),
  /**
   * {@code (exotic, key, value, receiver, strict)}: likewise [[Set]]. It gives a boolean, or throws
   * in place of false if {@code strict}.
   */
  EXOTIC_SET("exoticSet"),
  /** {@code (exotic, key)}: likewise [[HasProperty]]. */
  EXOTIC_HAS("exoticHas"),
  /** {@code (exotic, key, strict)}: likewise [[Delete]]. */
  EXOTIC_DELETE("exoticDelete"),
  /**
   * {@code (receiver, key, value, strict)}: the end of an ordinary [[Set]] that met no setter, if
   * the receiver is not the object where the search began.
   */
  SET_ON_RECEIVER("setOnReceiver"),
  /** {@code (array, value, strict)}: assigns something other than a number to a length. */
  SET_LENGTH("setArrayLength"),
  /** {@code (callee, receiver, list)}: applies to a list whose reading may run code or inherit. */
  APPLY_TO_ARRAY_LIKE("applyToArrayLike"),
  /** {@code (callee, list, newTarget)}: likewise constructs. */
  CONSTRUCT_FROM_ARRAY_LIKE("constructFromArrayLike"),
  /** Called with the proxy as {@code this} and {@code (receiver, ...arguments)}: [[Call]]. */
  PROXY_CALL("proxyCall"),
  /** Called with the proxy as {@code this} and {@code (newTarget, ...arguments)}: [[Construct]]. */
  PROXY_CONSTRUCT("proxyConstruct"),
  /**
   * Called with the leaf as {@code this} and {@code (conversions, receiver, ...arguments)}. The
   * string has a letter for the receiver and each parameter, and a last for the rest: {@code n}
   * (number), {@code s} (string) or {@code -} (none).
   */
  CONVERT_AND_CALL("convertAndCall"),
  /**
   * {@code (object, outside)}: does to an object with internal slots all that outside code could do
   * through built-in methods. Storing a value on {@code outside} hands it out, and {@code outside}
   * stands for any value coming in. The machine itself sees to properties and to calls.
   */
  USE_FROM_OUTSIDE("useFromOutside"),
  /** {@code (job)}: queues a function. The machine never calls it, but the export looks for it. */
  QUEUE_JOB("enqueueJob"),
  /** {@code ()}: throws what a function of the host may throw. */
  FAIL_IN_HOST("hostFail"),
  /** {@code (callees, receiver, ...arguments)}: makes a call that has very many callees. */
  CALL_ANY("callAny"),
  /** {@code (callees, newTarget, ...arguments)}: likewise constructs. */
  CONSTRUCT_ANY("constructAny"),
  /** Called on a client's object with {@code (name, ...arguments)}: calls its method. */
  CALL_BY_NAME("callByName"),
  /** Stands for any built-in method that changes its receiver. */
  WRITE_RECEIVER("writeReceiver"),
  /**
   * Called on an outside object that may be one of the program's: runs the program's conversions.
   * This and the following find what they run in the object's slot of their own name.
   */
  RUN_CONVERSIONS("runConversions"),
  /** Likewise iterates with the program's iterator methods. */
  RUN_ITERATORS("runIterators"),
  /** Likewise advances the generators and iterators that the program has handed out. */
  USE_UP_ITERATORS("useUpIterators"),
  /** Likewise runs all of the program's getters. */
  RUN_GETTERS("runGetters"),
  /** Likewise runs those that a copy of the object would. */
  RUN_ENUMERABLE_GETTERS("runEnumerableGetters"),
  /** Likewise runs those whose key is not known. */
  RUN_UNNAMED_GETTERS("runUnnamedGetters"),
  /** Likewise constructs the species of the program's classes. */
  RUN_SPECIES("runSpecies"),
  /** Called on a detached value with {@code (receiver, ...arguments)}: calls what it may be. */
  CALL_DETACHED("callDetached"),
  /** Likewise the built-in methods that were. */
  CALL_DETACHED_BUILTINS("callDetachedBuiltins"),
  /** Likewise reads the program's proxies. */
  RUN_TRAPS("runTraps");

  private final String function;

  Hook(String function) {
    this.function = function;
  }

  /** The function's name in the models' JavaScript. */
  public String function() {
    return function;
  }
}
