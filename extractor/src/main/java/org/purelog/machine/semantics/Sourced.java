package org.purelog.machine.semantics;

import org.purelog.machine.value.Value;

/** A value, with the {@link Source} that it came from. */
public record Sourced(Value value, int source) {
  public static final Sourced NONE = plain(Value.NONE);
  public static final Sourced UNDEFINED = plain(Value.UNDEFINED);

  /** A primitive, or an object that has just been made. */
  public static Sourced plain(Value value) {
    return new Sourced(value, Source.NEW);
  }

  /** A part of the value, from the same source. */
  public Sourced part(Value part) {
    return part == value ? this : new Sourced(part, source);
  }
}
