package org.purelog.models;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What calling a built-in function does. */
public sealed interface Behaviour {
  /**
   * It runs the top-level function of this name in the models' JavaScript.
   *
   * @param description the clauses from which that function was written, if a row describes it
   */
  record Script(String function, @Nullable Description description) implements Behaviour {}

  /** It is {@code Function.prototype.call}, which the machine performs without a frame. */
  record Forward() implements Behaviour {}

  /** It is unknown code, which gets the receiver and the arguments. */
  record Unknown() implements Behaviour {}

  /**
   * It takes primitives, gives a primitive and calls nothing, so the machine performs it without a
   * frame. If an object stands where a conversion is due, the machine calls the hook {@link
   * Hook#CONVERT_AND_CALL}, which converts it and calls the leaf again.
   *
   * @param name the name under which its value is computed from the receiver and the arguments
   * @param receiver the conversion of the receiver
   * @param parameters the conversion of each argument
   * @param rest the conversion of further arguments
   * @param result the types of its result, joined by {@code |}
   */
  record Leaf(
      String name,
      Conversion receiver,
      List<Conversion> parameters,
      Conversion rest,
      String result,
      Effect effect)
      implements Behaviour {}

  /** What a leaf does with an object that it is given. */
  enum Conversion {
    /** Nothing: at most it looks at the type. */
    NONE,
    NUMBER,
    STRING
  }

  /** What a leaf does besides giving its result. */
  enum Effect {
    NONE,
    ENVIRONMENT,
    OUTPUT
  }
}
