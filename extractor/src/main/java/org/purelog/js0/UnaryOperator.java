package org.purelog.js0;

/** Operators of one operand. All but the first two convert an object, which may run its code. */
public enum UnaryOperator {
  NOT,
  TYPEOF,
  NEGATE,
  BITWISE_NOT,
  /** Unary plus. */
  TO_NUMBER,
  /** To a number or a BigInt. */
  TO_NUMERIC,
  INCREMENT,
  DECREMENT,
  /** As in a template literal. */
  TO_STRING,
  /** To a primitive that names the same property: objects are converted, primitives are kept. */
  TO_KEY
}
