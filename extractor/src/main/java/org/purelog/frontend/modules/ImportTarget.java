package org.purelog.frontend.modules;

import java.util.List;
import org.purelog.js0.Variable;

/** What an import or an export stands for, with every re-export followed. */
sealed interface ImportTarget {
  /** A variable at the top of an ES module. */
  record Local(ModuleRecord owner, Variable variable) implements ImportTarget {}

  /** The namespace object of an ES module or a wrapper. */
  record Namespace(ModuleRecord module) implements ImportTarget {}

  /** An export that only a run can find: that of the first of these wrappers to have it. */
  record Foreign(List<ModuleRecord> wrappers, String name) implements ImportTarget {}

  /** No binding: Node would refuse to link the module that asks for it. */
  enum Unlinked implements ImportTarget {
    MISSING,
    AMBIGUOUS
  }

  /** Compares without the records' own {@code equals}, whose first call is slow. */
  static boolean same(ImportTarget first, ImportTarget second) {
    if (first instanceof Local one && second instanceof Local other) {
      return one.variable() == other.variable();
    }
    return first instanceof Namespace one && second instanceof Namespace other
        ? one.module() == other.module()
        : first instanceof Foreign && first.equals(second);
  }
}
