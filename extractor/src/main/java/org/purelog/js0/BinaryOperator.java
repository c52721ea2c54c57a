package org.purelog.js0;

/** Operators of two operands, with JavaScript's whole meaning, conversions included. */
public enum BinaryOperator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  POWER,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  SHIFT_RIGHT_UNSIGNED,
  BITWISE_AND,
  BITWISE_OR,
  BITWISE_XOR,
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL,
  EQUAL,
  NOT_EQUAL,
  STRICT_EQUAL,
  STRICT_NOT_EQUAL,
  IN,
  INSTANCEOF
}
