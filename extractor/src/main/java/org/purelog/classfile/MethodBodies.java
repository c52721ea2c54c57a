package org.purelog.classfile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.purelog.classfile.JdkTable.Clause;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.Position;

/** The statements of each method, which are decoded when they are first needed. */
final class MethodBodies {
  private final Map<MethodNode, MethodBody> bodies = new HashMap<>();
  private final Bootstraps bootstraps = new Bootstraps(bodies::put);
  private final Hierarchy hierarchy;
  private final JdkTable table;
  private final List<Diagnostic> diagnostics;

  MethodBodies(Hierarchy hierarchy, JdkTable table, List<Diagnostic> diagnostics) {
    this.table = table;
    this.hierarchy = hierarchy;
    this.diagnostics = diagnostics;
  }

  /** A method's statements. One that a table describes has only the calls of its row. */
  MethodBody of(Method method) {
    MethodBody body = bodies.get(method.node());
    if (body == null) {
      List<Clause> row = table.describe(method);
      body =
          row != null ? callsOf(method, row) : method.hasCode() ? decode(method) : new MethodBody();
      bodies.put(method.node(), body);
    }
    return body;
  }

  /** Whether the statements are all that the method does. */
  boolean isDecoded(Method method) {
    return method.hasCode() && table.describe(method) == null;
  }

  private MethodBody callsOf(Method method, List<Clause> row) {
    StatementEmitter emitter = new StatementEmitter(hierarchy, method);
    for (Clause clause : row) {
      if (!clause.callee().isEmpty()) {
        String[] names = clause.callee().split("\\.(?=[^.]*$)");
        String owner = names[0].replace('.', '/');
        String descriptor =
            hierarchy.get(owner).methods.stream()
                .filter(it -> it.name.equals(names[1]))
                .map(it -> it.desc)
                .findFirst()
                .orElse("()V");
        List<Integer> parameters = emitter.body.parameters(method);
        int old = emitter.body.add(new MethodStatement.Given(Roots.OLD, Hierarchy.OBJECT));
        List<Integer> arguments =
            new ArrayList<>(Collections.nCopies(Type.getArgumentCount(descriptor) + 1, old));
        for (int index = 0; index < parameters.size(); index++) {
          if (clause.root().equals(Roots.parameter(index))) {
            arguments.set(0, parameters.get(index));
          }
        }
        emitter.call(Opcodes.INVOKEVIRTUAL, owner, names[1], descriptor, arguments);
      }
    }
    return emitter.body;
  }

  /** Code that the JVM would refuse is reported, and the method then counts as missing. */
  private MethodBody decode(Method method) {
    try {
      return new Decoder(new StatementEmitter(hierarchy, method), bootstraps).decode();
    } catch (InputException aboutTheJdk) {
      throw aboutTheJdk;
    } catch (AnalyzerException | RuntimeException damage) {
      method.node().access |= Method.MISSING;
      Position place = new Position(method.owner().name + ".class", 0, 0);
      String message = "the bytecode of " + method.title() + " is damaged";
      diagnostics.add(new Diagnostic(Diagnostic.UNREADABLE, place, message));
      return new MethodBody();
    }
  }
}
