package org.purelog.classfile;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.SourceReader;

/** The classes of the JDK that Purelog runs on. */
final class Jdk {
  private static final Path MODULES =
      FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules");

  /** A damaged class file may name a class that no path could. */
  private static final Pattern SIMPLE_NAME = Pattern.compile("[\\w$]+");

  /** The module of each package, by the package's internal name. */
  private static final Map<String, ModuleDescriptor> PACKAGES = new HashMap<>();

  /** For each package that was searched, its classes by their direct supertypes. */
  private static final Map<Path, Map<String, List<String>>> HEADERS = new ConcurrentHashMap<>();

  static {
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      for (String name : module.descriptor().packages()) {
        PACKAGES.put(name.replace('.', '/'), module.descriptor());
      }
    }
  }

  private Jdk() {}

  /** The folder of a module's class files. */
  static Path folderOf(String module) {
    return MODULES.resolve(module);
  }

  /** Whether a class of that name belongs to one of the JDK's packages. */
  static boolean owns(String name) {
    return PACKAGES.containsKey(Hierarchy.packageOf(name));
  }

  /** Whether the JDK keeps the class from programs, by not exporting its package. */
  static boolean conceals(String name) {
    ModuleDescriptor module = PACKAGES.get(Hierarchy.packageOf(name));
    String dotted = Hierarchy.packageOf(name).replace('/', '.');
    return module != null
        && module.exports().stream()
            .noneMatch(it -> !it.isQualified() && it.source().equals(dotted));
  }

  static @Nullable ClassNode read(String name) {
    ModuleDescriptor module = PACKAGES.get(Hierarchy.packageOf(name));
    if (module == null || !SIMPLE_NAME.matcher(Hierarchy.simpleName(name)).matches()) {
      return null;
    }
    Path file = folderOf(module.name()).resolve(name + ".class");
    return Files.exists(file) ? ClassFiles.parse(bytes(file), "jrt:" + file) : null;
  }

  /** The classes of its module that directly extend or implement a class. */
  static List<String> directSubtypes(ClassNode type, Monitor monitor) {
    String own = Hierarchy.packageOf(type.name);
    ModuleDescriptor module = PACKAGES.get(own);
    if ((type.access & Opcodes.ACC_FINAL) != 0 || module == null) {
      return List.of();
    } else if (type.permittedSubclasses != null) {
      return type.permittedSubclasses;
    }
    List<String> found = new ArrayList<>();
    boolean visible = (type.access & Opcodes.ACC_PUBLIC) != 0;
    for (String name : visible ? module.packages() : Set.of(own)) {
      monitor.check();
      Path folder = folderOf(module.name()).resolve(name.replace('.', '/'));
      found.addAll(HEADERS.computeIfAbsent(folder, Jdk::search).getOrDefault(type.name, List.of()));
    }
    found.sort(null);
    return found;
  }

  private static Map<String, List<String>> search(Path folder) {
    Map<String, List<String>> subtypes = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (file.toString().endsWith(".class")) {
          ClassReader header = new ClassReader(bytes(file));
          List<String> parents = new ArrayList<>(List.of(header.getInterfaces()));
          parents.add(header.getSuperName());
          for (String parent : parents) {
            subtypes.computeIfAbsent(parent, it -> new ArrayList<>()).add(header.getClassName());
          }
        }
      }
    } catch (IOException failure) {
      throw new InputException("jrt:" + folder + ": " + SourceReader.describe(failure));
    }
    return subtypes;
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException failure) {
      throw new InputException("jrt:" + file + ": " + SourceReader.describe(failure));
    }
  }
}
