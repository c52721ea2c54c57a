package org.purelog.classfile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.purelog.source.Monitor;

/**
 * The classes of the program and of the JDK, and how the JVM finds their members. A class that
 * neither has is a placeholder, all of whose members are missing.
 */
final class Hierarchy {
  static final String OBJECT = "java/lang/Object";
  static final String STRING = "java/lang/String";

  private final Map<String, ClassNode> classes = new HashMap<>();
  private final Set<ClassNode> program = new LinkedHashSet<>();
  private final Map<ClassNode, Set<ClassNode>> supertypes = new HashMap<>();
  private final Map<ClassNode, List<ClassNode>> subtypes = new HashMap<>();
  private final Map<ClassNode, Map<Signature, Method>> methods = new HashMap<>();
  private final Map<List<Object>, Method> stubs = new HashMap<>();
  private final Set<String> absent = new TreeSet<>();
  private final Monitor monitor;

  /** A program with its own {@code Object} is a JDK itself, and mixes with no other. */
  private final boolean usesJdk;

  private record Signature(String name, String descriptor) {}

  Hierarchy(Map<String, ClassNode> program, Monitor monitor) {
    this.monitor = monitor;
    this.usesJdk = !program.containsKey(OBJECT);
    classes.putAll(program);
    program.values().forEach(type -> define(type, true));
  }

  /** Adds a class, such as that of a lambda. */
  void define(ClassNode type, boolean ofProgram) {
    classes.put(type.name, type);
    if (ofProgram) {
      program.add(type);
      for (ClassNode parent : supertypes(type)) {
        subtypes.computeIfAbsent(parent, it -> new ArrayList<>()).add(type);
      }
    }
  }

  /** The class of a name. An array has the methods of {@code Object}. */
  ClassNode get(String name) {
    return classes.computeIfAbsent(name.startsWith("[") ? OBJECT : name, this::read);
  }

  private ClassNode read(String name) {
    ClassNode found = usesJdk ? Jdk.read(name) : null;
    if (found == null) {
      absent.add(name);
    }
    return found == null ? placeholder(name) : found;
  }

  static ClassNode placeholder(String name) {
    ClassNode type = new ClassNode();
    type.visit(0, Opcodes.ACC_PUBLIC | Method.MISSING, name, null, null, null);
    return type;
  }

  /** The names of the classes that were asked for and not found. */
  Set<String> absent() {
    return absent;
  }

  boolean isProgram(ClassNode type) {
    return program.contains(type);
  }

  /** The class and its superclasses, from the nearest. A damaged hierarchy may have a cycle. */
  Set<ClassNode> superclasses(ClassNode type) {
    Set<ClassNode> chain = new LinkedHashSet<>();
    ClassNode next = type;
    while (chain.add(next) && next.superName != null) {
      next = get(next.superName);
    }
    return chain;
  }

  /** The class and its superclasses, and then all their interfaces. */
  Set<ClassNode> supertypes(ClassNode type) {
    Set<ClassNode> found = supertypes.get(type);
    if (found == null) {
      found = superclasses(type);
      supertypes.put(type, found);
      for (ClassNode each : List.copyOf(found)) {
        for (String name : each.interfaces) {
          found.addAll(List.copyOf(supertypes(get(name))));
        }
      }
      found.add(get(OBJECT));
    }
    return found;
  }

  /** Whether the class and all its supertypes were found. */
  boolean isComplete(ClassNode type) {
    return supertypes(type).stream().allMatch(it -> (it.access & Method.MISSING) == 0);
  }

  boolean isSubtype(String name, String parent) {
    return supertypes(get(name)).contains(get(parent));
  }

  /** The program's classes that are a type or a subtype of it. */
  List<ClassNode> programSubtypes(ClassNode type) {
    return subtypes.getOrDefault(type, List.of());
  }

  /** The same among the JDK's classes; null if there are more than a limit. */
  @Nullable Collection<ClassNode> jdkSubtypes(ClassNode type, int limit) {
    List<ClassNode> found = new ArrayList<>(isProgram(type) ? List.of() : List.of(type));
    for (int next = 0; next < found.size() && usesJdk; next++) {
      for (String name : Jdk.directSubtypes(found.get(next), monitor)) {
        if (found.size() == limit) {
          return null;
        } else if (!found.contains(get(name))) {
          found.add(get(name));
        }
      }
    }
    return found;
  }

  /** The field that an instruction names. */
  DeclaredField field(String owner, String name, String descriptor) {
    for (ClassNode type : supertypes(get(owner))) {
      for (FieldNode field : type.fields) {
        if (field.name.equals(name) && field.desc.equals(descriptor)) {
          return new DeclaredField(type, field);
        }
      }
    }
    return DeclaredField.madeUp(get(owner), name, descriptor);
  }

  /** The method that a class itself declares. */
  @Nullable Method declared(ClassNode type, String name, String descriptor) {
    return methods.computeIfAbsent(type, Hierarchy::methodsOf).get(new Signature(name, descriptor));
  }

  private static Map<Signature, Method> methodsOf(ClassNode type) {
    Map<Signature, Method> found = new HashMap<>();
    for (MethodNode method : type.methods) {
      found.put(new Signature(method.name, method.desc), new Method(type, method));
    }
    return found;
  }

  /** The method that an instruction names. */
  Method method(String owner, String name, String descriptor) {
    for (ClassNode type : superclasses(get(owner))) {
      Method found = declared(type, name, descriptor);
      if (found != null) {
        return found;
      }
    }
    return inherited(get(owner), name, descriptor).getFirst();
  }

  /** What a virtual call of a method may run on an object of exactly this class. */
  List<Method> select(ClassNode receiver, Method method) {
    List<Method> found = new ArrayList<>();
    boolean local = !method.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED);
    for (ClassNode type : superclasses(receiver)) {
      Method own = declared(type, method.node().name, method.node().desc);
      if (own != null && !own.is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) {
        found.add(own);
        // From another package, a method may or may not override one that is package-private.
        if (!local || packageOf(type.name).equals(packageOf(method.owner().name))) {
          return found;
        }
      }
    }
    found.addAll(inherited(receiver, method.node().name, method.node().desc));
    return found;
  }

  /** The most specific methods of a class's interfaces, after any that a placeholder may have. */
  private List<Method> inherited(ClassNode receiver, String name, String descriptor) {
    List<Method> found = new ArrayList<>();
    for (ClassNode type : supertypes(receiver)) {
      Method own = declared(type, name, descriptor);
      if (own != null && own.isOverridable() && isInterface(type)) {
        found.removeIf(other -> supertypes(type).contains(other.owner()));
        if (found.stream().noneMatch(other -> supertypes(other.owner()).contains(type))) {
          found.add(own.isAbstract() ? found.size() : 0, own);
        }
      }
    }
    if (!isComplete(receiver) || found.isEmpty()) {
      found.addFirst(stub(receiver, Method.MISSING, name, descriptor));
    }
    return found;
  }

  /** A method whose code is missing or unread, as the flag says. */
  Method stub(ClassNode owner, int flag, String name, String descriptor) {
    return stubs.computeIfAbsent(
        List.of(owner, flag, name, descriptor),
        key -> Method.madeUp(owner, Opcodes.ACC_PUBLIC | flag, name, descriptor));
  }

  static boolean isInterface(ClassNode type) {
    return (type.access & Opcodes.ACC_INTERFACE) != 0;
  }

  static String packageOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('/')));
  }

  static String simpleName(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }
}
