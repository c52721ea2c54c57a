package org.purelog.frontend.lower;

/** A variable or property whose parts have been evaluated. Each method emits its operation. */
interface Place {
  int read();

  void write(int value);

  int delete();

  /** The {@code this} of a call of its value. */
  int receiver();
}
