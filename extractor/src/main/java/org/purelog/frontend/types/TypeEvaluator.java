package org.purelog.frontend.types;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.purelog.frontend.types.TypeSyntax.Body;
import org.purelog.js0.DeclaredShape;
import org.purelog.js0.DeclaredSignature;
import org.purelog.js0.DeclaredType;

/**
 * Turns the syntax of types into {@link DeclaredType}s. A shape is made when it is first named and
 * filled in later, nearest first, so that recursive and ever-growing generic types end.
 */
final class TypeEvaluator {
  /** Further shapes say nothing, so that the analysis of a large program stays small. */
  private static final int MOST_SHAPES = 3000;

  /** Only the shapes within so many members of a parameter are filled in. */
  private static final int DEEPEST_MEMBER = 5;

  /** Aliases may form a cycle, or double in size at each step. */
  private static final int DEEPEST_ALIAS = 12;

  /** A body, with the types that its parameters stand for. */
  record Part(Body body, Map<Meaning.Parameter, DeclaredType> bound, boolean implemented) {}

  private record Unfilled(
      DeclaredShape shape, Supplier<DeclaredShape.Members> members, int depth) {}

  private final NameLookup lookup;
  private final Map<List<Object>, DeclaredShape> known = new HashMap<>();
  private final Map<List<Object>, DeclaredType> aliases = new HashMap<>();
  private final Map<DeclaredShape, List<Part>> parts = new HashMap<>();
  private final List<DeclaredShape> shapes = new ArrayList<>();
  private final Deque<Unfilled> unfilled = new ArrayDeque<>();
  private int memberDepth;
  private int aliasDepth;

  TypeEvaluator(NameLookup lookup) {
    this.lookup = lookup;
  }

  /** Fills in the shapes that have been named, and gives them all. */
  List<DeclaredShape> finish() {
    for (Unfilled next = unfilled.poll(); next != null; next = unfilled.poll()) {
      memberDepth = next.depth + 1;
      if (next.depth < DEEPEST_MEMBER) {
        next.shape.fill(next.members.get());
      }
    }
    return List.copyOf(shapes);
  }

  DeclaredSignature signature(
      TypeSyntax.Callable callable, Map<Meaning.Parameter, DeclaredType> bound) {
    List<DeclaredType> parameters = all(callable.parameters(), bound);
    DeclaredType further = DeclaredType.ANY;
    if (callable.rest() instanceof TypeSyntax.Standard array && array.name().equals("Array")) {
      further = type(array.arguments().getFirst(), bound);
    }
    return new DeclaredSignature(type(callable.receiver(), bound), parameters, further);
  }

  DeclaredType type(TypeSyntax syntax, Map<Meaning.Parameter, DeclaredType> bound) {
    return switch (syntax) {
      case TypeSyntax.Known given -> given.type();
      case TypeSyntax.Callable function -> DeclaredType.ANY;
      case TypeSyntax.Query query -> DeclaredType.ANY;
      case TypeSyntax.Dictionary table ->
          NameLookup.isGlobal(table.name()) ? type(table.body(), bound) : DeclaredType.ANY;
      case TypeSyntax.Union union ->
          all(union.types(), bound).stream().reduce(DeclaredType.NULLISH, DeclaredType::or);
      case TypeSyntax.Intersection both ->
          all(both.types(), bound).stream().reduce(DeclaredType.ANY, this::intersect);
      case TypeSyntax.Standard standard ->
          standard(standard.name(), all(standard.arguments(), bound));
      case TypeSyntax.Reference reference -> reference(reference, bound);
      case Body body ->
          object(DeclaredShape.Kind.RECORD, "", List.of(new Part(body, bound, false)));
    };
  }

  /**
   * The type of {@code this} in a class's methods, where the class is trusted to be what it says.
   */
  DeclaredType instance(String name, Meaning.ClassType type) {
    return object(
        DeclaredShape.Kind.INSTANCE,
        name,
        List.of(new Part(type.body(), Map.of(), type.implemented())));
  }

