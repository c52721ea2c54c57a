package org.purelog.machine.value;

/** A join that may answer with more than the union, in order to keep values small. */
public interface Widening {
  /** The plain union. */
  Widening NONE = Value::join;

  /** A value that covers both; the first itself if it already covers the second. */
  Value join(Value held, Value arriving);
}
