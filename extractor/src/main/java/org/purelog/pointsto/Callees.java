package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.List;
import org.purelog.pointsto.CallSite.Target;

/** What the functions that a call has been found to reach mean for its summary. */
final class Callees {
  private final Parts parts;
  private final PointerGraph graph;
  private final GivenUp saturation;

  Callees(Parts parts) {
    this.parts = parts;
    graph = parts.heap.graph;
    saturation = parts.saturation;
  }

  /** Whether plain data would not lead a call to the function. */
  boolean isGuarded(CallSite site, Target target) {
    return target.subroutine != null
        && (target.doubtful || (!site.isMethodCall() && isUnnamed(target.function)));
  }

  /** Whether a target may give an object of any age, which no summary describes. */
  boolean givesAnything(CallSite site, Target target) {
    boolean outside = site.receiver.hasOutside;
    if (outside && site.hasBuiltinName) {
      return false;
    } else if (hasAnyName(target.function)) {
      return site.newTarget == null && !hasKnownTarget(site);
    } else if (target.function.owner instanceof Client) {
      // A client does not replace the methods of the program's objects.
      return site.newTarget == null && !(site.isMethodCall() && !outside && hasKnownTarget(site));
    }
    return isGuarded(site, target) || target.function.owner != null;
  }

  /** Whether a call passes an object of unknown code to a parameter that does not show it. */
  boolean hidesUnknown(CallSite site, Subroutine callee) {
    return Expansions.argumentsFrom(site, 0).stream().anyMatch(argument -> argument.hasUnknown)
        && callee.hidesUnknown();
  }

  /**
   * What runs if a callee calls an argument.
   *
   * @param given whether it comes from the caller's own arguments, and so is a callback
   */
  List<Subroutine> ofArgument(Pointer argument, boolean given) {
    List<Subroutine> functions = new ArrayList<>(0);
    for (AbstractObject object : argument.objects()) {
      if (object.owner != null) {
        functions.add(object.owner.function);
      }
      if (isUnnamed(object) && given) {
        continue;
      } else if (object.called != null && object.builtin == null) {
        functions.add(object.called.subroutine());
      } else if (object == graph.anyMethod || (isUnnamed(object) && object.methodsOf == null)) {
        functions.add(saturation.function);
      }
    }
    return functions;
  }

  /** Whether an atom stands for functions of the program's that no name leads to. */
  private boolean isUnnamed(AbstractObject function) {
    return hasAnyName(function)
        || function == graph.anyFunction
        || function == graph.unnamedMethod
        || function.methodName == parts.heap.fields.elements;
  }

  /** Whether it stands for those that a store under an unknown key may have put there. */
  private boolean hasAnyName(AbstractObject function) {
    return function == graph.anyObject || function == graph.renamedMethod;
  }

  private boolean hasKnownTarget(CallSite site) {
    return site.targets.stream()
        .anyMatch(target -> target.function.owner == null && !isUnnamed(target.function));
  }
}
