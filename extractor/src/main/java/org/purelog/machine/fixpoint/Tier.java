package org.purelog.machine.fixpoint;

import org.purelog.machine.Limits;

/** What the calls of a context have in common. Each tier tells fewer apart than the one before. */
enum Tier {
  /** A call that happens at most once has a context of its own. */
  ONCE(1),
  /** The closure, the receiver and the arguments. */
  VALUES(1),
  /** The closure, the code of the callbacks, and the call site. */
  SITE(1),
  /** The closure and the code of the callbacks. */
  CALLBACKS(2),
  /** The closure alone. */
  CLOSURE(Limits.CASES);

  /** A function may have this many times the usual number of contexts in the tier. */
  final int share;

  Tier(int share) {
    this.share = share;
  }
}
