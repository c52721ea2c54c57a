package org.purelog.models;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.source.SourceReader;

/**
 * The built-ins of the bundled tables and of the user's. Loading only finds the headings; a section
 * is parsed when its object is first asked for.
 */
public final class ModelTable implements Models {
  private static final String NODE_PREFIX = "node:";

  /** An unknown value is also any primitive, and typed arrays' methods act as those of arrays. */
  private static final List<String> INSTANCE_PROTOTYPES =
      List.of(
          "Object.prototype",
          "Function.prototype",
          "Array.prototype",
          "RegExp.prototype",
          "Date.prototype",
          "Map.prototype",
          "Set.prototype",
          "Promise.prototype",
          "DataView.prototype",
          "%BinaryWriters%");

  /** For each id, its own sections and those of its properties, in the order of the tables. */
  private final Map<String, List<Section>> sections = new HashMap<>();

  private final Set<String> declared = new LinkedHashSet<>();
  private final Map<String, ObjectBuilder.Method> methods = new LinkedHashMap<>();
  private final Map<String, BuiltinObject> objects = new HashMap<>();
  private final Scripts scripts = new Scripts();
  private final References references = new References();

  private ModelTable() {
    for (String file : Resources.list("tables", "files.txt")) {
      add(file, Resources.read(file));
    }
  }

  /**
   * The bundled models, extended and overridden by the user's tables in their order.
   *
   * @throws org.purelog.source.InputException if a user's table cannot be read or has an error
   */
  public static ModelTable load(List<Path> userTables) {
    ModelTable table = new ModelTable();
    List<Section> added = new ArrayList<>();
    for (Path path : userTables) {
      String name = SourceReader.nameOf(path, Path.of("").toAbsolutePath());
      added.addAll(table.add(name, SourceReader.withUnixLineEnds(SourceReader.read(path, name))));
    }
    table.check(added);
    return table;
  }

  @Override
  public synchronized @Nullable BuiltinObject object(String id) {
    BuiltinObject object = objects.get(id);
    if (object == null) {
      object = build(id);
      if (object != null) {
        objects.put(id, object);
      }
    }
    return object;
  }

  @Override
  public synchronized String source(String function) {
    String source = scripts.find(function);
    if (source == null) {
      throw new IllegalArgumentException("no model function is named " + function);
    }
    return source;
  }

  @Override
  public List<String> instancePrototypes() {
    return INSTANCE_PROTOTYPES;
  }

  /** Parses and checks every table; gives the ids of all that they declare. */
  synchronized List<String> ids() {
    for (String id : declared) {
      object(id);
    }
    references.check(this, scripts);
    Set<String> ids = new LinkedHashSet<>(declared);
    ids.addAll(methods.keySet());
    return List.copyOf(ids);
  }

  /** The names of all functions of the models' JavaScript, with those made from rows. */
  synchronized List<String> functions() {
    for (String id : ids()) {
      object(id);
    }
    return scripts.names();
  }

  private List<Section> add(String file, String text) {
    List<Section> added = Section.split(file, text);
    for (Section section : added) {
      declared.add(section.id());
      file(section.id(), section);
      String owner = Section.ownerOf(section.id());
      if (owner != null) {
        file(owner, section);
      }
    }
    return added;
  }

  private void file(String id, Section section) {
    List<Section> filed = sections.get(id);
    if (filed == null) {
      filed = new ArrayList<>();
      sections.put(id, filed);
    }
    filed.add(section);
  }

  /** A user's mistake must show at once, and not only in programs that reach it. */
  private void check(List<Section> added) {
    for (Section section : added) {
      String owner = Section.ownerOf(section.id());
      if (owner != null && object(owner) == null) {
        throw section
            .heading()
            .error("no table declares " + owner + "; add 'object " + owner + "'");
      }
      object(section.id());
    }
    for (Section section : added) {
      Set<String> chain = new HashSet<>();
      BuiltinObject object = object(section.id());
      while (object != null && object.prototype() instanceof Constant.Builtin next) {
        if (!chain.add(object.id())) {
          throw section.heading().error("the prototypes of " + section.id() + " form a cycle");
        }
        object = object(next.id());
      }
    }
    references.check(this, scripts);
  }

  private @Nullable BuiltinObject build(String id) {
    if (id.equals("node:process") || id.equals("node:console")) {
      return object(id.substring(NODE_PREFIX.length()));
    }
    BuiltinObject base = method(id);
    if (base == null && !declared.contains(id)) {
      if (id.startsWith(NODE_PREFIX) && id.indexOf('.') < 0) {
        Constant prototype = new Constant.Builtin("Object.prototype");
        base = new BuiltinObject(id, "Host", prototype, Map.of(), Map.of(), null, false);
      } else {
        return scripts.find(id) == null ? null : Declaration.helper(id);
      }
    }
    ObjectBuilder builder = new ObjectBuilder(id, scripts, references, methods);
    if (base != null) {
      builder.extend(base);
    }
    for (Section section : sections.getOrDefault(id, List.of())) {
      builder.add(section);
    }
    return builder.build();
  }

  /** The function with this id that a row of its owner declares. */
  private @Nullable BuiltinObject method(String id) {
    String owner = Section.ownerOf(id.substring(id.indexOf(' ') + 1));
    if (owner == null || object(owner) == null) {
      return null;
    }
    ObjectBuilder.Method method = methods.get(id);
    return method == null ? null : method.declaration().function(id, method.name(), scripts);
  }
}
