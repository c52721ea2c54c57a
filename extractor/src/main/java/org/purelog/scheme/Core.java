package org.purelog.scheme;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.primitive.scheme.SchemeValues;
import org.purelog.source.Position;

/** An expression of the core language, to which all of Scheme's forms expand. */
sealed interface Core {
  Core UNSPECIFIED = new Literal(SchemeValues.UNSPECIFIED);
  Core TRUE = new Literal(Constant.Keyword.TRUE);
  Core FALSE = new Literal(Constant.Keyword.FALSE);

  record Literal(Constant value) implements Core {}

  /** A datum as a value. All evaluations give the same object. */
  record Quoted(Datum datum) implements Core {}

  record Reference(Identifier variable, Position position) implements Core {}

  /** A procedure of the library. */
  record Standard(String name) implements Core {}

  /** A name that nothing defines. */
  record Undefined(String name, Position position) implements Core {}

  /** Gives a variable its first value, which is no effect. */
  record Bind(Identifier variable, Core value) implements Core {}

  record Assign(Identifier variable, Core value, Position position) implements Core {}

  record If(Core test, Core consequent, Core alternative) implements Core {}

  /** One or more expressions, of which the last gives the value. */
  record Sequence(List<Core> steps) implements Core {}

  record Call(Core callee, List<Core> arguments, Position position) implements Core {}

  /** An operation of JS0, which only the library can spell. Its name starts with a dollar sign. */
  record Operation(String name, List<Core> arguments) implements Core {}

  /**
   * A procedure.
   *
   * @param required how many of the parameters a call must fill; only the library has others
   * @param start {@link Position#NONE} if the procedure is the library's, and so is not listed
   */
  record Lambda(
      String name,
      List<Identifier> parameters,
      int required,
      @Nullable Identifier rest,
      Contour contour,
      Core body,
      Position start,
      Position end)
      implements Core {}

  /** A loop that is no procedure. Each round binds the variables anew. */
  record Loop(List<Identifier> variables, List<Core> initial, Contour contour, Core body)
      implements Core {}

  /** Starts the next round of the loop with this contour, from a tail position of its body. */
  record Again(Contour loop, List<Core> values) implements Core {}

  /** A symbol, or to the library bare text. */
  static Core text(String text) {
    return new Literal(new Constant.Str(text));
  }

  static Core sequence(List<Core> steps) {
    return steps.isEmpty() ? UNSPECIFIED : new Sequence(steps);
  }

  /** A call of the library, whatever the program has bound the name to. */
  static Core call(String name, Position position, Core... arguments) {
    return new Call(new Standard(name), List.of(arguments), position);
  }
}
