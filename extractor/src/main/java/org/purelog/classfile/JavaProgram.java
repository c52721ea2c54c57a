package org.purelog.classfile;

import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.tree.ClassNode;
import org.purelog.facts.Facts;
import org.purelog.js0.World;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;
import org.purelog.source.Position;

/**
 * A program in class files.
 *
 * @param paths jars, class files, folders of those, and names of the JDK's modules
 * @param directory the absolute directory to which file names are relative
 * @param tables the user's descriptions of native and missing methods
 */
public record JavaProgram(List<Path> paths, Path directory, World world, List<Path> tables) {
  private static final String OVERRIDING =
      "a class that was not read overrides no method that has a body, or does no more than the"
          + " known versions; --world open makes such calls callbacks";

  private static final String PLATFORM =
      "reflection changes no field, and the JDK's class initialisers have no effect";

  /** Whether a path names a module of the running JDK, such as {@code java.base}, and no file. */
  public static boolean isModule(Path path) {
    return !Files.exists(path)
        && ModuleFinder.ofSystem().find(String.valueOf(path.getFileName())).isPresent();
  }

  /** Reads the classes, and as much of the JDK as they may call. */
  public Facts extract(Monitor monitor) {
    monitor.phase("parse");
    List<Diagnostic> diagnostics = new ArrayList<>();
    ClassFiles files = new ClassFiles(paths, directory, diagnostics, monitor);
    JdkTable table = new JdkTable(tables, directory, files.classes().values());
    Hierarchy hierarchy = new Hierarchy(files.classes(), monitor);
    MethodBodies bodies = new MethodBodies(hierarchy, table, diagnostics);
    Dispatch dispatch = new Dispatch(hierarchy, table, world);
    Receivers receivers = new Receivers(hierarchy, bodies, dispatch);
    Horizon horizon = new Horizon(hierarchy, bodies, table, receivers);
    CallGraph graph = new CallGraph(bodies, dispatch, receivers, horizon);
    SourcePositions places = new SourcePositions(paths, directory);
    List<Method> own = new ArrayList<>();
    for (ClassNode type : files.classes().values()) {
      type.methods.forEach(node -> own.add(new Method(type, node)));
    }
    for (Method method : places.inSourceOrder(own)) {
      monitor.check();
      graph.id(method);
      // This finds the program's lambdas, all of which must be known before a call is resolved.
      bodies.of(method);
    }

    monitor.phase("export");
    Rows rows = new Rows();
    MethodFacts methods = new MethodFacts(rows, hierarchy, table, dispatch, graph);
    BodyFacts statements =
        new BodyFacts(rows, graph, new FieldFacts(rows, hierarchy, table, receivers));
    for (int id = 0; id < graph.size(); id++) {
      monitor.check();
      CallGraph.Node node = graph.node(id);
      Position start = places.start(node.method());
      methods.export(node, start);
      statements.export(node, start);
    }
    files.classes().values().stream()
        .map(places::file)
        .distinct()
        .forEach(file -> rows.add("source_file", file, "target"));
    files.files().forEach(file -> rows.add("consulted_file", file));
    rows.add("setting", "language", "java");
    rows.add("setting", "world", world == World.OPEN ? "open" : "closed");
    diagnostics.addAll(caveats(hierarchy));
    for (Diagnostic each : diagnostics) {
      rows.add("diagnostic", each.kind(), each.position().file(), 0, 0, each.message());
    }
    return rows.facts;
  }

  private List<Diagnostic> caveats(Hierarchy hierarchy) {
    List<Diagnostic> found = new ArrayList<>();
    for (String name : hierarchy.absent()) {
      String message = "class " + name.replace('/', '.') + " is unknown code; name its jar too";
      found.add(new Diagnostic("unknown-code", Position.NONE, message));
    }
    if (world == World.AUTO) {
      found.add(new Diagnostic("assumption", Position.NONE, OVERRIDING));
    }
    found.add(new Diagnostic("assumption", Position.NONE, PLATFORM));
    return found;
  }
}
