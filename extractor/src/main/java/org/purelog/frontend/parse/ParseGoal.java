package org.purelog.frontend.parse;

/** The grammar by which a file is read. */
public enum ParseGoal {
  /** A classic script or a CommonJS module. */
  SCRIPT,
  /** An ES module. */
  MODULE,
  /** A script if the file is valid as one, or else an ES module. */
  EITHER
}
