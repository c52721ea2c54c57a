package org.purelog.scheme;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.js0.Code;
import org.purelog.js0.DeclaredTypes;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.Program;
import org.purelog.js0.World;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.Position;
import org.purelog.source.SourceFile;
import org.purelog.source.SourceReader;

/** The way from files of Scheme to JS0. */
public final class SchemeLoader {
  private SchemeLoader() {}

  /**
   * Loads one program. Call it on a thread with a large stack, for forms may be deep.
   *
   * @param paths its files, in the order in which they run
   * @param world if it is open, a client gets all that the top level defines
   * @throws InputException if a file cannot be read, or has what is not supported
   */
  public static Program load(
      List<Path> paths, Path directory, World world, SchemeLibrary library, Monitor monitor) {
    monitor.phase("parse");
    Expander expander = new Expander(library);
    TopLevel top = new TopLevel(library, expander);
    List<SourceFile> files = new ArrayList<>();
    for (Path path : new LinkedHashSet<>(paths.stream().map(Path::normalize).toList())) {
      monitor.check();
      files.add(read(path, SourceReader.nameOf(path, directory)));
      top.add(DatumReader.read(files.getLast().name(), files.getLast().text()));
    }
    List<Core> bodies = top.expand();

    CodeBuilder root = new CodeBuilder(Position.NONE);
    QuotedData literals = new QuotedData(root);
    List<Code> functions = new ArrayList<>();
    List<Code> scripts = new ArrayList<>();
    for (int index = 0; index < files.size(); index++) {
      monitor.check();
      List<Code> listed = new ArrayList<>();
      ProcedureWriter.Shared shared = new ProcedureWriter.Shared(library, literals, listed);
      Contour contour = expander.names.contour();
      scripts.add(
          ProcedureWriter.script(files.get(index).name(), bodies.get(index), contour, shared));
      listed.sort(
          Comparator.comparingInt((Code code) -> code.header().start().line())
              .thenComparingInt(code -> code.header().start().column()));
      functions.addAll(listed);
    }

    root.at(Position.NONE);
    for (Code script : scripts) {
      root.call(root.newClosure(script, Operand.NONE), root.undefined(), List.of());
    }
    for (Identifier global : world == World.OPEN ? top.globals() : List.<Identifier>of()) {
      root.perform(Intrinsic.EXPOSE, root.load(Operand.NONE, global.variable()));
    }
    return new Program(
        Program.Dialect.SCHEME,
        root.buildTopLevel("(program)"),
        List.copyOf(functions),
        List.copyOf(files),
        List.of(),
        world == World.OPEN,
        Set.of(),
        DeclaredTypes.NONE,
        List.copyOf(expander.diagnostics));
  }

  private static SourceFile read(Path path, String name) {
    if (Files.isDirectory(path)) {
      throw new InputException(
          name
              + ": a folder does not say which files make a Scheme program; name them in the order"
              + " in which they load, and add --each if each is a program of its own");
    }
    return new SourceFile(path, name, SourceReader.read(path, name), false);
  }
}
