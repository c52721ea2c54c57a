package org.purelog.classfile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Numbers the fields that statements use, and exports what is declared of each. */
final class FieldFacts {
  private final Rows rows;
  private final Hierarchy hierarchy;
  private final JdkTable table;
  private final Receivers receivers;
  private final Map<DeclaredField, Integer> ids = new HashMap<>();
  private final Map<ClassNode, Set<Object>> literals = new HashMap<>();

  FieldFacts(Rows rows, Hierarchy hierarchy, JdkTable table, Receivers receivers) {
    this.rows = rows;
    this.hierarchy = hierarchy;
    this.table = table;
    this.receivers = receivers;
  }

  int id(DeclaredField field) {
    return ids.computeIfAbsent(field, added -> export(added, ids.size()));
  }

  private int export(DeclaredField field, int id) {
    rows.add(
        "java_field", id, field.owner().name.replace('/', '.'), field.node().name, field.title());
    DeclaredAnnotations annotations =
        new DeclaredAnnotations(field.node().visibleAnnotations, field.node().invisibleAnnotations);
    // These three are declared final, and `System.setOut` and its like replace them.
    boolean stream = field.title().matches("System\\.(in|out|err)");
    flag(id, "final", field.is(Opcodes.ACC_FINAL) && !stream);
    flag(id, "private", isPrivate(field));
    flag(id, "elements", field == DeclaredField.ELEMENTS);
    flag(id, "shared", field.is(Method.MISSING) || table.says(field, "shared"));
    flag(id, "reference", MethodBody.isReference(Type.getType(field.node().desc)));
    flag(id, "array", field.node().desc.startsWith("["));
    flag(id, "empty", receivers.holdsEmptyArray(field));
    flag(id, "constant", table.says(field, "constant"));
    flag(id, "@local", annotations.has("Local"));
    return id;
  }

  private void flag(int id, String flag, boolean holds) {
    if (holds) {
      rows.add("field_flag", id, flag);
    }
  }

  /**
   * Whether all uses of the field are among the facts. Its class's native code may write it, and so
   * may a handle if it is volatile or its class names it in a string.
   */
  private boolean isPrivate(DeclaredField field) {
    ClassNode owner = field.owner();
    ClassNode host = owner.nestHostClass == null ? owner : hierarchy.get(owner.nestHostClass);
    List<String> nest = host.nestMembers == null ? List.of() : host.nestMembers;
    return (field.is(Opcodes.ACC_PRIVATE)
            || (field.is(Opcodes.ACC_SYNTHETIC) && field.is(Opcodes.ACC_FINAL)))
        && owner.methods.stream().noneMatch(method -> (method.access & Opcodes.ACC_NATIVE) != 0)
        && !field.is(Opcodes.ACC_VOLATILE)
        && hierarchy.isProgram(host)
        && nest.stream().allMatch(name -> hierarchy.isProgram(hierarchy.get(name)))
        && !literals.computeIfAbsent(owner, FieldFacts::literalsOf).contains(field.node().name);
  }

  private static Set<Object> literalsOf(ClassNode type) {
    Set<Object> found = new HashSet<>();
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LdcInsnNode literal) {
          found.add(literal.cst);
        }
      }
    }
    return found;
  }
}
