package org.purelog.frontend.lower;

/** A place in code under construction, which may be jumped to before it is bound. */
public final class Label {
  static final int UNBOUND = -1;

  int index = UNBOUND;
}
