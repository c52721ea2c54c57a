package org.purelog.pointsto;

import it.unimi.dsi.fastutil.objects.ObjectArraySet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.purelog.pointsto.Statement.Touched;
import org.purelog.pointsto.Statement.Use;

/**
 * Finds the go-betweens that have nothing for a summary to list, such as the conversion of a plain
 * object that nothing changes. Nearly every operator may call one, so leaving them out is worth it.
 */
final class Activity {
  private final Mutations mutations;
  private final BitSet examined = new BitSet();
  private final BitSet idle = new BitSet();

  Activity(Mutations mutations) {
    this.mutations = mutations;
  }

  /** The subroutines that a statement calls. */
  static List<Subroutine> callees(Statement statement) {
    List<Subroutine> callees = new ArrayList<>();
    if (statement instanceof Statement.Hooked access) {
      Set<Accessor> seen = new ObjectArraySet<>();
      access.accessors().forEach(accessor -> accessor.addCallees(seen, callees));
    } else if (statement instanceof CallSite site) {
      for (CallSite.Target target : site.targets) {
        if (target.subroutine != null) {
          callees.add(target.subroutine);
        }
      }
    } else if (statement instanceof Statement.Converted conversion) {
      for (AbstractObject object : conversion.value().objects()) {
        if (object.conversion != null) {
          callees.add(object.conversion);
        }
      }
    }
    return callees;
  }

  /** Whether a call may do more than give a result. One in a cycle is taken to. */
  boolean acts(Subroutine subroutine) {
    if (subroutine.code == null && !examined.get(subroutine.id)) {
      examined.set(subroutine.id);
      idle.set(
          subroutine.id,
          !subroutine.queues && subroutine.statements.stream().noneMatch(this::acts));
    }
    return !idle.get(subroutine.id);
  }

  private boolean acts(Statement statement) {
    return switch (statement) {
      case Touched it ->
          ((it.use() == Use.WRITE || it.use() == Use.COMPLETE) && it.base().hasObjects)
              || it.base().hasUnknown
              || mutations.changesOwn(it)
              || mutations.changesInherited(it);
      case Statement.Event it -> true;
      case Statement.VariableLoad it -> it.cell().assigned;
      case Statement.VariableStore it -> true;
      case Statement.Stored it -> it.from().hasObjects;
      default -> callees(statement).stream().anyMatch(this::acts);
    };
  }
}
