package org.purelog.js0;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a declared type says of an object. Of a member that it does not list it says nothing. Shapes
 * may hold one another, so they are filled in after they are made, and compared by identity.
 */
public final class DeclaredShape {
  /** Where an object's methods come from. */
  public enum Kind {
    /** An object of a standard class, or of a standard subclass: it has the built-in methods. */
    STANDARD,
    /** An instance of one of the program's classes: it has the program's methods. */
    INSTANCE,
    /** Any value with the members, even a primitive: its methods are callbacks. */
    RECORD,
    /** As a record, but it may be an iterator, which is used up by iterating. */
    ITERABLE
  }

  /**
   * The members.
   *
   * @param fields by name; that of an internal slot is in double brackets
   * @param required the members that are not optional
   * @param methods those that a class defines as methods, and that are not abstract
   * @param elements what a numeric key gives, and iteration
   * @param others what any other string gives
   */
  public record Members(
      Map<String, DeclaredType> fields,
      Set<String> required,
      Set<String> methods,
      DeclaredType elements,
      DeclaredType others) {
    public static final Members NONE =
        new Members(Map.of(), Set.of(), Set.of(), DeclaredType.ANY, DeclaredType.ANY);
  }

  private final int id;
  private final Kind kind;
  private final String name;
  private Members members = Members.NONE;

  /**
   * Makes a shape without members.
   *
   * @param id its index among the program's shapes
   * @param name that of the standard class, or of the declaration; may be empty
   */
  public DeclaredShape(int id, Kind kind, String name) {
    this.id = id;
    this.kind = kind;
    this.name = name;
  }

  public int id() {
    return id;
  }

  public Kind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  public Members members() {
    return members;
  }

  public void fill(Members found) {
    members = found;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public String toString() {
    return kind + " " + name;
  }
}
