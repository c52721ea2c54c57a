package org.purelog.classfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;
import org.purelog.classfile.Dispatch.Targets;
import org.purelog.classfile.MethodStatement.Call;
import org.purelog.classfile.MethodStatement.Given;
import org.purelog.classfile.MethodStatement.Load;
import org.purelog.classfile.MethodStatement.Merge;
import org.purelog.classfile.MethodStatement.New;
import org.purelog.classfile.MethodStatement.Parameter;
import org.purelog.classfile.MethodStatement.Return;
import org.purelog.classfile.MethodStatement.Store;

/**
 * Narrows the class of a call's receiver, by following it back through casts, results and final
 * fields to where it is made. So a loop over an {@code ArrayList} runs that list's iterator only.
 *
 * <p>A method of the JDK is copied for the classes of the arguments that it is given, where those
 * are known. So {@code Objects.equals} of two strings runs no {@code equals} but theirs.
 */
final class Receivers {
  private final Hierarchy hierarchy;
  private final MethodBodies bodies;
  private final Dispatch dispatch;
  private final Map<Value, Set<Bound>> known = new HashMap<>();
  private final Map<DeclaredField, List<Value>> initialValues = new HashMap<>();

  private record Value(Method method, int index) {}

  Receivers(Hierarchy hierarchy, MethodBodies bodies, Dispatch dispatch) {
    this.hierarchy = hierarchy;
    this.bodies = bodies;
    this.dispatch = dispatch;
  }

  /** What a call in a method may run. */
  Targets targets(Method caller, Call call) {
    Targets targets = new Targets(call.method(), Set.of(call.method()), false);
    if (!call.receiver().isEmpty()) {
      Value receiver = new Value(caller, call.arguments().getFirst());
      String exact = exactClass(receiver);
      if (exact != null
          && hierarchy.isComplete(hierarchy.get(exact))
          && !exact.startsWith("[")
          && !hierarchy.isSubtype(exact, call.receiver())) {
        return new Targets(call.method(), Set.of(), false);
      }
      targets = dispatch.of(call.method(), within(call.receiver(), List.of(receiver)));
    }
    if (targets.methods().size() > Dispatch.FEW) {
      return targets;
    }
    Set<Method> copies = new LinkedHashSet<>();
    for (Method callee : targets.methods()) {
      copies.add(hierarchy.isProgram(callee.owner()) ? callee : copyFor(caller, call, callee));
    }
    return new Targets(call.method(), copies, targets.client());
  }

  private Method copyFor(Method caller, Call call, Method callee) {
    Map<Integer, String> context = new HashMap<>();
    for (MethodStatement statement : bodies.of(callee).statements()) {
      if (statement instanceof Parameter parameter && !isFinal(parameter.type())) {
        String exact = exactClass(new Value(caller, call.arguments().get(parameter.index())));
        if (exact != null) {
          context.put(parameter.index(), exact);
        }
      }
    }
    return new Method(callee.owner(), callee.node(), context);
  }

  private @Nullable String exactClass(Value value) {
    Set<Bound> found = classes(value);
    return found.size() == 1 && found.iterator().next().exact()
        ? found.iterator().next().type()
        : null;
  }

  /** Arrays count as final, since all have the same methods. */
  private boolean isFinal(String type) {
    return type.startsWith("[") || (hierarchy.get(type).access & Opcodes.ACC_FINAL) != 0;
  }

  /** Whether the field is final, and only ever holds an array without elements. */
  boolean holdsEmptyArray(DeclaredField field) {
    List<Value> values = field.node().desc.startsWith("[") ? initialValues(field) : List.of();
    return !values.isEmpty()
        && values.stream()
            .allMatch(
                it ->
                    bodies.of(it.method).get(it.index) instanceof New array && array.emptyArray());
  }

  /** The classes of some values, all of which have a declared type. */
  private Set<Bound> within(String declared, List<Value> values) {
    if (isFinal(declared)) {
      return Set.of(new Bound(declared, true));
    }
    Set<Bound> found = new LinkedHashSet<>();
    values.forEach(value -> found.addAll(classes(value)));
    boolean narrower = found.stream().allMatch(it -> hierarchy.isSubtype(it.type(), declared));
    return narrower && !found.isEmpty() && found.size() <= Dispatch.FEW
        ? found
        : Set.of(new Bound(declared, false));
  }

  private Set<Bound> classes(Value value) {
    if (value.index == MethodBody.NONE) {
      return Set.of();
    }
    // A value that depends on itself may be anything.
    Set<Bound> found = known.putIfAbsent(value, within(Hierarchy.OBJECT, List.of()));
    if (found == null) {
      found = follow(value.method, bodies.of(value.method).get(value.index));
      known.put(value, found);
    }
    return found;
  }

  private Set<Bound> follow(Method method, MethodStatement statement) {
    return switch (statement) {
      case New made -> Set.of(new Bound(made.type(), true));
      case Parameter parameter -> {
        String exact = method.context().get(parameter.index());
        yield exact == null ? within(parameter.type(), List.of()) : Set.of(new Bound(exact, true));
      }
      case Given given -> within(given.type(), List.of());
      case Merge merge ->
          within(merge.type(), merge.sources().stream().map(it -> new Value(method, it)).toList());
      case Load load ->
          within(nameOf(Type.getType(load.field().node().desc)), initialValues(load.field()));
      case Call call -> within(nameOf(call.method().result()), results(method, call));
      case Store store -> Set.of();
      case Return returned -> Set.of();
    };
  }

  private static String nameOf(Type type) {
    return MethodBody.isReference(type) ? type.getInternalName() : Hierarchy.OBJECT;
  }

  /** What the callees return; nothing if that is not all known. */
  private List<Value> results(Method caller, Call call) {
    Targets targets = targets(caller, call);
    if (targets.client() || targets.methods().size() > Dispatch.FEW) {
      return List.of();
    }
    List<Value> values = new ArrayList<>();
    for (Method callee : targets.methods()) {
      for (MethodStatement statement : bodies.of(callee).statements()) {
        if (statement instanceof Return returned) {
          values.add(new Value(callee, returned.value()));
        }
      }
    }
    return targets.methods().stream().allMatch(bodies::isDecoded) ? values : List.of();
  }

  /** What a final field is given by the constructors or the initialiser of its class. */
  private List<Value> initialValues(DeclaredField field) {
    return initialValues.computeIfAbsent(field, this::findInitialValues);
  }

  private List<Value> findInitialValues(DeclaredField field) {
    List<Value> values = new ArrayList<>();
    String initialiser = field.is(Opcodes.ACC_STATIC) ? "<clinit>" : "<init>";
    for (MethodNode node : field.owner().methods) {
      if (field.is(Opcodes.ACC_FINAL) && node.name.equals(initialiser)) {
        Method method = new Method(field.owner(), node);
        for (MethodStatement statement : bodies.of(method).statements()) {
          if (statement instanceof Store store
              && store.field().equals(field)
              && store.value() != MethodBody.NONE) {
            values.add(new Value(method, store.value()));
          }
        }
      }
    }
    return values;
  }
}
