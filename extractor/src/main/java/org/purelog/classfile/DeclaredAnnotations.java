package org.purelog.classfile;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.MethodNode;

/** The annotations of one declaration: those kept at run time, and those only in the class file. */
record DeclaredAnnotations(
    @Nullable List<AnnotationNode> visible, @Nullable List<AnnotationNode> invisible) {
  /** Those of a method's parameter, from 1, or of the method itself, which is 0. */
  static DeclaredAnnotations of(MethodNode method, int index) {
    if (index == 0) {
      return new DeclaredAnnotations(method.visibleAnnotations, method.invisibleAnnotations);
    }
    // Parameters that the compiler adds in front, such as an outer object, have no entry.
    int fromEnd = Type.getArgumentCount(method.desc) - index + 1;
    return new DeclaredAnnotations(
        at(method.visibleParameterAnnotations, method.visibleAnnotableParameterCount - fromEnd),
        at(
            method.invisibleParameterAnnotations,
            method.invisibleAnnotableParameterCount - fromEnd));
  }

  private static @Nullable List<AnnotationNode> at(
      List<AnnotationNode> @Nullable [] all, int index) {
    return all == null || index < 0 ? null : all[index];
  }

  /** Whether one has this name, or a qualified name that ends in it. */
  boolean has(String name) {
    return Stream.of(visible, invisible)
        .filter(Objects::nonNull)
        .flatMap(List::stream)
        .anyMatch(it -> String.valueOf(it.desc).matches("L(.*[/$])?" + name + ";"));
  }
}
