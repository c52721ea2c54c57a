package org.purelog.classfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.purelog.classfile.MethodStatement.Call;
import org.purelog.classfile.MethodStatement.Given;
import org.purelog.classfile.MethodStatement.Load;
import org.purelog.classfile.MethodStatement.New;
import org.purelog.classfile.MethodStatement.Store;

/** Adds statements to a body, together with those that the JVM implies. */
final class StatementEmitter {
  private static final String TO_STRING = "()Ljava/lang/String;";
  private static final String OF_OBJECT = "(Ljava/lang/Object;)";

  /**
   * What compilers call to turn an object into text. Its {@code toString} is called in the caller
   * instead, where the object's type is known.
   */
  private static final Set<String> CONVERSIONS =
      Set.of(
          "java/lang/String.valueOf",
          "java/lang/StringBuilder.append",
          "java/lang/StringBuffer.append",
          "java/lang/AssertionError.<init>");

  final MethodBody body = new MethodBody();
  final Hierarchy hierarchy;
  int line;

  /** The method whose code this is, or in which its lambda stands. */
  final Method within;

  StatementEmitter(Hierarchy hierarchy, Method within) {
    this.hierarchy = hierarchy;
    this.within = within;
  }

  int allocate(String type) {
    initialise(type);
    return body.add(new New(type, false));
  }

  int load(int base, DeclaredField field) {
    return body.add(new Load(line, base, field));
  }

  /** Emits a store, and gives its result, which is none. */
  int store(int base, DeclaredField field, int value) {
    body.add(new Store(line, base, field, value));
    return MethodBody.NONE;
  }

  /** The object that holds a static field. For the class's own initialiser it is a new one. */
  int statics(DeclaredField field) {
    initialise(field.owner().name);
    boolean own = within.owner() == field.owner() && within.node().name.equals("<clinit>");
    return body.add(new Given(own ? Roots.FRESH : Roots.STATIC, Hierarchy.OBJECT));
  }

  /** A call by one of the four invoke instructions. The arguments start with the receiver. */
  int call(int opcode, String owner, String name, String descriptor, List<Integer> arguments) {
    if (owner.startsWith("[") && name.equals("clone")) {
      int copy = allocate(owner);
      store(copy, DeclaredField.ELEMENTS, load(arguments.getFirst(), DeclaredField.ELEMENTS));
      return copy;
    } else if (descriptor.startsWith(OF_OBJECT) && CONVERSIONS.contains(owner + "." + name)) {
      int text = toText(arguments.getLast(), Hierarchy.OBJECT);
      String ofString = descriptor.replace(OF_OBJECT, "(Ljava/lang/String;)");
      return opcode == Opcodes.INVOKESTATIC
          ? text
          : call(opcode, owner, name, ofString, List.of(arguments.getFirst(), text));
    }
    Method method = hierarchy.method(owner, name, descriptor);
    if (opcode == Opcodes.INVOKESTATIC) {
      initialise(method.owner().name);
    }
    boolean virtual = opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE;
    return body.add(
        new Call(line, method, virtual && method.isOverridable() ? owner : "", arguments));
  }

  int toText(int value, String type) {
    return call(Opcodes.INVOKEVIRTUAL, type, "toString", TO_STRING, List.of(value));
  }

  /** A call of code that only exists at run time. */
  int unknown(String owner, String name) {
    Method method =
        hierarchy.stub(hierarchy.get(owner), Method.MISSING, name, "()Ljava/lang/Object;");
    return body.add(new Call(line, method, "", List.of(MethodBody.NONE)));
  }

  /**
   * The first use of a class runs its initialiser and those of its supertypes. That is past for the
   * class of the running method, and the JDK's initialisers count as part of the JVM.
   */
  private void initialise(String name) {
    if (Jdk.owns(name) || name.startsWith("[")) {
      return;
    }
    List<ClassNode> pending = new ArrayList<>(hierarchy.supertypes(hierarchy.get(name)));
    pending.removeAll(hierarchy.superclasses(within.owner()));
    for (ClassNode type : pending) {
      Method initialiser =
          (type.access & Method.MISSING) != 0
              ? hierarchy.stub(type, Method.MISSING, "<clinit>", "()V")
              : hierarchy.declared(type, "<clinit>", "()V");
      if (initialiser != null
          && !Jdk.owns(type.name)
          && (type.name.equals(name) || isInitialisedWithSubtypes(type))) {
        body.add(new Call(line, initialiser, "", List.of(MethodBody.NONE)));
      }
    }
  }

  /** An interface is only if it has a default method. */
  private static boolean isInitialisedWithSubtypes(ClassNode type) {
    return !Hierarchy.isInterface(type)
        || type.methods.stream()
            .anyMatch(it -> (it.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_STATIC)) == 0);
  }
}
