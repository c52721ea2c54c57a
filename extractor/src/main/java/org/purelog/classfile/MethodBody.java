package org.purelog.classfile;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Type;

/** The statements of one method, in no order that matters. */
final class MethodBody {
  /** The operand that is no object. */
  static final int NONE = -1;

  private final List<MethodStatement> statements = new ArrayList<>();

  /** Adds a statement, and gives the value that it defines. */
  int add(MethodStatement statement) {
    statements.add(statement);
    return statements.size() - 1;
  }

  /** Adds a parameter, and gives its value. */
  int parameter(int index, Type type) {
    return isReference(type)
        ? add(new MethodStatement.Parameter(index, type.getInternalName()))
        : NONE;
  }

  /** Adds the receiver and the parameters of a method, and gives their values. */
  List<Integer> parameters(Method method) {
    List<Integer> values = new ArrayList<>();
    values.add(method.isStatic() ? NONE : parameter(0, Type.getObjectType(method.owner().name)));
    for (Type type : Type.getArgumentTypes(method.node().desc)) {
      values.add(parameter(values.size(), type));
    }
    return values;
  }

  /** A value whose statement is {@link #set} later, since a loop may use it before that. */
  int reserve() {
    return add(new MethodStatement.Merge(List.of(), Hierarchy.OBJECT));
  }

  void set(int value, MethodStatement statement) {
    statements.set(value, statement);
  }

  MethodStatement get(int value) {
    return statements.get(value);
  }

  List<MethodStatement> statements() {
    return statements;
  }

  int size() {
    return statements.size();
  }

  static boolean isReference(Type type) {
    return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
  }
}
