package org.purelog.classfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.purelog.source.Diagnostic;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;

/** The classes of the program: those in the jars, folders and JDK modules that the user named. */
final class ClassFiles {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int HEADER_BYTES = 8;
  private static final int NEWEST_VERSION = Opcodes.V28;

  /** A class file's version is that of Java plus this. */
  private static final int VERSION_OFFSET = 44;

  private final Path directory;
  private final List<Diagnostic> diagnostics;
  private final SortedMap<String, ClassNode> classes = new TreeMap<>();
  private final List<String> files = new ArrayList<>();
  private final Monitor monitor;

  /** Reads the classes. One that is broken gets a diagnostic, unless no other can be read. */
  ClassFiles(List<Path> paths, Path directory, List<Diagnostic> diagnostics, Monitor monitor) {
    this.directory = directory;
    this.diagnostics = diagnostics;
    this.monitor = monitor;
    for (Path path : paths) {
      String name = SourceReader.nameOf(path, directory);
      try {
        readPath(path, name);
      } catch (ZipException failure) {
        throw new InputException(name + ": this is no jar, or it is damaged");
      } catch (IOException failure) {
        throw new InputException(name + ": " + SourceReader.describe(failure));
      } catch (UncheckedIOException failure) {
        throw new InputException(
            name + ": " + SourceReader.describe(Objects.requireNonNull(failure.getCause())));
      }
    }
    if (classes.isEmpty()) {
      throw diagnostics.stream()
          .filter(it -> it.kind().equals(Diagnostic.UNREADABLE))
          .map(it -> new InputException(it.position(), it.message()))
          .findFirst()
          .orElse(
              new InputException(
                  SourceReader.nameOf(paths.getFirst(), directory) + ": there is no class here"));
    }
  }

  Map<String, ClassNode> classes() {
    return classes;
  }

  /** The files on disk that were read, by which stored facts can tell that they are stale. */
  List<String> files() {
    return files;
  }

  /** Parses a class file, which messages call by the name. */
  static ClassNode parse(byte[] bytes, String name) {
    Position place = new Position(name, 0, 0);
    ByteBuffer header = ByteBuffer.wrap(bytes);
    if (bytes.length < HEADER_BYTES || header.getInt() != MAGIC) {
      throw new InputException(place, "this is no class file");
    }
    int version = header.getInt() & 0xFFFF;
    if (version > NEWEST_VERSION) {
      throw new InputException(
          place,
          "this class file is for Java %d, and Purelog reads those up to Java %d"
              .formatted(version - VERSION_OFFSET, NEWEST_VERSION - VERSION_OFFSET));
    }
    ClassNode node = new ClassNode();
    try {
      new ClassReader(bytes).accept(node, ClassReader.SKIP_FRAMES);
      requireSignatures(node);
    } catch (RuntimeException damage) {
      // ASM checks nothing, so damage shows as any exception at all.
      throw new InputException(place, "this class file is damaged or cut short");
    }
    return node;
  }

  /** Throws unless the names and descriptors are there and can be read, as all later steps take. */
  private static void requireSignatures(ClassNode node) {
    Objects.requireNonNull(node.name);
    node.interfaces.forEach(Objects::requireNonNull);
    for (FieldNode field : node.fields) {
      Objects.requireNonNull(field.name);
      Type.getType(field.desc).getSize();
    }
    for (MethodNode method : node.methods) {
      Objects.requireNonNull(method.name);
      Type.getArgumentTypes(method.desc);
      Type.getReturnType(method.desc);
    }
  }

  private void readPath(Path path, String name) throws IOException {
    if (JavaProgram.isModule(path)) {
      for (Path file : classFilesIn(Jdk.folderOf(path.getFileName().toString()))) {
        add(Files.readAllBytes(file), "jrt:" + file);
      }
    } else if (Files.isDirectory(path) || name.endsWith(".class")) {
      for (Path file : classFilesIn(path)) {
        files.add(SourceReader.nameOf(file, directory));
        add(Files.readAllBytes(file), files.getLast());
      }
    } else {
      files.add(name);
      readJar(path, name);
    }
  }

  private static List<Path> classFilesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(it -> it.toString().endsWith(".class") && Files.isRegularFile(it))
          .sorted()
          .toList();
    }
  }

  /** Of a multi-release jar, this reads the classes that the running JDK would. */
  private void readJar(Path path, String name) throws IOException {
    try (JarFile jar = new JarFile(path.toFile(), false, JarFile.OPEN_READ, Runtime.version())) {
      for (JarEntry entry : jar.versionedStream().toList()) {
        String inner = name + "!/" + entry.getName();
        if (inner.endsWith(".jar")) {
          note(Diagnostic.SKIPPED, inner, "a jar within a jar is not read; unpack it and name it");
        } else if (inner.endsWith(".class") && !entry.getName().startsWith("META-INF/")) {
          try (InputStream stream = jar.getInputStream(entry)) {
            add(stream.readNBytes(SourceReader.SIZE_LIMIT), inner);
          }
        }
      }
    }
  }

  private void add(byte[] bytes, String name) {
    monitor.check();
    try {
      ClassNode node = parse(bytes, name);
      if (node.module == null && classes.putIfAbsent(node.name, node) != null) {
        note(Diagnostic.SKIPPED, name, "an earlier class has the same name, and hides this one");
      }
    } catch (InputException failure) {
      String message = String.valueOf(failure.getMessage());
      note(Diagnostic.UNREADABLE, name, message.substring((name + ": ").length()));
    }
  }

  private void note(String kind, String name, String message) {
    diagnostics.add(new Diagnostic(kind, new Position(name, 0, 0), message));
  }
}
