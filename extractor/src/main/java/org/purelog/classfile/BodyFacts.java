package org.purelog.classfile;

import java.util.List;
import org.purelog.classfile.MethodStatement.Call;
import org.purelog.classfile.MethodStatement.Given;
import org.purelog.classfile.MethodStatement.Load;
import org.purelog.classfile.MethodStatement.Merge;
import org.purelog.classfile.MethodStatement.New;
import org.purelog.classfile.MethodStatement.Parameter;
import org.purelog.classfile.MethodStatement.Return;
import org.purelog.classfile.MethodStatement.Store;
import org.purelog.source.Position;

/** Exports the statements of methods. Each is a site, whose number also names its value. */
final class BodyFacts {
  private final Rows rows;
  private final CallGraph graph;
  private final FieldFacts fields;

  /** The site of the present method's first statement. */
  private int first;

  BodyFacts(Rows rows, CallGraph graph, FieldFacts fields) {
    this.rows = rows;
    this.graph = graph;
    this.fields = fields;
  }

  /** Exports a method that starts at a position, and adds its callees to the graph. */
  void export(CallGraph.Node node, Position start) {
    int method = graph.id(node.method());
    int entry = first++;
    rows.add("entry", method, entry);
    rows.add("site", entry, method, start.file(), start.line(), start.column());
    for (int index = 0; index < node.body().size(); index++) {
      int site = first + index;
      MethodStatement statement = node.body().get(index);
      export(statement, site, node);
      if (statement instanceof MethodStatement.Placed placed) {
        int line = placed.line() == 0 ? start.line() : placed.line();
        rows.add(
            "site", site, method, start.file(), line, line == start.line() ? start.column() : 1);
      }
    }
    first += node.body().size();
  }

  private void export(MethodStatement statement, int site, CallGraph.Node node) {
    switch (statement) {
      case Parameter parameter ->
          rows.add("formal", site, graph.id(node.method()), Roots.parameter(parameter.index()));
      case New made -> rows.add("new_object", site);
      case Given given -> rows.add("given", site, given.root());
      case Merge merge -> merge.sources().forEach(source -> flow("merge", site, source));
      case Load load -> access("field_load", site, load.base(), load.field());
      case Store store -> {
        access("field_store", site, store.base(), store.field());
        flow("stored", site, store.value());
      }
      case Return returned -> flow("returned", site, returned.value());
      case Call call -> {
        for (Method callee : node.callees().getOrDefault(site - first, List.of())) {
          rows.add("invoke", site, graph.id(callee));
        }
        for (int index = 0; index < call.arguments().size(); index++) {
          if (call.arguments().get(index) != MethodBody.NONE) {
            rows.add("actual", site, Roots.parameter(index), first + call.arguments().get(index));
          }
        }
      }
    }
  }

  /** An access through null only throws. */
  private void access(String relation, int site, int base, DeclaredField field) {
    if (base != MethodBody.NONE) {
      rows.add(relation, site, first + base, fields.id(field));
    }
  }

  private void flow(String relation, int site, int value) {
    if (value != MethodBody.NONE) {
      rows.add(relation, site, first + value);
    }
  }
}
