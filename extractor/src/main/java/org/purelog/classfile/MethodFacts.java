package org.purelog.classfile;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.purelog.classfile.Dispatch.Targets;
import org.purelog.source.Position;

/** Exports what is known of a method apart from its statements. */
record MethodFacts(
    Rows rows, Hierarchy hierarchy, JdkTable table, Dispatch dispatch, CallGraph graph) {
  /** The simple name of each annotation, and the tag that it is in the rules. */
  private static final List<Map.Entry<String, String>> TAGS =
      List.of(
          Map.entry("Pure", "@pure"),
          Map.entry("SideEffectFree", "@nosideeffects"),
          Map.entry("Fresh", "@fresh"));

  /** Exports a method that starts at a position. */
  void export(CallGraph.Node node, Position start) {
    Method method = node.method();
    int id = graph.id(method);
    boolean own = hierarchy.isProgram(method.owner());
    String author = method.is(Method.DISPATCHER) ? "models" : own ? "user" : "library";
    rows.add("code", id, method.title(), kind(method), author);
    String type = method.owner().name.replace('/', '.');
    rows.add("java_method", id, type, method.node().name, method.node().desc);
    if (method.is(Opcodes.ACC_SYNTHETIC)) {
      rows.add("method_flag", id, "synthetic");
    }
    if (MethodBody.isReference(method.result())) {
      rows.add("method_flag", id, "returns reference");
    }
    if (node.partial()) {
      rows.add("method_flag", id, "partial");
    }
    Targets targets = node.targets();
    List<JdkTable.Clause> row = targets == null ? table.describe(method) : null;
    for (JdkTable.Clause clause : row == null ? List.<JdkTable.Clause>of() : row) {
      if (clause.callee().isEmpty()) {
        rows.add("described", id, clause.action(), clause.root());
      }
    }
    if (targets != null && targets.client()) {
      // Only the program's own methods have annotations.
      boolean annotatable = hierarchy.isProgram(targets.declared().owner());
      rows.add("client_call", id, annotatable ? graph.id(targets.declared()) : id);
    }
    if (own && isListed(method)) {
      function(id, method, start);
      annotations(id, method.node());
      overriders(id, method);
    }
  }

  private static String kind(Method method) {
    if (method.is(Method.DISPATCHER | Method.MISSING | Method.UNREAD)) {
      return method.is(Method.MISSING)
          ? "missing"
          : method.is(Method.UNREAD) ? "unread" : "dispatcher";
    }
    return method.isAbstract() ? "abstract" : method.is(Opcodes.ACC_NATIVE) ? "native" : "method";
  }

  /** Of what a compiler adds, only the bodies of lambdas are the programmer's. */
  private static boolean isListed(Method method) {
    boolean lambda = method.node().name.startsWith("lambda$");
    return method.owner().methods.contains(method.node())
        && (lambda || !method.is(Opcodes.ACC_SYNTHETIC));
  }

  private void function(int id, Method method, Position start) {
    rows.add("function", id, method.title(), start.file(), start.line(), start.column());
    int last = Math.max(start.line(), SourcePositions.lines(method).max().orElse(0));
    rows.add("function_end", id, last, start.column() + 1);
    int local = method.isStatic() ? 0 : 1;
    int index = 0;
    for (Type type : Type.getArgumentTypes(method.node().desc)) {
      rows.add("parameter", id, ++index, nameOfLocal(method.node(), local));
      local += type.getSize();
    }
  }

  private static String nameOfLocal(MethodNode method, int local) {
    List<LocalVariableNode> locals =
        method.localVariables == null ? List.of() : method.localVariables;
    return locals.stream()
        .filter(it -> it.index == local)
        .map(it -> String.valueOf(it.name))
        .findFirst()
        .orElse("");
  }

  private void annotations(int id, MethodNode method) {
    DeclaredAnnotations own = DeclaredAnnotations.of(method, 0);
    for (Map.Entry<String, String> tag : TAGS) {
      if (own.has(tag.getKey())) {
        rows.add("annotation", id, tag.getValue());
      }
    }
    if (own.has("org/checkerframework/dataflow/qual/Pure")) {
      rows.add("method_flag", id, "deterministic");
    }
    for (int index = 0; index <= Type.getArgumentCount(method.desc); index++) {
      if (DeclaredAnnotations.of(method, index).has("Local")) {
        rows.add("local_parameter", id, index);
      }
    }
  }

  private void overriders(int id, Method method) {
    for (Method other : method.isOverridable() ? dispatch.of(method).methods() : Set.<Method>of()) {
      if (!other.equals(method)) {
        rows.add("overrides", graph.id(other), id);
      }
    }
  }
}
