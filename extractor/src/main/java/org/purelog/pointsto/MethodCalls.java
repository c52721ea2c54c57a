package org.purelog.pointsto;

import java.util.List;
import org.purelog.models.Role;
import org.purelog.pointsto.CallSite.Target;
import org.purelog.pointsto.Statement.Copied;

/** Finds the functions that a method call may reach, for each of its receivers. */
final class MethodCalls {
  private final Parts parts;
  private final PointerGraph graph;
  private final Fields fields;
  private final Linker linker;

  /** Adds a function to the targets of a call. */
  interface Linker {
    Target link(CallSite site, AbstractObject function, boolean doubtful);
  }

  MethodCalls(Parts parts, Linker linker) {
    this.parts = parts;
    this.linker = linker;
    graph = parts.heap.graph;
    fields = parts.heap.fields;
  }

  /** {@code receiver[key](...)}. Each method gets only the receivers that have it. */
  void dispatch(CallSite site, Field field) {
    parts.lookups.forEachHolder(
        site.receiver,
        (receiver, holder) -> {
          graph.listen(
              parts.lookups.named(holder, field),
              found -> callMethod(site, field, receiver, holder, found, false));
          if (holder.owner != null) {
            graph.listen(
                parts.lookups.wide(holder, field),
                found -> callMethod(site, field, receiver, holder, found, true));
          }
          if (holder.owner != null && parts.builtins.hasRow(Role.VIEWED, field)) {
            // The slice of a Buffer is a view, so what writes it writes the receiver.
            site.point.add(new Copied(site.result, site.receiver));
          }
          if (holder.owner != null && field == fields.everyString) {
            site.writeReceiver(fields);
          }
        });
  }

  private void callMethod(
      CallSite site,
      Field field,
      Atom receiver,
      AbstractObject holder,
      Atom found,
      boolean unnamed) {
    if (found instanceof AbstractObject method) {
      // The narrower search finds these too, and has them expanded.
      if (!unnamed || !parts.builtins.builtinMethods(field).contains(method)) {
        Target target = target(site, method, isDoubtful(site, field, holder, method) || unnamed);
        if (target.receiver != null && !target.hasAllReceivers) {
          graph.add(target.receiver, receiver);
        }
      }
    } else if (found instanceof Accessor getter) {
      callResults(site, getter);
    }
  }

  private void callResults(CallSite site, Accessor getter) {
    if (!site.getters.contains(getter)) {
      site.getters.add(getter);
      parts.properties.forEachCallee(
          getter.entry().result(),
          method -> {
            boolean tampered =
                getter == parts.unknown.accessor
                    && site.targets.stream().allMatch(it -> it.function != method || it.tampered);
            Target target = target(site, method, !getter.usesReceiver || site.receiver.hasOutside);
            target.tampered = tampered;
            target.takeReceivers(graph, site);
          });
    }
  }

  /** Under the name of a built-in method, plain data has only the built-in ones. */
  private boolean isDoubtful(
      CallSite site, Field field, AbstractObject holder, AbstractObject method) {
    List<AbstractObject> builtinMethods = parts.builtins.builtinMethods(field);
    site.hasBuiltinName |= !builtinMethods.isEmpty();
    return holder.owner != null
        && (method.isStandIn()
            || field.role != Field.Role.PROPERTY
            || field == fields.elements
            || (!builtinMethods.isEmpty() && !builtinMethods.contains(method)));
  }

  private Target target(CallSite site, AbstractObject function, boolean doubtful) {
    for (Target target : site.targets) {
      if (target.function == function) {
        target.doubtful &= doubtful;
        target.tampered = false;
        return target;
      }
    }
    return linker.link(site, function, doubtful);
  }
}
