package org.purelog.machine.graph;

import org.purelog.machine.value.Property;

/** What one key of an abstract object holds, and who has read it. */
final class Cell extends Readers {
  /** What it may hold now. */
  Property current;

  /** The part of that which a write that may yet recur has put there. */
  Property lasting = Property.NOTHING;

  /** All that it has ever held. */
  Property ever;

  /** Whether the program has given it anything. */
  boolean written;

  boolean initialised;
  boolean listed;

  Cell(Property start) {
    current = start;
    ever = start;
  }
}
