package org.purelog.pointsto;

import java.util.List;

/** What is noted of a subroutine while the sets grow, and exported once they are known. */
sealed interface Statement
    permits Statement.Given,
        Statement.Shared,
        Statement.Made,
        Statement.VariableLoad,
        Statement.VariableStore,
        Statement.Copied,
        Statement.Loaded,
        Statement.Stored,
        Statement.Returned,
        Statement.Touched,
        Statement.Event,
        Statement.Converted,
        Statement.Hooked,
        CallSite {

  /** The pointer is the receiver, at position 0, or an argument. */
  record Given(Pointer into, int position) implements Statement {
    /** The position of the arguments that are not told apart. */
    static final int REST = 9;
  }

  /** The pointer may hold objects of any age. */
  record Shared(Pointer into) implements Statement {}

  /** The pointer gets a new object. */
  record Made(Pointer into, boolean closure) implements Statement {}

  /** The pointer gets what a variable holds. */
  record VariableLoad(int label, Pointer into, VariableCell cell) implements Statement {}

  /** A variable is assigned or initialised. */
  record VariableStore(int label, VariableCell cell, Pointer from, boolean initialises)
      implements Statement {}

  /** One pointer gets the objects of another. */
  record Copied(Pointer into, Pointer from) implements Statement {}

  /**
   * A pointer gets what some fields of the base hold.
   *
   * @param inherits whether the search goes on along the prototype chain
   */
  record Loaded(Pointer into, Pointer base, List<Field> fields, boolean inherits)
      implements Statement {}

  /** The objects of a pointer are put in some fields of the base. */
  record Stored(Pointer base, List<Field> fields, Pointer from) implements Statement {}

  /** The subroutine returns the objects of a pointer. */
  record Returned(Pointer from) implements Statement {}

  /** A read or a write of some fields of the base. */
  record Touched(int label, Use use, Pointer base, List<Field> fields) implements Statement {}

  /** How fields are touched. */
  enum Use {
    READ_OWN,
    READ_INHERITED,
    WRITE,
    /** A write that completes a literal or a class, and so comes before every read of it. */
    COMPLETE
  }

  /** "output", "environment", "callback" or "unknown-code". */
  record Event(int label, String action, String resource) implements Statement {}

  /** The objects of a pointer are converted to primitives. */
  record Converted(int label, Pointer value) implements Statement {}

  /** An access runs accessors on the base. A store gives them its value; a load takes theirs. */
  record Hooked(int label, List<Accessor> accessors, Pointer base, Pointer value, Pointer result)
      implements Statement {}
}
