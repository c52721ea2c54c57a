package org.purelog.machine.concrete;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.source.Position;

/** An instruction in the analysed files, with what the trace already holds of its effects. */
final class Site {
  /** The effects of one kind at a site. */
  static final class Coverage {
    /** The functions under which one on an older resource has been kept. */
    final BitSet functions = new BitSet();

    /** When the last one happened, and when its resource was born. */
    long time;

    long born;
  }

  final Code code;
  final int label;

  /** By the kind's ordinal; null until the site has such an effect. */
  final @Nullable Coverage[] coverage = new Coverage[Effect.KINDS];

  Site(Code code, int label) {
    this.code = code;
    this.label = label;
  }

  Position position() {
    return code.lines().get(label).position();
  }
}
