package org.purelog.frontend.lower;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;

/** A declared name, or a value that functions share as if it had one, such as {@code this}. */
final class Binding {
  /** How a binding came to be. */
  enum Kind {
    VAR,
    PARAMETER,
    ARGUMENTS,
    /** A function declared at the top of a function or script. */
    FUNCTION,
    /** A function declared in a block or at the top of a module. */
    BLOCK_FUNCTION,
    LET,
    CONST,
    /** A catch parameter that is no pattern, which a {@code var} may repeat. */
    CATCH,
    /** The name of a function expression, seen from inside. */
    OWN_NAME,
    IMPORT,
    /** It has no name in the source, and no assignment reaches it. */
    HIDDEN;

    boolean lexical() {
      return this == BLOCK_FUNCTION || this == LET || this == CONST || this == IMPORT;
    }

    boolean constant() {
      return this == CONST || this == OWN_NAME || this == IMPORT || this == HIDDEN;
    }
  }

  static final String THIS = "this";
  static final String NEW_TARGET = "new.target";

  /** True once {@code super(...)} has returned. */
  static final String THIS_BOUND = "<this is bound>";

  /** The object of a {@code with}, or the one that holds what {@code eval} declares. */
  static final String OBJECT = "<object>";

  /** The arguments object, where parameters are tied to it. */
  static final String TIED_ARGUMENTS = "<arguments>";

  /** An object literal or a class's prototype, from which {@code super} starts. */
  static final String HOME = "<home>";

  static final String CLASS = "<class>";
  static final String FIELDS = "<field initialiser>";

  static final int NOT_TIED = -1;

  final String name;
  final Scope scope;
  final int offset;
  Kind kind;

  /** The end of the switch clause that declares it, past which it may be uninitialised. */
  int limit = Integer.MAX_VALUE;

  boolean used;

  /** Whether the source assigns it, other than by its initialisation. */
  boolean assigned;

  /** Whether a register cannot follow it: other code assigns it, or it needs a run-time check. */
  boolean shared;

  /** Whether its value is used for more than reading its properties or spreading it. */
  boolean exposed;

  /** Whether another function than its own exposes it, and so at any time. */
  boolean exposedElsewhere;

  /** Whether it is a rest parameter's array. */
  boolean rest;

  /** The element of {@code arguments} that is the same as this parameter. */
  int tiedIndex = NOT_TIED;

  @Nullable Variable variable;

  /** While its own function is being lowered: the register or constant that holds it. */
  int operand = Operand.NONE;

  /** Likewise: whether its initialisation has been passed. */
  boolean initialised;

  private @Nullable NavigableSet<Integer> assignments;

  Binding(String name, Kind kind, Scope scope, int offset) {
    this.name = name;
    this.kind = kind;
    this.scope = scope;
    this.offset = offset;
  }

  void assignAt(int target) {
    assigned = true;
    if (assignments == null) {
      assignments = new TreeSet<>();
    }
    assignments.add(target);
  }

  /** Whether the target of an assignment to it stands strictly between two offsets. */
  boolean assignedBetween(int from, int to) {
    Integer next = assignments == null ? null : assignments.higher(from);
    return next != null && next < to;
  }

  /** Whether it is a property of the global object. */
  boolean global() {
    return scope.parent == null
        && scope.frame.kind == Frame.Kind.SCRIPT
        && (kind == Kind.VAR || kind == Kind.FUNCTION);
  }

  /** Whether its own function keeps it in a register, perhaps as well as in the store. */
  boolean hasRegister() {
    return scope.parent != null && !shared;
  }
}
