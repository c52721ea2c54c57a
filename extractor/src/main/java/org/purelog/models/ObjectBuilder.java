package org.purelog.models;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.models.BuiltinObject.Member;

/** Puts one object together from its sections, of which a later one overrides an earlier. */
final class ObjectBuilder {
  /** A function that a row declares. Its object is made only if it is asked for. */
  record Method(String name, RowClauses declaration, Set<Trait> traits) {}

  private final String id;
  private final Scripts scripts;
  private final References references;
  private final Map<String, Method> methods;
  private final Map<Constant, Member> members = new LinkedHashMap<>();
  private final Map<String, Constant> slots = new LinkedHashMap<>();
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private boolean standard;
  private String kind = "Object";
  private Constant prototype = new Constant.Builtin("Object.prototype");
  private @Nullable Behaviour behaviour;
  private boolean constructor;

  /** The functions that the rows declare are added to {@code methods}, by id. */
  ObjectBuilder(String id, Scripts scripts, References references, Map<String, Method> methods) {
    this.id = id;
    this.scripts = scripts;
    this.references = references;
    this.methods = methods;
    if (id.endsWith("prototype") || id.endsWith("%")) {
      traits.add(Trait.PROTOTYPE);
    }
  }

  /** Starts from a function that a row of another section declares. */
  void extend(BuiltinObject function) {
    kind = function.kind();
    prototype = function.prototype();
    behaviour = function.behaviour();
    constructor = function.constructor();
    traits.addAll(function.traits());
    slots.putAll(function.slots());
    members.putAll(function.members());
  }

  /** Applies a section of this object, or makes a section of one of its properties a member. */
  void add(TableSection section) {
    if (!section.id().equals(id)) {
      addProperty(section);
      return;
    }
    List<Row> rows = section.rows();
    Row heading = rows.getFirst();
    boolean function = heading.word("a heading").equals("function");
    heading.word("a name");
    RowClauses declaration = new RowClauses(heading, function, references);
    standard = section.standard();
    traits.addAll(declaration.traits);
    if (function) {
      extend(declaration.function(id, TableSection.nameOf(id), functionTraits(), scripts));
    }
    kind = declaration.kind == null ? kind : declaration.kind;
    prototype = declaration.prototype == null ? prototype : declaration.prototype;
    String owner = TableSection.ownerOf(id);
    if (owner != null && id.endsWith(".prototype")) {
      members.putIfAbsent(Row.key("constructor"), plain(owner));
    }
    for (Row row : rows.subList(1, rows.size())) {
      addRow(row);
    }
  }

  /** The object. If it is merged, its members go to {@code hosted}. */
  BuiltinObject build(HostedMembers hosted) {
    boolean merged = traits.contains(Trait.MERGED);
    if (merged) {
      hosted.add(id, members);
    }
    return new BuiltinObject(
        id,
        kind,
        prototype,
        merged ? Map.of() : Collections.unmodifiableMap(members),
        Collections.unmodifiableMap(slots),
        behaviour,
        constructor,
        Collections.unmodifiableSet(traits));
  }

  /** The traits that an object passes on to its methods. */
  private Set<Trait> functionTraits() {
    Set<Trait> given = EnumSet.noneOf(Trait.class);
    if (!standard) {
      given.add(Trait.OF_HOST);
    }
    for (Trait trait : List.of(Trait.MANY, Trait.PLACEHOLDER, Trait.TOTAL)) {
      if (traits.contains(trait)) {
        given.add(trait);
      }
    }
    return given;
  }

  private static Member plain(String id) {
    return new Attributes().data(new Constant.Builtin(id));
  }

  private void addProperty(TableSection section) {
    String name = TableSection.nameOf(section.id());
    Attributes attributes = new Attributes();
    if (name.equals("prototype")) {
      attributes.parse("constant");
    }
    for (String word : List.of("optional", "usual", "enumerable")) {
      if (section.says(word)) {
        attributes.parse(word);
      }
    }
    members.put(Row.key(name), attributes.data(new Constant.Builtin(section.id())));
  }

  private void addRow(Row row) {
    String names = row.word("a name");
    if (row.peek().equals("(")) {
      RowClauses declaration = new RowClauses(row, true, references);
      for (String name : split(names, row)) {
        members.put(Row.key(name), declaration.attributes.data(method("", name, declaration)));
      }
    } else if (row.accept("=")) {
      Constant value = references.object(row.value(), row);
      put(names, attributes(row).data(value), row);
    } else if (row.accept("varies")) {
      put(names, varying(row), row);
    } else if (row.accept("absent")) {
      put(names, new BuiltinObject.Absent(), row);
    } else if (names.equals("get") || names.equals("set")) {
      addAccessor(names, row);
    } else if (names.equals("slot")) {
      String name = row.word("the name of a slot");
      row.expect("=");
      slots.put(name, references.object(row.value(), row));
    } else {
      throw row.expected("'(', '=', 'varies' or 'absent'");
    }
    if (!row.atEnd()) {
      throw row.expected("the end of the line");
    }
  }

  private void addAccessor(String half, Row row) {
    String[] names = split(row.word("a name"), row);
    RowClauses declaration = new RowClauses(row, true, references);
    for (String name : names) {
      Constant function = method(half + " ", name, declaration);
      Constant other = Constant.Keyword.UNDEFINED;
      boolean getter = half.equals("get");
      if (members.get(Row.key(name)) instanceof BuiltinObject.Accessor old) {
        other = getter ? old.setter() : old.getter();
      }
      members.put(
          Row.key(name),
          declaration.attributes.accessor(getter ? function : other, getter ? other : function));
    }
  }

  private Constant method(String prefix, String name, RowClauses declaration) {
    String method = prefix + (id.equals(Models.GLOBAL) ? name : id + "." + name);
    String shown = name.startsWith("@@") ? "[Symbol." + name.substring(2) + "]" : name;
    methods.put(method, new Method(prefix + shown, declaration, functionTraits()));
    return new Constant.Builtin(method);
  }

  private void put(String names, Member member, Row row) {
    for (String name : names.startsWith("\"") ? new String[] {names} : split(names, row)) {
      members.put(Row.key(name), member);
    }
  }

  private static String[] split(String names, Row row) {
    String[] split = names.split("\\|", -1);
    for (String name : split) {
      if (name.isEmpty() || name.contains(".") || name.contains("\"")) {
        throw row.error("'" + names + "' is not a name; a nested object needs its own heading");
      }
    }
    return split;
  }

  private static Member varying(Row row) {
    String types = row.types();
    Constant sample = row.value();
    if (sample instanceof Constant.Builtin) {
      throw row.error("the sample must be a primitive (a string needs quotes)");
    }
    return new BuiltinObject.Varying(types, sample);
  }

  private static Attributes attributes(Row row) {
    Attributes attributes = new Attributes();
    while (!row.atEnd()) {
      if (!attributes.parse(row.word("an attribute"))) {
        throw row.error("expected readonly, permanent, constant, enumerable, usual or optional");
      }
    }
    return attributes;
  }
}