  private List<DeclaredType> all(
      List<TypeSyntax> types, Map<Meaning.Parameter, DeclaredType> bound) {
    List<DeclaredType> found = new ArrayList<>();
    for (TypeSyntax syntax : types) {
      found.add(type(syntax, bound));
    }
    return List.copyOf(found);
  }

  private DeclaredType reference(
      TypeSyntax.Reference reference, Map<Meaning.Parameter, DeclaredType> bound) {
    Meaning.Link link = reference.target();
    List<DeclaredType> arguments = all(reference.arguments(), bound);
    if (NameLookup.isGlobal(link)) {
      return standard(link.path().getFirst(), arguments);
    }
    List<Meaning> found = new ArrayList<>(lookup.resolve(link, true));
    found.removeIf(each -> each instanceof Meaning.Namespace);
    if (found.size() == 1 && found.getFirst() instanceof Meaning.Parameter parameter) {
      return bound.containsKey(parameter)
          ? bound.get(parameter)
          : expand(parameter.constraint, bound);
    } else if (found.size() == 1 && found.getFirst() instanceof Meaning.Alias alias) {
      return expand(alias.type(), bind(alias.parameters(), arguments));
    }
    List<Part> merged = new ArrayList<>();
    boolean nominal = false;
    for (Meaning declaration : found) {
      if (declaration instanceof Meaning.Interface type) {
        merged.add(new Part(type.body(), bind(type.parameters(), arguments), false));
      } else if (declaration instanceof Meaning.ClassType type) {
        merged.add(new Part(type.body(), bind(type.parameters(), arguments), type.implemented()));
        nominal |= type.body().nominal && type.implemented();
      } else {
        return DeclaredType.ANY;
      }
    }
    String name = link.path().isEmpty() ? "" : link.path().getLast();
    return merged.isEmpty()
        ? DeclaredType.ANY
        : object(nominal ? DeclaredShape.Kind.INSTANCE : DeclaredShape.Kind.RECORD, name, merged);
  }

  private DeclaredType expand(TypeSyntax type, Map<Meaning.Parameter, DeclaredType> bound) {
    List<Object> key = List.of(type, bound);
    DeclaredType found = aliases.get(key);
    if (found == null && aliasDepth < DEEPEST_ALIAS) {
      // Where an alias is met inside itself, it says nothing.
      aliases.put(key, DeclaredType.ANY);
      aliasDepth++;
      found = type(type, bound);
      aliasDepth--;
      aliases.put(key, found);
    }
    return found == null ? DeclaredType.ANY : found;
  }

  private static Map<Meaning.Parameter, DeclaredType> bind(
      List<Meaning.Parameter> parameters, List<DeclaredType> arguments) {
    Map<Meaning.Parameter, DeclaredType> bound = new HashMap<>();
    for (int index = 0; index < Math.min(parameters.size(), arguments.size()); index++) {
      Meaning.Parameter parameter = parameters.get(index);
      // An unbound parameter has its constraint, and without one that is the same as any.
      if (!arguments.get(index).any() || parameter.constraint != TypeSyntax.ANY) {
        bound.put(parameter, arguments.get(index));
      }
    }
    return bound;
  }

  /** A value of both types is one of either, so either will do; two records are merged. */
  private DeclaredType intersect(DeclaredType first, DeclaredType second) {
    List<Part> left = recordParts(first);
    List<Part> right = recordParts(second);
    if (!left.isEmpty() && !right.isEmpty()) {
      List<Part> both = new ArrayList<>(left);
      both.addAll(right);
      return object(DeclaredShape.Kind.RECORD, "", both);
    }
    return first.any() || (!left.isEmpty() && !second.any()) ? second : first;
  }

  private List<Part> recordParts(DeclaredType type) {
    boolean single = type.primitives().isEmpty() && type.shapes().size() == 1;
    return single && type.shapes().getFirst().kind() == DeclaredShape.Kind.RECORD
        ? parts.getOrDefault(type.shapes().getFirst(), List.of())
        : List.of();
  }

