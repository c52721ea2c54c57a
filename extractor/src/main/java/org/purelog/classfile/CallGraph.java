package org.purelog.classfile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.classfile.Dispatch.Targets;
import org.purelog.classfile.MethodStatement.Call;
import org.purelog.classfile.MethodStatement.Return;

/**
 * The program's methods, and those of the JDK that they may call.
 *
 * <p>A virtual call with several targets calls a <em>dispatcher</em>, a made-up method that passes
 * its arguments on to each. So its summary is the annotation that JPure gives an overridden method,
 * and all calls share it. An abstract method is its own dispatcher.
 */
final class CallGraph {
  private final MethodBodies bodies;
  private final Dispatch dispatch;
  private final Receivers receivers;
  private final Horizon horizon;
  private final List<Method> methods = new ArrayList<>();
  private final Map<Method, Integer> ids = new HashMap<>();
  private final Map<Targets, Method> dispatchers = new HashMap<>();
  private final Map<Method, Targets> dispatched = new HashMap<>();

  /**
   * A method with its statements.
   *
   * @param callees those of each call that is followed, by the index of its statement
   * @param partial whether some calls are not followed
   * @param targets what it dispatches to, if it does
   */
  record Node(
      Method method,
      MethodBody body,
      Map<Integer, Collection<Method>> callees,
      boolean partial,
      @Nullable Targets targets) {}

  CallGraph(MethodBodies bodies, Dispatch dispatch, Receivers receivers, Horizon horizon) {
    this.bodies = bodies;
    this.dispatch = dispatch;
    this.receivers = receivers;
    this.horizon = horizon;
  }

  /** A method's number. The method is part of the graph from then on. */
  int id(Method method) {
    return ids.computeIfAbsent(
        method,
        added -> {
          methods.add(added);
          return methods.size() - 1;
        });
  }

  /** How many methods have a number so far. */
  int size() {
    return methods.size();
  }

  Node node(int id) {
    Method method = methods.get(id);
    Targets targets = method.isAbstract() ? dispatch.of(method) : dispatched.get(method);
    if (targets != null) {
      return dispatcher(method, targets);
    }
    MethodBody body = bodies.of(method);
    int culprit = horizon.culprit(method);
    Map<Integer, Collection<Method>> callees = new HashMap<>();
    boolean partial = false;
    for (int index = 0; index < body.size(); index++) {
      if (body.get(index) instanceof Call call) {
        if (culprit == MethodBody.NONE || culprit == index) {
          callees.put(index, List.of(callee(receivers.targets(method, call))));
        } else {
          partial = true;
        }
      }
    }
    return new Node(method, body, callees, partial, null);
  }

  private Method callee(Targets targets) {
    if (!targets.client() && targets.methods().size() == 1) {
      return targets.methods().iterator().next();
    }
    Method declared = targets.declared();
    return dispatchers.computeIfAbsent(
        targets,
        key -> {
          Method made =
              Method.madeUp(
                  declared.owner(), Method.DISPATCHER, declared.node().name, declared.node().desc);
          dispatched.put(made, targets);
          return made;
        });
  }

  private static Node dispatcher(Method method, Targets targets) {
    MethodBody body = new MethodBody();
    int call = body.add(new Call(0, targets.declared(), "", body.parameters(method)));
    body.add(new Return(0, call));
    return new Node(method, body, Map.of(call, targets.methods()), false, targets);
  }
}
