package org.purelog.classfile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.purelog.classfile.MethodStatement.Call;
import org.purelog.classfile.MethodStatement.Store;

/**
 * How far the JDK is read. Nearly all of it can be reached from {@code String.format}. So once one
 * statement of a method in the JDK leads to a static write, output or unknown code, its other calls
 * are not followed. They count as unknown code, which can only raise a verdict.
 */
final class Horizon {
  private final Hierarchy hierarchy;
  private final MethodBodies bodies;
  private final JdkTable table;
  private final Receivers receivers;
  private final Map<Method, Integer> culprits = new HashMap<>();

  Horizon(Hierarchy hierarchy, MethodBodies bodies, JdkTable table, Receivers receivers) {
    this.hierarchy = hierarchy;
    this.bodies = bodies;
    this.table = table;
    this.receivers = receivers;
  }

  /** The index of such a statement, or {@link MethodBody#NONE} if all calls are to be followed. */
  int culprit(Method method) {
    Integer found = culprits.putIfAbsent(method, MethodBody.NONE);
    if (found == null) {
      found = hierarchy.isProgram(method.owner()) ? MethodBody.NONE : search(method);
      culprits.put(method, found);
    }
    return found;
  }

  private int search(Method method) {
    MethodBody body = bodies.of(method);
    for (int index = 0; index < body.size(); index++) {
      if (body.get(index) instanceof Store store && store.field().is(Opcodes.ACC_STATIC)) {
        return index;
      }
    }
    for (int index = 0; index < body.size(); index++) {
      if (body.get(index) instanceof Call call
          && receivers.targets(method, call).methods().stream().anyMatch(this::isHopeless)) {
        return index;
      }
    }
    return MethodBody.NONE;
  }

  private boolean isHopeless(Method method) {
    List<JdkTable.Clause> row = table.describe(method);
    return (row == null ? !method.hasCode() : row.stream().anyMatch(Horizon::isGrave))
        || culprit(method) != MethodBody.NONE;
  }

  private static boolean isGrave(JdkTable.Clause clause) {
    return clause.action().equals("output")
        || (clause.action().equals("write") && clause.root().equals(Roots.OLD));
  }
}
