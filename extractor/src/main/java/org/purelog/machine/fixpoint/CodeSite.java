package org.purelog.machine.fixpoint;

import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Context;

/** An instruction of some code, in any context. */
record CodeSite(Body body, int label) {
  /** The instruction itself, or if it is in a model, the call in the program that led there. */
  static CodeSite inProgram(Context context, int label) {
    Context host = context;
    int at = label;
    for (Context above = host.parent; host.body.isModel() && above != null; above = host.parent) {
      at = host.parentLabel;
      host = above;
    }
    return new CodeSite(host.body, at);
  }
}
