package org.purelog.api;

/** The class of a function, from the lowest. No real run shows a higher one than is reported. */
public enum Purity {
  /** No execution calls it. */
  UNREACHED,
  /** It may allocate, change what is fresh for it, and throw. */
  PURE,
  /** It may also read state that changes between its calls, or the environment. */
  OBSERVER,
  /** It may write what existed before the call, do output, or run unknown code. */
  PROCEDURE
}
