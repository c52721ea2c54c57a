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

  private final Tables tables;
  private final HostedMembers hosted = new HostedMembers(this);
  private final Map<String, ObjectBuilder.Method> methods = new LinkedHashMap<>();
  private final Map<String, BuiltinObject> objects = new HashMap<>();
  private final Scripts scripts = new Scripts();
  private final References references = new References();
  private @Nullable List<String> instancePrototypes;

  private ModelTable(Host host) {
    tables = new Tables(host);
  }

  /** As {@link #load(List, Host)}, for any host. */
  public static ModelTable load(List<Path> userTables) {
    return load(userTables, Host.ANY);
  }

  /**
   * The bundled models, extended and overridden by the user's tables in their order.
   *
   * @throws org.purelog.source.InputException if a user's table cannot be read or has an error
   */
  public static ModelTable load(List<Path> userTables, Host host) {
    ModelTable table = new ModelTable(host);
    List<TableSection> added = new ArrayList<>();
    for (Path path : userTables) {
      // A later section overrides an earlier one, so no bundled one may come after the user's.
      table.tables.readAll();
      String name = SourceReader.nameOf(path, Path.of("").toAbsolutePath());
      String text = SourceReader.withUnixLineEnds(SourceReader.read(path, name));
      for (TableSection section : TableSection.split(name, text, false)) {
        added.add(table.inBundledTerms(section, host));
        table.tables.add(added.getLast());
      }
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
  public synchronized BuiltinObject.@Nullable Member hosted(
      BuiltinObject object, Constant key, boolean own) {
    return object.id().equals(GLOBAL) ? hosted.ofGlobal(key, own) : hosted.of(object, key);
  }

  @Override
  public synchronized List<String> instancePrototypes() {
    if (instancePrototypes == null) {
      List<String> ids = new ArrayList<>();
      for (BuiltinObject.Member member : hosted.rows("%InstancePrototypes%").values()) {
        if (member instanceof BuiltinObject.Data data
            && data.value() instanceof Constant.Builtin prototype) {
          ids.add(prototype.id());
        }
      }
      instancePrototypes = List.copyOf(ids);
    }
    return instancePrototypes;
  }

  /** All rows of an object, with those that a merged one does not list as its members. */
  synchronized Map<Constant, BuiltinObject.Member> rows(String id) {
    return hosted.rows(id);
  }

  /** The bundled tables that nothing has needed so far. */
  synchronized List<String> unreadTables() {
    return tables.unread();
  }

  /** Parses and checks every table; gives the ids of all that they declare. */
  synchronized List<String> ids() {
    tables.readAll();
    for (String id : tables.declared()) {
      object(id);
    }
    references.check(this, scripts);
    Set<String> ids = new LinkedHashSet<>(tables.declared());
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

  /**
   * A user's section for a part of a page's global, such as {@code HTMLElement.prototype}, extends
   * the object that the bundled tables have there. Objects are built once, so other models find it.
   */
  private TableSection inBundledTerms(TableSection section, Host host) {
    String root = TableSection.rootOf(section.id());
    if (root.equals(section.id()) || tables.declared().contains(root)) {
      return section;
    }
    BuiltinObject object = new ModelTable(host).ofPage(section.id());
    return object == null
        ? section
        : new TableSection(object.id(), section.file(), section.line(), section.text(), false);
  }

  /** The object at a path that starts with a global of a page. */
  private @Nullable BuiltinObject ofPage(String path) {
    String owner = TableSection.ownerOf(path);
    Constant name = Row.key(TableSection.nameOf(path));
    BuiltinObject.Member member = null;
    if (GLOBAL.equals(owner)) {
      member = hosted.ofGlobal(name, false);
    } else if (owner != null && ofPage(owner) instanceof BuiltinObject parent) {
      member = hosted.rows(parent.id()).get(name);
    }
    return member instanceof BuiltinObject.Data data
            && data.value() instanceof Constant.Builtin(String id)
        ? object(id)
        : null;
  }

  /** A user's mistake must show at once, and not only in programs that reach it. */
  private void check(List<TableSection> added) {
    for (TableSection section : added) {
      String owner = TableSection.ownerOf(section.id());
      if (owner != null && object(owner) == null) {
        throw section
            .heading()
            .error("no table declares " + owner + "; add 'object " + owner + "'");
      }
      object(section.id());
    }
    for (TableSection section : added) {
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
    if (id.startsWith(Role.PREFIX)) {
      return aliased("%Roles%", id.substring(Role.PREFIX.length()));
    }
    tables.readFor(id);
    BuiltinObject base = method(id);
    if (base == null && !tables.declared().contains(id)) {
      if (!id.startsWith(NODE_PREFIX) || id.indexOf('.') >= 0) {
        return scripts.find(id) == null ? ofPage(id) : RowClauses.helper(id, scripts.traits(id));
      } else if (aliased("node:%Aliases%", id) instanceof BuiltinObject other) {
        return other;
      }
      Constant prototype = new Constant.Builtin("Object.prototype");
      base = new BuiltinObject(id, "Host", prototype, Map.of(), Map.of(), null, false, Set.of());
    }
    ObjectBuilder builder = new ObjectBuilder(id, scripts, references, methods);
    if (base != null) {
      builder.extend(base);
    }
    for (TableSection section : tables.sections(id)) {
      builder.add(section);
    }
    return builder.build(hosted);
  }

  /** The built-in that a row of a table of aliases names. */
  private @Nullable BuiltinObject aliased(String table, String name) {
    return hosted.rows(table).get(Row.key(name)) instanceof BuiltinObject.Data data
            && data.value() instanceof Constant.Builtin(String id)
        ? object(id)
        : null;
  }

  /** The function with this id that a row of its owner declares. */
  private @Nullable BuiltinObject method(String id) {
    String owner = TableSection.ownerOf(id.substring(id.indexOf(' ') + 1));
    if (owner == null || object(owner) == null) {
      return null;
    }
    ObjectBuilder.Method method = methods.get(id);
    return method == null
        ? null
        : method.declaration().function(id, method.name(), method.traits(), scripts);
  }
}
