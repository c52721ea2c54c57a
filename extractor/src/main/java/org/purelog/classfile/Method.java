package org.purelog.classfile;

import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A method, a constructor or a class initialiser, in the class that declares it.
 *
 * @param context the exact classes of some arguments, by index, for a copy that only such calls run
 */
record Method(ClassNode owner, MethodNode node, Map<Integer, String> context) {
  /** A flag beyond those of class files: the method's code was not found or cannot be read. */
  static final int MISSING = 1 << 24;

  /** Likewise: the method stands for all that a virtual call may run. */
  static final int DISPATCHER = 1 << 25;

  /** Likewise: the method stands for all the JDK's versions of it, which are left unread. */
  static final int UNREAD = 1 << 26;

  Method(ClassNode owner, MethodNode node) {
    this(owner, node, Map.of());
  }

  /** A method that no class file has. */
  static Method madeUp(ClassNode owner, int flags, String name, String descriptor) {
    return new Method(owner, new MethodNode(flags, name, descriptor, null, null));
  }

  /** Whether the method has any of the flags. */
  boolean is(int flags) {
    return (node.access & flags) != 0;
  }

  boolean isStatic() {
    return is(Opcodes.ACC_STATIC);
  }

  boolean isAbstract() {
    return is(Opcodes.ACC_ABSTRACT);
  }

  /** Whether there is bytecode to read. */
  boolean hasCode() {
    return !is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE | MISSING | UNREAD);
  }

  boolean isOverridable() {
    return !is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL)
        && !node.name.startsWith("<");
  }

  Type result() {
    return Type.getReturnType(node.desc);
  }

  /** What reports call it, such as {@code Cart.add}. */
  String title() {
    return Hierarchy.simpleName(owner.name) + "." + node.name;
  }
}
