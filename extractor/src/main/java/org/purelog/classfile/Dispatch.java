package org.purelog.classfile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.purelog.js0.World;

/** Class hierarchy analysis: what a virtual call may run. */
final class Dispatch {
  /** A type of the JDK with more subtypes than this is not worth reading them all. */
  private static final int MOST_JDK_SUBTYPES = 48;

  /** Past this many callees or classes, it does not pay to tell them apart. */
  static final int FEW = 8;

  private final Hierarchy hierarchy;
  private final JdkTable table;
  private final World world;
  private final Map<List<Object>, Targets> known = new HashMap<>();

  /**
   * What a call of the declared method may run.
   *
   * @param client whether a class that was not read may have its own version of the method
   */
  record Targets(Method declared, Set<Method> methods, boolean client) {
    /** Sets of thousands of methods are compared at each call, and are nearly always the same. */
    @Override
    public int hashCode() {
      return 31 * declared.hashCode()
          + (methods.size() > FEW ? methods.size() : methods.hashCode());
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Targets that
          && declared.equals(that.declared)
          && client == that.client
          && methods.equals(that.methods);
    }
  }

  Dispatch(Hierarchy hierarchy, JdkTable table, World world) {
    this.hierarchy = hierarchy;
    this.table = table;
    this.world = world;
  }

  /** The targets of a call of a method on an object within any of the bounds. */
  Targets of(Method method, Set<Bound> receivers) {
    return known.computeIfAbsent(List.of(method, receivers), key -> find(method, receivers));
  }

  /** The method itself, unless it is abstract, and all that override it. */
  Targets of(Method method) {
    return of(method, Set.of(new Bound(method.owner().name, false)));
  }

  private Targets find(Method method, Set<Bound> receivers) {
    Set<Method> methods = new LinkedHashSet<>();
    boolean client = false;
    for (Bound bound : receivers) {
      ClassNode type = hierarchy.get(bound.type());
      boolean exact = bound.exact() || bound.type().startsWith("[");
      List<ClassNode> classes =
          new ArrayList<>(exact ? List.of(type) : hierarchy.programSubtypes(type));
      Method unread = exact ? null : addJdkSubtypes(type, method, classes);
      if (unread != null) {
        methods.add(unread);
      }
      for (ClassNode each : classes) {
        for (Method target : hierarchy.select(each, method)) {
          // An interface leaves the methods of `Object` to its classes.
          boolean left =
              target.isAbstract()
                  || (Hierarchy.isInterface(each)
                      && target.isOverridable()
                      && target.owner().name.equals(Hierarchy.OBJECT));
          client |= !exact && clientMayOverride(each, target, left);
          if (!left) {
            methods.add(target);
          }
        }
      }
    }
    return new Targets(method, methods, client || methods.isEmpty());
  }

  /**
   * Adds the JDK's classes of a type. If a contract stands for them, or they are too many, this
   * gives a stub for their versions of the method instead.
   */
  private @Nullable Method addJdkSubtypes(ClassNode type, Method method, List<ClassNode> classes) {
    if (hierarchy.isProgram(type)) {
      return null;
    }
    Method stub =
        hierarchy.supertypes(type).stream()
            .map(owner -> unread(owner, method))
            .filter(it -> table.describe(it) != null)
            .findFirst()
            .orElse(unread(type, method));
    if (table.describe(stub) != null && (stub.owner() == type || Hierarchy.isInterface(type))) {
      return stub;
    }
    Collection<ClassNode> found = hierarchy.jdkSubtypes(type, MOST_JDK_SUBTYPES);
    // The classes of the JDK's own lambdas are in no class file.
    if (found == null || found.stream().anyMatch(this::isFunctional)) {
      return stub;
    }
    classes.addAll(found);
    return null;
  }

  private Method unread(ClassNode owner, Method method) {
    return hierarchy.stub(owner, Method.UNREAD, method.node().name, method.node().desc);
  }

  private boolean isFunctional(ClassNode type) {
    Set<String> abstracts = new LinkedHashSet<>();
    for (ClassNode parent :
        Hierarchy.isInterface(type) ? hierarchy.supertypes(type) : Set.<ClassNode>of()) {
      for (MethodNode node : parent.methods) {
        if (hierarchy.method(type.name, node.name, node.desc).isAbstract()
            && hierarchy.declared(hierarchy.get(Hierarchy.OBJECT), node.name, node.desc) == null) {
          abstracts.add(node.name);
        }
      }
    }
    return abstracts.size() == 1 && type.permittedSubclasses == null;
  }

  /**
   * By default a client implements only what is abstract. In an open world it overrides all that it
   * can, and in a closed one there is no client.
   */
  private boolean clientMayOverride(ClassNode type, Method method, boolean isAbstract) {
    int closed = Opcodes.ACC_FINAL | Opcodes.ACC_ENUM;
    return (world == World.OPEN || (world == World.AUTO && isAbstract))
        && (type.access & (Opcodes.ACC_PUBLIC | closed)) == Opcodes.ACC_PUBLIC
        && type.permittedSubclasses == null
        && method.isOverridable()
        && method.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
        && !Jdk.conceals(type.name);
  }
}
