package org.purelog.js0;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a declared type lets a client pass: some primitives and the objects of some shapes, or
 * anything. It always allows {@code null} and {@code undefined}, which many programs do not check.
 *
 * @param any whether it says nothing
 * @param primitives the names that {@code typeof} gives for its other primitives
 */
public record DeclaredType(boolean any, Set<String> primitives, List<DeclaredShape> shapes) {
  public static final DeclaredType ANY = new DeclaredType(true, Set.of(), List.of());
  public static final DeclaredType NULLISH = new DeclaredType(false, Set.of(), List.of());

  public static DeclaredType of(String... primitives) {
    return new DeclaredType(false, Set.of(primitives), List.of());
  }

  public static DeclaredType of(DeclaredShape shape) {
    return new DeclaredType(false, Set.of(), List.of(shape));
  }

  /** The union. */
  public DeclaredType or(DeclaredType other) {
    if (any || other.any) {
      return ANY;
    }
    Set<String> names = new HashSet<>(primitives);
    names.addAll(other.primitives);
    Set<DeclaredShape> all = new LinkedHashSet<>(shapes);
    all.addAll(other.shapes);
    return new DeclaredType(false, Set.copyOf(names), List.copyOf(all));
  }
}
