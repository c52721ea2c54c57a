package org.purelog.export;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.DeclaredShape;
import org.purelog.js0.DeclaredSignature;
import org.purelog.js0.DeclaredType;
import org.purelog.js0.Program;

/** Exports {@code schema/declared.dl}. A type that says nothing has no row. */
public final class TypeFacts {
  private static final int RECEIVER = 0;
  private static final int FURTHER = -1;

  private final Facts facts;
  private final Map<DeclaredType, Integer> ids = new HashMap<>();
  private final Relation parameters;
  private final Relation primitives;
  private final Relation shapes;
  private final Relation members;

  public TypeFacts(Facts facts) {
    this.facts = facts;
    parameters = facts.create("declared_parameter", "fn", "index", "type");
    primitives = facts.create("declared_primitive", "type", "name:symbol");
    shapes = facts.create("declared_shape", "type", "shape", "kind:symbol", "name:symbol");
    members = facts.create("declared_member", "shape", "key:symbol", "type");
  }

  /** Adds the rows, given the signatures of the functions. */
  public void export(Program program, Map<Code, DeclaredSignature> signatures, CodeIndex index) {
    for (Code function : program.functions()) {
      DeclaredSignature signature = signatures.getOrDefault(function, DeclaredSignature.ANY);
      add(parameters, index.id(function), RECEIVER, signature.receiver());
      add(parameters, index.id(function), FURTHER, signature.further());
      for (int at = 0; at < signature.parameters().size(); at++) {
        add(parameters, index.id(function), at + 1, signature.parameters().get(at));
      }
    }
    for (DeclaredShape shape : program.types().shapes()) {
      shape
          .members()
          .fields()
          .forEach((key, type) -> add(members, shape.id(), facts.symbol(key), type));
      add(members, shape.id(), facts.symbol("[number]"), shape.members().elements());
      add(members, shape.id(), facts.symbol("[string]"), shape.members().others());
    }
  }

  private void add(Relation relation, int subject, int part, DeclaredType type) {
    if (!type.any()) {
      relation.add(subject, part, id(type));
    }
  }

  private int id(DeclaredType type) {
    Integer known = ids.get(type);
    if (known != null) {
      return known;
    }
    int id = ids.size();
    ids.put(type, id);
    for (String name : new TreeSet<>(type.primitives())) {
      primitives.add(id, facts.symbol(name));
    }
    for (DeclaredShape shape : type.shapes()) {
      String kind = shape.kind().name().toLowerCase(Locale.ROOT);
      shapes.add(id, shape.id(), facts.symbol(kind), facts.symbol(shape.name()));
    }
    return id;
  }
}
