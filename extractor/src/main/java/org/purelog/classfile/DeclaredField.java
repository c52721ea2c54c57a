package org.purelog.classfile;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** A field, in the class that declares it. */
record DeclaredField(ClassNode owner, FieldNode node) {
  /** The elements of all arrays, which count as one field. */
  static final DeclaredField ELEMENTS =
      madeUp(Hierarchy.placeholder(""), "[]", "Ljava/lang/Object;");

  /** A field that no class file has. */
  static DeclaredField madeUp(ClassNode owner, String name, String descriptor) {
    int flags = Opcodes.ACC_PUBLIC | Method.MISSING;
    return new DeclaredField(owner, new FieldNode(flags, name, descriptor, null, null));
  }

  /** Whether the field has any of the flags. */
  boolean is(int flags) {
    return (node.access & flags) != 0;
  }

  /** What reports call it. */
  String title() {
    return this == ELEMENTS
        ? "an array element"
        : Hierarchy.simpleName(owner.name) + "." + node.name;
  }
}
