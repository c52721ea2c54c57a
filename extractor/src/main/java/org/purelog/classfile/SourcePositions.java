package org.purelog.classfile;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;

/** Where classes and methods stand in their sources, as far as class files tell. */
final class SourcePositions {
  private final Path directory;
  private final List<Path> roots = new ArrayList<>();
  private final Map<ClassNode, String> files = new HashMap<>();

  /** Sources are looked for beside the classes, and where Maven and Gradle keep them. */
  SourcePositions(List<Path> paths, Path directory) {
    this.directory = directory;
    paths.stream().filter(Files::isDirectory).forEach(roots::add);
    roots.add(directory.resolve("src/main/java"));
    roots.add(directory.resolve("src"));
  }

  /** The source of a class, or its path within the package tree if it is not found. */
  String file(ClassNode type) {
    return files.computeIfAbsent(type, this::find);
  }

  private String find(ClassNode type) {
    String name = type.name.substring(0, type.name.lastIndexOf('/') + 1) + sourceName(type);
    try {
      return roots.stream()
          .map(root -> root.resolve(name))
          .filter(Files::isRegularFile)
          .map(path -> SourceReader.nameOf(path, directory))
          .findFirst()
          .orElse(name);
    } catch (InvalidPathException noFile) {
      return name;
    }
  }

  /** The name of a class's source, without a folder. */
  static String sourceName(ClassNode type) {
    return type.sourceFile == null
        ? Hierarchy.simpleName(type.name) + ".class"
        : Hierarchy.simpleName(type.sourceFile.replace('\\', '/'));
  }

  /**
   * The first line of a method's code. A method without lines is put on line 1, with its number in
   * the class as the column, so that overloads can be told apart.
   */
  Position start(Method method) {
    String file = file(method.owner());
    int line = lines(method).findFirst().orElse(0);
    return line > 0
        ? new Position(file, line, 1)
        : new Position(file, 1, Math.max(0, method.owner().methods.indexOf(method.node())) + 1);
  }

  List<Method> inSourceOrder(List<Method> methods) {
    Comparator<Position> order = Comparator.comparing(Position::file).thenComparing(Position::line);
    return methods.stream()
        .map(method -> Map.entry(start(method), method))
        .sorted(Map.Entry.comparingByKey(order))
        .map(Map.Entry::getValue)
        .toList();
  }

  static IntStream lines(Method method) {
    return Arrays.stream(method.node().instructions.toArray())
        .filter(LineNumberNode.class::isInstance)
        .mapToInt(it -> ((LineNumberNode) it).line);
  }
}
