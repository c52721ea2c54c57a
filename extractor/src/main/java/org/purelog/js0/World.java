package org.purelog.js0;

/** Whether a program is whole, or a library that unknown clients call. */
public enum World {
  /** Open if an entry exports anything. */
  AUTO,
  CLOSED,
  OPEN
}
