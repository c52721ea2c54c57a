package org.purelog.engine.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.syntax.Refusal;
import org.purelog.engine.syntax.RuleProgram;
import org.purelog.engine.syntax.RuleProgram.Directive;
import org.purelog.engine.syntax.RuleProgram.RelationDefinition;
import org.purelog.engine.syntax.Token;
import org.purelog.source.InputException;

/** The types and relations of a program, also of one that only Soufflé can evaluate. */
public final class Schema {
  private final RuleTypes types;
  private final Map<String, Signature> relations = new LinkedHashMap<>();
  private final Set<String> outputs = new LinkedHashSet<>();
  private final boolean partial;

  /**
   * Resolves the declarations.
   *
   * @throws InputException for a syntax error, or a fault in a declaration
   */
  public Schema(RuleProgram program) {
    InputException fault = program.fault();
    if (fault != null && !Refusal.is(fault)) {
      throw fault;
    }
    partial = fault != null;
    types = new RuleTypes(program.types(), partial);
    for (RelationDefinition definition : program.relations()) {
      Token name = definition.name();
      Signature earlier =
          relations.put(name.text(), new Signature(relations.size(), definition, types));
      if (earlier != null) {
        throw new InputException(
            name.position(),
            name.text() + " is already declared at " + earlier.definition().name().position());
      }
    }
    for (Directive directive : program.directives()) {
      if (!partial || relations.containsKey(directive.relation())) {
        resolve(directive.token()).mark(directive.keyword());
      }
      if (!directive.keyword().equals(".input")) {
        outputs.add(directive.relation());
      }
    }
  }

  /** In the order of their declarations. */
  public Collection<Signature> relations() {
    return relations.values();
  }

  public @Nullable Signature find(String name) {
    return relations.get(name);
  }

  /** The relation of a name that a caller asks for. */
  public Signature get(String name) {
    Signature relation = relations.get(name);
    if (relation == null) {
      throw new InputException(undeclared(name));
    }
    return relation;
  }

  /** The relations to deliver: those wanted, by name, or else the outputs as they are marked. */
  public List<String> results(Set<String> wanted) {
    List<String> names = new ArrayList<>(wanted.isEmpty() ? outputs : new TreeSet<>(wanted));
    for (String name : names) {
      if (!partial && !relations.containsKey(name)) {
        throw new InputException(undeclared(name));
      }
    }
    return names;
  }

  Signature resolve(Token name) {
    Signature relation = relations.get(name.text());
    if (relation == null) {
      throw new InputException(name.position(), undeclared(name.text()));
    }
    return relation;
  }

  RuleTypes types() {
    return types;
  }

  private String undeclared(String name) {
    return "undeclared relation " + name + Spelling.suggestion(name, relations.keySet());
  }
}
