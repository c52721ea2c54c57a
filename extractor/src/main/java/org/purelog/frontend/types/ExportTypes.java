package org.purelog.frontend.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.purelog.js0.DeclaredSignature;
import org.purelog.js0.DeclaredType;
import org.purelog.js0.DeclaredTypes.Export;

/** Reads what a declaration file says of the values that its module exports. */
final class ExportTypes {
  /** As deep as the method in {@code namespace.inner.Class.prototype.method}. */
  private static final int DEEPEST = 5;

  /** Types that hold one another would give too many paths. */
  private static final int MOST_VALUES = 20_000;

  private static final Export UNKNOWN = new Export(DeclaredSignature.ANY, Map.of());

  private final NameLookup lookup;
  private final TypeEvaluator evaluator;
  private int values;

  /** The overloads and the members that the declarations of one value give it. */
  private static final class Found {
    final List<DeclaredSignature> overloads = new ArrayList<>();
    final Map<String, Export> members = new TreeMap<>();

    Export export() {
      return new Export(
          overloads.stream().reduce(DeclaredSignature::or).orElse(DeclaredSignature.ANY), members);
    }
  }

  ExportTypes(NameLookup lookup, TypeEvaluator evaluator) {
    this.lookup = lookup;
    this.evaluator = evaluator;
  }

  /** What a module exports. With {@code export =} that is one value, which is its default too. */
  Export module(TypeScope scope) {
    if (!scope.exported.containsKey(TypeScope.WHOLE)) {
      return declared("", List.of(new Meaning.Namespace(scope)), 0);
    }
    Export whole = declared("", lookup.member(scope, TypeScope.WHOLE, false), 0);
    Map<String, Export> members = new TreeMap<>(whole.members());
    members.putIfAbsent("default", whole);
    return new Export(whole.signature(), members);
  }

  private Export declared(String name, List<Meaning> declarations, int depth) {
    if (depth > DEEPEST || values++ > MOST_VALUES) {
      return UNKNOWN;
    }
    Found found = new Found();
    for (Meaning declaration : declarations) {
      switch (declaration) {
        case Meaning.Value value -> add(found, value.type(), DeclaredType.ANY, depth);
        case Meaning.Namespace namespace -> {
          for (String member : lookup.names(namespace.scope())) {
            found.members.put(
                member,
                declared(member, lookup.member(namespace.scope(), member, false), depth + 1));
          }
        }
        case Meaning.ClassType type -> {
          Found prototype = new Found();
          addBody(prototype, type.body(), evaluator.instance(name, type), depth + 1);
          addBody(found, type.statics(), DeclaredType.ANY, depth);
          found.members.put("prototype", prototype.export());
        }
        default -> {}
      }
    }
    return found.export();
  }

  /** Type arguments are left out, so that each type parameter stands for all that it may be. */
  private void add(Found found, TypeSyntax type, DeclaredType receiver, int depth) {
    if (depth > DEEPEST || values++ > MOST_VALUES) {
      found.overloads.add(DeclaredSignature.ANY);
      return;
    }
    switch (type) {
      case TypeSyntax.Callable callable -> {
        DeclaredSignature own = evaluator.signature(callable, Map.of());
        found.overloads.add(
            callable.receiver() == TypeSyntax.ANY
                ? new DeclaredSignature(receiver, own.parameters(), own.further())
                : own);
      }
      case TypeSyntax.Body body -> addBody(found, body, DeclaredType.ANY, depth);
      case TypeSyntax.Query query -> {
        Export same = declared("", lookup.resolve(query.target(), false), depth + 1);
        found.overloads.add(same.signature());
        found.members.putAll(same.members());
      }
      case TypeSyntax.Reference reference ->
          addNamed(found, lookup.resolve(reference.target(), true), depth);
      default -> found.overloads.add(DeclaredSignature.ANY);
    }
  }

  private void addNamed(Found found, List<Meaning> declarations, int depth) {
    for (Meaning declaration : declarations) {
      if (declaration instanceof Meaning.Alias alias) {
        add(found, alias.type(), DeclaredType.ANY, depth + 1);
      } else if (declaration instanceof Meaning.Interface type) {
        addBody(found, type.body(), DeclaredType.ANY, depth);
      }
    }
  }

  private void addBody(Found found, TypeSyntax.Body body, DeclaredType receiver, int depth) {
    body.calls.forEach(call -> add(found, call, DeclaredType.ANY, depth));
    if (!body.bases.isEmpty()) {
      // A base may have further signatures.
      found.overloads.add(DeclaredSignature.ANY);
    }
    Map<String, Found> members = new TreeMap<>();
    for (TypeSyntax.Member member : body.members) {
      add(
          members.computeIfAbsent(member.name(), added -> new Found()),
          member.type(),
          receiver,
          depth + 1);
    }
    // Where two declarations have a member, each has only some of its overloads.
    members.forEach(
        (name, member) -> found.members.merge(name, member.export(), (first, second) -> UNKNOWN));
  }
}