  private DeclaredType standard(String name, List<DeclaredType> arguments) {
    DeclaredType first = arguments.isEmpty() ? DeclaredType.ANY : arguments.getFirst();
    if (name.equals("Partial")) {
      List<Part> whole = recordParts(first);
      return whole.isEmpty()
          ? DeclaredType.ANY
          : shape(DeclaredShape.Kind.RECORD, name, whole, () -> withoutRequired(members(whole)));
    } else if (Set.of("NonNullable", "Exclude", "Extract", "NoInfer").contains(name)) {
      return first;
    } else if (name.equals("Readonly") || name.equals("Required")) {
      // These map the members of an object, so that any record with those members will do.
      return first.shapes().stream().allMatch(StandardTypes::survivesMapping)
          ? first
          : DeclaredType.ANY;
    }
    return StandardTypes.of(name, arguments, this);
  }

  private static DeclaredShape.Members withoutRequired(DeclaredShape.Members whole) {
    return new DeclaredShape.Members(
        whole.fields(), Set.of(), Set.of(), whole.elements(), whole.others());
  }

  private DeclaredType object(DeclaredShape.Kind kind, String name, List<Part> merged) {
    if (merged.stream().anyMatch(part -> !part.body.calls.isEmpty())) {
      // A function is a callback whatever else is said of it.
      return DeclaredType.ANY;
    }
    DeclaredType type = shape(kind, name, merged, () -> members(merged));
    type.shapes().forEach(shape -> parts.put(shape, merged));
    return type;
  }

  /** The shape for a key, which is made if it is new. */
  DeclaredType shape(
      DeclaredShape.Kind kind, String name, Object key, Supplier<DeclaredShape.Members> members) {
    List<Object> whole = List.of(kind, name, key);
    DeclaredShape shape = known.get(whole);
    if (shape == null && shapes.size() < MOST_SHAPES) {
      shape = new DeclaredShape(shapes.size(), kind, name);
      known.put(whole, shape);
      shapes.add(shape);
      unfilled.add(new Unfilled(shape, members, memberDepth));
    }
    return shape == null ? DeclaredType.ANY : DeclaredType.of(shape);
  }

  /**
   * The first declaration of a member counts, so that a type's own comes before an inherited one.
   */
  private DeclaredShape.Members members(List<Part> merged) {
    Map<String, DeclaredType> fields = new TreeMap<>();
    Set<String> required = new TreeSet<>();
    Set<String> methods = new TreeSet<>();
    DeclaredType elements = DeclaredType.ANY;
    DeclaredType others = DeclaredType.ANY;
    boolean iterable = false;
    List<Part> all = new ArrayList<>(merged);
    for (int index = 0; index < all.size() && index < MOST_SHAPES; index++) {
      Part part = all.get(index);
      for (TypeSyntax.Member member : part.body.members) {
        if (!fields.containsKey(member.name())) {
          fields.put(member.name(), type(member.type(), part.bound));
          required.addAll(member.optional() ? List.of() : List.of(member.name()));
          methods.addAll(member.defined() && part.implemented ? List.of(member.name()) : List.of());
        }
      }
      elements = elements.any() ? type(part.body.numberIndex, part.bound) : elements;
      others = others.any() ? type(part.body.stringIndex, part.bound) : others;
      iterable |= part.body.iterable;
      for (DeclaredType base : all(part.body.bases, part.bound)) {
        List<Part> inherited =
            base.shapes().size() == 1 ? parts.get(base.shapes().getFirst()) : null;
        iterable |= inherited == null;
        if (inherited != null) {
          inherited.stream().filter(each -> !all.contains(each)).toList().forEach(all::add);
        }
      }
    }
    return new DeclaredShape.Members(
        fields,
        required,
        methods,
        iterable ? DeclaredType.ANY : elements.any() ? others : elements,
        others);
  }
}
